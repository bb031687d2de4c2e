package org.ratesmith.report.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.plugin.Exporter;

/** Writes one page that needs no other file, script or network, and prints well. */
@Component
public final class HtmlExporter implements Exporter {

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String label() {
        return "Packet to print";
    }

    @Override
    public String description() {
        return "One web page: the proposal on one sheet, charts, the revenue proof, tariff sheets and an appendix.";
    }

    @Override
    public String fileExtension() {
        return "html";
    }

    @Override
    public List<String> write(Input input, OutputStream out) throws IOException {
        HtmlPage.write(input, input.reports(), true, out);
        return List.of();
    }
}
