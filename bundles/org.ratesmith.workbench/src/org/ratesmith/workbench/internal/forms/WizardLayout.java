package org.ratesmith.workbench.internal.forms;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.ratesmith.visualization.ReportPanel;

/** The layout that the import wizards' pages share: a form on the left, and what it gives on the right. */
public final class WizardLayout {
    private WizardLayout() {}

    public static Composite page(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 4)
                .spacing(14, 0)
                .applyTo(page);
        // Enter would press Next or Finish before the preview had shown what the entry does.
        Listener takeEntry = event -> {
            if (event.detail == SWT.TRAVERSE_RETURN
                    && event.widget instanceof Text text
                    && text.getShell().equals(page.getShell())
                    && (text.getStyle() & SWT.SINGLE) != 0) {
                event.doit = false;
                event.detail = SWT.TRAVERSE_NONE;
                Forms.afterTyping(() -> {});
            }
        };
        page.getDisplay().addFilter(SWT.Traverse, takeEntry);
        page.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Traverse, takeEntry));
        return page;
    }

    public static Composite side(Composite page) {
        Composite side = Forms.row(page, 1);
        GridDataFactory.fillDefaults().grab(false, true).hint(340, 440).applyTo(side);
        return side;
    }

    /** A column that takes the height left in the side, and scrolls. */
    public static Composite scrolled(Composite side) {
        Composite frame = new Composite(side, SWT.NONE);
        frame.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(frame);
        return Forms.scrolledColumn(frame);
    }

    public static ReportPanel preview(Composite page) {
        ReportPanel panel = new ReportPanel(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 440).applyTo(panel);
        return panel;
    }
}
