package org.ratesmith.analysis.internal.adoption;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.analysis.calendar.Sources;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.model.ClassTariff;
import org.ratesmith.model.Customers;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Analysis;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Simulator;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.Measure;
import org.ratesmith.model.series.SeriesOptions;

/** What happens when the new tariff is optional, and those who gain without changing join first. */
@Component
public final class TariffChoice implements Analysis {
    private static final String ACTING = "acting";
    private static final String PRICES = "prices";

    /** Some customers' offers, and what all who gain, and all who do not, would change in each hour's load. */
    private record Offers(List<Enrolment.Offer> each, double[] ofGainers, double[] ofOthers) {}

    @Override
    public String id() {
        return "choice";
    }

    @Override
    public String label() {
        return "Choice of tariff";
    }

    @Override
    public String description() {
        return "Makes the tariff optional, by opting in or out: who enrols, the revenue lost, the peak saved, and the prices that are neutral after that.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.number(
                                ACTING,
                                "Share who act",
                                Unit.SHARE,
                                "Those who take the cheaper tariff. The rest stay where they are put.")
                        .between(0, 1)
                        .withDefault(0.25),
                Parameter.classes(),
                Parameter.of(
                        Parameter.Kind.FILE,
                        PRICES,
                        "Offered prices",
                        "A year of retail prices to offer in place of the scenario's, with today's other charges and no response."),
                Parameter.of(
                        Parameter.Kind.TEXT,
                        SeriesOptions.COLUMN,
                        "Series",
                        "The prices' series, when the file holds several."));
    }

    @Override
    public Report run(Input input) {
        Simulator simulator = input.engine()
                .simulator(input.study(), input.scenario(), input.progress().silent());
        StudyYear year = StudyYear.of(input.study(), simulator.today());
        Set<String> warnings = new LinkedHashSet<>();
        Optional<Values> prices =
                input.settings().has(PRICES) ? Optional.of(prices(input, year, warnings)) : Optional.empty();
        Offers offers = new Offers(new ArrayList<>(), new double[year.slots().length], new double[year.slots().length]);
        for (int c : Adoption.classes(input.study(), input.settings())) {
            ClassOutcome today = simulator.today().classes().get(c);
            Customers customers = simulator.population().classes().get(c);
            if (customers.areAlike()) {
                warnings.add(
                        "Class \"" + today.name()
                                + "\": Its customers are all alike, so all gain or none does. Attach meter data to see who would choose what.");
            }
            CustomerHours hours = new CustomerHours(
                    year, c, customers, today, input.progress().silent(), warnings::add);
            Values billsToday = simulator.bills(c, today.billing().tariff(), customers.classUse());
            if (prices.isPresent()) {
                Values bills = billsAt(prices.get(), year, hours, today, billsToday);
                offer(hours, hours.ratios(today), List.of(billsToday, bills, bills), offers, input.progress());
            } else {
                ClassOutcome proposed = input.proposed().classes().get(c);
                ClassTariff tariff = proposed.billing().tariff();
                offer(
                        hours,
                        hours.ratios(proposed),
                        List.of(
                                billsToday,
                                simulator.bills(c, tariff, customers.classUse()),
                                simulator.bills(c, tariff, proposed.averageUse())),
                        offers,
                        input.progress());
            }
        }
        return new ChoiceReport(
                        offers.each(),
                        year.load(simulator.today()),
                        Values.of(offers.ofGainers()),
                        Values.of(offers.ofOthers()))
                .report(label(), input.settings().number(ACTING), warnings);
    }

    /** Takes the bills today, under the offer at the same use, and under it after response. */
    private static void offer(
            CustomerHours hours, Values ratios, List<Values> bills, Offers offers, Progress progress) {
        Customers customers = hours.customers();
        for (int customer = 0; customer < (customers.areAlike() ? 1 : customers.count()); customer++) {
            progress.checkCancelled();
            Values use = hours.today(customer);
            Values change = Values.generate(use.size(), hour -> use.get(hour) * (ratios.get(hour) - 1));
            Enrolment.Offer offer = new Enrolment.Offer(
                    customers.areAlike() ? customers.represented() : customers.weight(customer),
                    bills.get(0).get(customer),
                    bills.get(1).get(customer),
                    bills.get(2).get(customer),
                    use.sum(),
                    use.sum() + change.sum());
            offers.each().add(offer);
            double[] load = offer.gains(Enrolment.Surcharge.NONE) ? offers.ofGainers() : offers.ofOthers();
            Arrays.setAll(load, hour -> load[hour] + offer.weight() * change.get(hour));
        }
    }

    private static Values billsAt(
            Values prices, StudyYear year, CustomerHours hours, ClassOutcome today, Values billsToday) {
        return Values.generate(hours.customers().areAlike() ? 1 : billsToday.size(), customer -> {
            Values use = hours.today(customer);
            return billsToday.get(customer)
                    + IntStream.range(0, use.size())
                            .mapToDouble(hour -> use.get(hour)
                                    * (prices.get(hour) - today.prices().get(year.slots()[hour])))
                            .sum();
        });
    }

    private static Values prices(Input input, StudyYear year, Set<String> warnings) {
        Settings settings = input.settings();
        DataFile file = new DataFile(
                Path.of(settings.text(PRICES)).toAbsolutePath(),
                settings.has(SeriesOptions.COLUMN)
                        ? Settings.of(SeriesOptions.COLUMN, settings.text(SeriesOptions.COLUMN))
                        : Settings.NONE);
        IntervalSeries series = new Sources(input.engine().extensions())
                .series(file, Measure.PRICE, input.study().calendar(), warnings::add);
        Values hourly = series.byHourOf(year.year());
        long missing = hourly.stream().filter(Double::isNaN).count();
        if (missing > 1) {
            throw new InputException(
                    FileErrors.name(file.path()) + " has no price for " + Unit.COUNT.format(missing, "") + " hours of "
                            + year.year() + ". Give one for every hour of the study's year.");
        }
        if (IntStream.range(1, series.size())
                .anyMatch(i -> series.start(i).getMinute() > 0 && series.value(i) != series.value(i - 1))) {
            warnings.add("The offered prices change within the hour, and each hour is billed at their mean.");
        }
        // A file in plain clock time has no price of its own for the hour that autumn repeats.
        return Values.generate(
                hourly.size(),
                hour -> Double.isNaN(hourly.get(hour)) ? hourly.get(hour == 0 ? 1 : hour - 1) : hourly.get(hour));
    }
}
