package org.ratesmith.workbench.internal.tariffs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ratesmith.analysis.preview.TariffLine;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.result.ChargeTotal;
import org.ratesmith.report.BillReports;
import org.ratesmith.visualization.Theme;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.internal.forms.Forms;

/** The words and figures of a tariff's line. */
final class LineText {
    private static final int DECIMALS = 5;
    private static final double ROUNDED_FROM = 1e6;

    private LineText() {}

    /** To the five decimals that a balanced price has. */
    static double rounded(double price) {
        return Double.isFinite(price)
                ? BigDecimal.valueOf(price)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .doubleValue()
                : price;
    }

    static String price(ChargeTotal line, String currency) {
        return Double.isFinite(line.price())
                ? BillReports.rate(
                        new Bill.Line(line.kind(), line.label(), 1, line.unit(), rounded(line.price())), currency)
                : "–";
    }

    static String priceUnit(TariffLine line, String currency) {
        return line.priceUnit() == Unit.SHARE
                ? "%"
                : currency + "/" + line.total().unit();
    }

    static String quantity(ChargeTotal line) {
        if (line.unit().equals("kWh") && Math.abs(line.quantity()) >= ROUNDED_FROM) {
            return Unit.KWH.formatRounded(line.quantity(), "");
        }
        String number = Math.abs(line.quantity()) >= ROUNDED_FROM
                ? Parameters.plain(Math.rint(line.quantity() / 1e4) / 100) + "M"
                : Math.abs(line.quantity()) < 100
                        ? Parameters.plain(Math.rint(100 * line.quantity()) / 100)
                        : Unit.COUNT.format(line.quantity(), "");
        return number
                + (Double.isNaN(line.quantity())
                        ? ""
                        : " " + line.unit()
                                + (line.unit().matches("month|day|year") && !number.equals("1") ? "s" : ""));
    }

    /** A column of amounts has cents only when its total is small. */
    static String money(double amount, double total, String currency) {
        return Math.abs(total) < 1e4
                ? Unit.MONEY.format(amount, currency)
                : Unit.MONEY.format(Math.rint(amount), currency).replaceFirst("\\.00$", "");
    }

    /** A cell that is as wide as its text, at the right of its column. */
    static Label figure(Composite grid, String text) {
        Label cell = new Label(grid, SWT.RIGHT);
        cell.setFont(Theme.font(-1, false));
        cell.setText(Widgets.literal(text));
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(cell);
        return cell;
    }

    /** A cell that takes the room which the figures leave. */
    static Label name(Composite grid, String text) {
        Label cell = Forms.text(grid, text);
        cell.setFont(Theme.font(-1, false));
        return cell;
    }

    static void muted(Label... cells) {
        Stream.of(cells).forEach(cell -> cell.setForeground(Theme.of(cell).muted()));
    }

    static void bold(Label... cells) {
        Stream.of(cells).forEach(cell -> cell.setFont(Theme.font(-1, true)));
    }
}
