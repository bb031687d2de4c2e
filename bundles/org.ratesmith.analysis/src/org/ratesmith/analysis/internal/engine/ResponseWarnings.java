package org.ratesmith.analysis.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.optimization.problem.PricingProblem;

/** What an analyst should know about the way in which a tariff moves the classes' use. */
final class ResponseWarnings {
    /** Faruqui, Sergici and Warner's line through 335 pilot treatments: the change in homes' peak use, against ln(price ratio). */
    private static final double PILOTS_INTERCEPT = -0.011;

    private static final double PILOTS_SLOPE = -0.065;
    private static final double SLOPE_OF_DEVICES = -0.046;

    /** Two residual standard errors. */
    private static final double PILOTS_SCATTER = 2 * 0.064;

    /** Below this ratio a tariff has no peak price to speak of. */
    private static final double LEAST_RATIO = 1.2;

    /** The hours in this top share of a day's range of prices are its peak, and those in the bottom share its off-peak. */
    private static final double PEAK_BAND = 0.25;

    /** A mean price that changes by more explains part of a change in peak use by itself. */
    private static final double ABOUT_LEVEL = 0.15;

    private static final double NOTABLE_RISE = 0.0005;
    private static final Pattern HOMES = Pattern.compile("(?i)resid|home|house|domestic|dwelling|apartment|famil");
    private static final Pattern NOT_HOMES = Pattern.compile(
            "(?i)non-? ?(resid|domestic)|commerc|industr|business|office|shop|warehouse|greenhouse|light");

    /** A class whose name does not tell is taken for homes when its average customer uses this many kWh a day. */
    private static final double LEAST_KWH_OF_HOMES = 3;

    private static final double MOST_KWH_OF_HOMES = 60;

    private final Timeline timeline;
    private final ClassOutcome today;
    private final ClassOutcome proposed;

    private ResponseWarnings(Timeline timeline, ClassOutcome today, ClassOutcome proposed) {
        this.timeline = timeline;
        this.today = today;
        this.proposed = proposed;
    }

    static List<String> of(PricingProblem problem, Outcome proposed) {
        List<String> all = new ArrayList<>();
        for (int c = 0; c < proposed.classes().size(); c++) {
            ResponseWarnings doubts = new ResponseWarnings(
                    problem.study().timeline(),
                    problem.simulation().today().classes().get(c),
                    proposed.classes().get(c));
            String name = Guard.nameOf(problem.study().classes().get(c)) + ": ";
            Values modelled =
                    problem.simulation().of(c).averageUse(doubts.today.billing().tariff());
            if (problem.responses().get(c).hoursInteract()) {
                doubts.riseInUse(modelled).ifPresent(doubt -> all.add(name + doubt));
            }
            doubts.againstPilots(modelled).ifPresent(doubt -> all.add(name + doubt));
        }
        return all;
    }

    /** Takes the model's own use at today's prices, so that its error is not taken for a response. */
    private Optional<String> riseInUse(Values before) {
        ToDoubleFunction<Integer> rise =
                day -> sum(day, slot -> true, proposed.averageUse()::get) / sum(day, slot -> true, before::get) - 1;
        ToDoubleFunction<Integer> dearer = day -> riseInMeanPrice(day, before);
        return days().filter(day -> rise.applyAsDouble(day) > NOTABLE_RISE && dearer.applyAsDouble(day) > NOTABLE_RISE)
                .max(Comparator.comparingDouble(rise))
                .map(day -> "Its daily kWh rise by " + Unit.SHARE.format(rise.applyAsDouble(day), "") + on(day)
                        + " although its mean price rises by " + Unit.SHARE.format(dearer.applyAsDouble(day), "")
                        + ". The demand model adds more use to the cheap hours than it takes from the dear ones.");
    }

    private Optional<String> againstPilots(Values before) {
        double kwh = timeline.total(today.averageUse()) / timeline.totalDays();
        boolean homes = !NOT_HOMES.matcher(today.name()).find()
                && (HOMES.matcher(today.name()).find() || kwh >= LEAST_KWH_OF_HOMES && kwh <= MOST_KWH_OF_HOMES);
        // The pilots began from flat prices, and a model with no response at all predicts nothing.
        return days().filter(day -> homes
                        && !before.equals(proposed.averageUse())
                        && ratio(day, today.prices()) < LEAST_RATIO
                        && ratio(day, proposed.prices()) >= LEAST_RATIO)
                .sorted(Comparator.comparingDouble(day -> -ratio(day, proposed.prices())))
                .flatMap(day -> againstPilots(day, before).stream())
                .findFirst();
    }

    private Optional<String> againstPilots(int day, Values before) {
        IntPredicate peak = band(day, proposed.prices(), 1);
        double change = sum(day, peak, proposed.averageUse()::get) / sum(day, peak, before::get) - 1;
        double ratio = ratio(day, proposed.prices());
        double dearer = riseInMeanPrice(day, before);
        double usual = PILOTS_INTERCEPT + PILOTS_SLOPE * Math.log(ratio);
        if (!(Double.isFinite(ratio) && Math.abs(change - usual) > PILOTS_SCATTER)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "Its use in the peak hours changes by %+.1f%%%s, at a price ratio of %.1f. That is outside the band of published pilots with homes at that ratio: %+.0f%% to %+.0f%%, or down to %+.0f%% where devices respond. %s",
                100 * change,
                on(day),
                ratio,
                100 * (usual - PILOTS_SCATTER),
                100 * (usual + PILOTS_SCATTER),
                100 * (usual + SLOPE_OF_DEVICES * Math.log(ratio) - PILOTS_SCATTER),
                Math.abs(dearer) < ABOUT_LEVEL
                        ? "Check the demand settings."
                        : String.format(Locale.ROOT, "Here the mean price changes too, by %+.0f%%.", 100 * dearer)));
    }

    private double riseInMeanPrice(int day, Values use) {
        return sum(day, slot -> true, slot -> use.get(slot) * proposed.prices().get(slot))
                        / sum(
                                day,
                                slot -> true,
                                slot -> use.get(slot) * today.prices().get(slot))
                - 1;
    }

    private double ratio(int day, Values prices) {
        IntToDoubleFunction mean =
                side -> sum(day, band(day, prices, side), prices::get) / sum(day, band(day, prices, side), slot -> 1);
        return mean.applyAsDouble(1) / mean.applyAsDouble(-1);
    }

    /** A day's dearest hours (1) or its cheapest (-1). */
    private IntPredicate band(int day, Values prices, int side) {
        Values ofDay = prices.slice(timeline.firstSlot(day), timeline.endSlot(day));
        double end = side > 0 ? ofDay.max() : ofDay.min();
        return slot -> Math.abs(prices.get(slot) - end) <= PEAK_BAND * (ofDay.max() - ofDay.min());
    }

    private double sum(int day, IntPredicate slots, IntToDoubleFunction figure) {
        return IntStream.range(timeline.firstSlot(day), timeline.endSlot(day))
                .filter(slots)
                .mapToDouble(figure)
                .sum();
    }

    private Stream<Integer> days() {
        return IntStream.range(0, timeline.days().size()).boxed();
    }

    private String on(int day) {
        return timeline.days().size() == 1
                ? ""
                : " on \"" + timeline.days().get(day).name() + "\"";
    }
}
