package org.ratesmith.workbench.internal.app;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.ratesmith.workbench.Icons;
import org.ratesmith.workbench.WorkbenchView;
import org.ratesmith.workbench.WorkbenchView.Perspective;

/** Docks contributed views. To Eclipse they are all one view, so their tabs are named and placed through its model. */
record Docks(IWorkbenchWindow window, ViewsAndCommands contributions) {

    void show(String id) {
        contributions.view(id).ifPresent(view -> {
            if (perspective()
                    .filter(now -> PerspectiveLayout.holds(now, view) || isOpen(id))
                    .isEmpty()) {
                switchTo(view.perspectives().stream().findFirst().orElse(Perspective.DESIGN));
            }
            reservePlace(view);
            try {
                window.getActivePage().showView(HostView.ID, id, IWorkbenchPage.VIEW_ACTIVATE);
            } catch (PartInitException fault) {
                throw new IllegalStateException(fault);
            }
        });
    }

    /** Empty for a layout that an earlier version saved. */
    Optional<Perspective> perspective() {
        return Optional.ofNullable(window.getActivePage())
                .map(IWorkbenchPage::getPerspective)
                .flatMap(shown -> PerspectiveLayout.withId(shown.getId()));
    }

    void switchTo(Perspective perspective) {
        window.getActivePage()
                .setPerspective(window.getWorkbench()
                        .getPerspectiveRegistry()
                        .findPerspectiveWithId(PerspectiveLayout.id(perspective)));
        relabel();
    }

    private boolean isOpen(String id) {
        return window.getActivePage().findViewReference(HostView.ID, id) != null;
    }

    Optional<WorkbenchView> activeView() {
        return window.getActivePage().getActivePart() instanceof HostView host
                ? contributions.view(String.valueOf(host.getViewSite().getSecondaryId()))
                : Optional.empty();
    }

    private void reservePlace(WorkbenchView view) {
        EModelService model = window.getService(EModelService.class);
        MUIElement perspective = model.getActivePerspective(window.getService(MWindow.class));
        String partId = HostView.partId(view.id());
        if (model.findElements(perspective, partId, MPlaceholder.class).isEmpty()
                && model.find(view.place().name(), perspective) instanceof MPartStack stack) {
            MPlaceholder place = window.getService(EPartService.class).createSharedPart(partId);
            place.setCloseable(true);
            place.setToBeRendered(false);
            stack.getChildren().add(place);
            relabel();
        }
    }

    /** An icon's address holds its bundle's number, which may have changed since the layout was saved. */
    static void forgetIcons(MApplication saved) {
        for (MWindow each : saved.getChildren()) {
            for (MUIElement shared : each.getSharedElements()) {
                if (shared instanceof MPart part && part.getElementId().startsWith(HostView.ID)) {
                    part.setIconURI(Icons.url("view").toExternalForm());
                }
            }
        }
    }

    /** Also closes the views of plugins that are gone. */
    void relabel() {
        List<WorkbenchView> views = contributions.views();
        for (MUIElement shared : List.copyOf(window.getService(MWindow.class).getSharedElements())) {
            if (shared instanceof MPart part && part.getElementId().startsWith(HostView.ID)) {
                views.stream()
                        .filter(view -> HostView.partId(view.id()).equals(part.getElementId()))
                        .findFirst()
                        .ifPresentOrElse(
                                view -> {
                                    part.setLabel(view.title());
                                    part.setIconURI(view.icon().toExternalForm());
                                },
                                () -> window.getService(EPartService.class).hidePart(part));
            }
        }
    }

    void reset() {
        window.getActivePage().resetPerspective();
        relabel();
    }

    /** Makes every open view's contents again. */
    void rebuild() {
        // The page lists only the views of the perspective that is showing.
        for (MUIElement shared : window.getService(MWindow.class).getSharedElements()) {
            if (shared instanceof MPart part
                    && part.getContext() != null
                    && part.getContext().get(IWorkbenchPart.class) instanceof HostView view) {
                view.rebuild();
            }
        }
    }
}
