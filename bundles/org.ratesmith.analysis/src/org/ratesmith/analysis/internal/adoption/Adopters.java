package org.ratesmith.analysis.internal.adoption;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ratesmith.billing.devices.Dispatcher;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.time.Timeline;

/** The customers of one class that are given devices, each with the number that it stands for. */
final class Adopters {
    private record Member(int customer, double weight) {}

    private final StudyYear year;
    private final CustomerHours hours;
    private final List<Member> members;

    /** Takes the most customers to work out one by one. */
    Adopters(StudyYear year, String className, CustomerHours hours, int most, Consumer<String> warnings) {
        this.year = year;
        this.hours = hours;
        Customers customers = hours.customers();
        List<Integer> whole = IntStream.range(0, customers.count())
                .filter(hours::isWhole)
                .boxed()
                .toList();
        List<Integer> pool =
                whole.isEmpty() ? IntStream.range(0, customers.count()).boxed().toList() : whole;
        double pooled = pool.stream().mapToDouble(customers::weight).sum();
        members = pool.size() <= most
                ? pool.stream()
                        .map(customer ->
                                new Member(customer, customers.weight(customer) * customers.represented() / pooled))
                        .toList()
                : sample(pool, pooled, most);
        if (members.size() < customers.count()) {
            warnings.accept("Class \"" + className + "\": Devices are worked out for a weighted sample of "
                    + members.size() + " of its " + Unit.COUNT.format(customers.count(), "") + " customers"
                    + (pool.size() < customers.count() ? ", from those with a whole year of readings" : "")
                    + ", so their effects are estimates.");
        }
    }

    /** Cuts the customers, in order of use, into parts of equal weight, and takes the middle one of each. */
    private List<Member> sample(List<Integer> pool, double pooled, int size) {
        Customers customers = hours.customers();
        Timeline timeline = year.study().timeline();
        Values use = customers.totals(Values.generate(timeline.slots(), timeline::weight), customers.classUse());
        List<Member> sample = new ArrayList<>();
        double passed = 0;
        for (int customer :
                pool.stream().sorted(Comparator.comparingDouble(use::orOnly)).toList()) {
            passed += customers.weight(customer);
            while (sample.size() < size && (sample.size() + 0.5) * pooled / size <= passed) {
                sample.add(new Member(customer, customers.represented() / size));
            }
        }
        return sample;
    }

    /** Takes what the tariff does to the class with no devices. */
    Effect under(Rate rate, ClassOutcome outcome, Consumer<Site> devices, Progress progress) {
        Dispatcher dispatcher = new Dispatcher(rate, year.hours());
        Values ratios = hours.ratios(outcome);
        AtomicInteger done = new AtomicInteger();
        return IntStream.range(0, members.size())
                .parallel()
                .mapToObj(number -> {
                    progress.checkCancelled();
                    progress.report("Running devices", done.getAndIncrement() / (double) members.size());
                    Member member = members.get(number);
                    Set<String> tags = hours.customers().tags(member.customer());
                    AdopterSite site = new AdopterSite(
                            dispatcher.withTags(tags),
                            year.hours(),
                            number,
                            hours.today(member.customer()),
                            () -> hours.generation(member.customer()),
                            ratios);
                    Values before = site.load();
                    LinearBill without = site.bill(year, outcome.billing());
                    devices.accept(site);
                    Values after = site.load();
                    LinearBill with = site.bill(year, outcome.billing());
                    return new Effect(
                            Values.generate(
                                    after.size(), hour -> member.weight() * (after.get(hour) - before.get(hour))),
                            with.plus(without.times(-1)).times(member.weight()),
                            List.of(new Effect.Owner(member.weight(), tags, with)),
                            site.isLowest());
                })
                .toList()
                .stream()
                .reduce(Effect::plus)
                .orElseThrow();
    }
}
