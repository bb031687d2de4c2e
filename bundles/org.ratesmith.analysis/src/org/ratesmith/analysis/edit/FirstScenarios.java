package org.ratesmith.analysis.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ratesmith.analysis.calendar.LoadsToday;
import org.ratesmith.model.Caveat;
import org.ratesmith.model.Choice;
import org.ratesmith.model.DeviationKind;
import org.ratesmith.model.InputException;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.Progress;
import org.ratesmith.model.ResponseTable;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;

/** The periods and scenarios with which a new study is ready to solve. Every grid passes through today's price. */
public final class FirstScenarios {
    private static final Choice ASSUMED = Choice.of("elasticity", "elasticity", -0.1);
    private static final String CAUTION =
            "An elasticity of -0.1 is assumed, and was not measured. Estimate your customers' own, or set it from a study that you trust.";
    /** Prices lie on a grid, so revenue can only be brought near today's. */
    private static final double NEUTRAL_BAND = 0.002;

    private static final List<Choice> NEUTRAL = List.of(
            Choice.of("revenue", "min", 1, "max", 1 + NEUTRAL_BAND), Choice.of("bill-change", "max", NEUTRAL_BAND));
    /** Without a floor, the large classes' band would pay for a deep cut to a small one. */
    private static final double LARGEST_FALL = 0.02;

    /** How far a first time-of-use tariff strays from today's prices, as shares of them. */
    private static final double DEEPEST_CUT = 2 / 3.0;

    private static final double STEEPEST_RISE = 2.5;
    /** The fewer prices a tariff has, the finer they must be to meet the revenue. */
    private static final int STEPS_FOR_SEASONS = 120;

    private static final int STEPS_FOR_A_DAY = 40;
    private static final int STEPS_FOR_MEASURED_HOURS = 12;

    private FirstScenarios() {}

    /** Whether {@link #addTo} has anything to add. */
    public static boolean areNeeded(Study study) {
        return study.scenarios().isEmpty() && !study.classes().isEmpty();
    }

    /** Gives a study that has classes and no scenario its first ones. Periods that the analyst has drawn stay. */
    public static Study addTo(Study study, Progress progress) {
        if (!areNeeded(study)) {
            return study;
        }
        Study withPeriods = study.schedule().periods().size() == 1
                ? study.withSchedule(PeakWindow.schedule(study, LoadsToday.of(study, progress)))
                : study;
        if (study.calendar().isEmpty()) {
            return withPeriods.withScenario(lowerThePeak(study));
        }
        Study.Builder yearly = withPeriods.toBuilder().scenarios(forAYear(withPeriods));
        if (study.classes().stream().allMatch(each -> each.spread() == 0)) {
            yearly.deviationKind(DeviationKind.SHAPE);
        }
        return yearly.build().withCaveats(List.of(Caveat.onDemand(ASSUMED, CAUTION)));
    }

    /** Makes the first scenarios of a year again after an import, unless the analyst has changed or added any. */
    public static Study following(Study before, Study after) {
        boolean untouched = !before.scenarios().isEmpty()
                && before.calendar().isPresent()
                && priceToday(before) > 0
                && priceToday(after) > 0
                && before.scenarios().equals(forAYear(before));
        return untouched ? after.toBuilder().scenarios(forAYear(after)).build() : after;
    }

    /** Time of use for today's revenue. With market prices, an hourly scenario serves day-ahead pricing too. */
    private static List<Scenario> forAYear(Study study) {
        double today = priceToday(study);
        if (!(today > 0)) {
            throw new InputException("Today's price must be above zero, since use responds to the change from it.");
        }
        List<Choice> limits = new ArrayList<>(NEUTRAL);
        if (study.classes().size() > 1) {
            limits.set(1, limits.get(1).with("min", -LARGEST_FALL));
        }
        Choice ratio = Choice.of("price-ratio", "max", 3);
        if (study.schedule().names().equals(PeakWindow.PERIODS)) {
            limits.add(ratio.with("peak", PeakWindow.PERIODS.getFirst()).with("offPeak", PeakWindow.PERIODS.getLast()));
            limits.add(Choice.of("price-order", "periods", PeakWindow.PERIODS));
        } else {
            limits.add(ratio);
        }
        List<Values> prices = study.classes().stream().map(study::pricesToday).toList();
        double lowest = prices.stream().mapToDouble(Values::min).min().orElse(today);
        double highest = prices.stream().mapToDouble(Values::max).max().orElse(today);
        for (int c = 0; c < prices.size(); c++) {
            Values own = prices.get(c);
            if (own.min() > lowest) {
                limits.add(Choice.of(
                        "price-bounds",
                        "classes",
                        List.of(study.classes().get(c).name()),
                        "min",
                        BigDecimal.valueOf(DEEPEST_CUT * own.min())
                                .round(new MathContext(2))
                                .doubleValue()));
            }
        }
        Scenario seasonal = new Scenario(
                "Seasonal time of use",
                ASSUMED,
                Structure.SEASONAL,
                grid(today, DEEPEST_CUT * lowest, STEEPEST_RISE * highest, STEPS_FOR_SEASONS),
                Choice.of(study.hasSupplyCost() ? "welfare" : "peak"),
                limits);
        Scenario hourly = seasonal.withName("Hourly")
                .withStructure(Structure.HOURLY)
                .withPrices(grid(today, lowest / 3, highest * 3, STEPS_FOR_A_DAY))
                .withLimits(NEUTRAL);
        return study.supplyCost().isPresent() ? List.of(seasonal, hourly) : List.of(seasonal);
    }

    /** Lowers the peak for up to 2% more revenue. Its name is one that the study does not have. */
    public static Scenario lowerThePeak(Study study) {
        boolean measured = !study.classes().isEmpty()
                && study.classes().stream()
                        .allMatch(each -> each.responseTable().isPresent());
        return new Scenario(
                StudyNames.unused("Lower the peak", StudyNames.ofScenarios(study)),
                Choice.of(measured ? "piecewise-linear" : "elasticity"),
                Structure.PERIODS,
                measuredGrid(study, study.calendar().isPresent() ? STEPS_FOR_SEASONS : STEPS_FOR_A_DAY),
                Choice.of("peak"),
                List.of(Choice.of("revenue", "min", 1, "max", 1.02), Choice.of("bill-change", "max", 0.05)));
    }

    /** For response tables: the most revenue from hourly prices, while no customer's use falls by more than a fifth. */
    public static Scenario mostRevenue(Study study) {
        return new Scenario(
                "hourly",
                Choice.of("piecewise-linear"),
                Structure.HOURLY,
                measuredGrid(study, STEPS_FOR_MEASURED_HOURS),
                Choice.of("revenue"),
                List.of(Choice.of("consumption", "min", 0.8)));
    }

    /** The study's one price, or the middle one where its classes have their own. */
    private static double priceToday(Study study) {
        double[] prices = study.classes().stream()
                .flatMapToDouble(each -> study.pricesToday(each).stream())
                .sorted()
                .toArray();
        return prices.length == 0 ? study.currentPrice() : prices[prices.length / 2];
    }

    /** Over the prices that every response table covers; with none, from half of today's price to twice it. */
    private static PriceGrid measuredGrid(Study study, int steps) {
        List<Values> measured = study.classes().stream()
                .flatMap(each -> each.responseTable().stream())
                .map(ResponseTable::prices)
                .toList();
        double today = priceToday(study);
        double lowest =
                Math.max(0, measured.stream().mapToDouble(Values::min).max().orElse(today / 2));
        return grid(
                today,
                lowest,
                Math.max(
                        lowest, measured.stream().mapToDouble(Values::max).min().orElse(today * 2)),
                steps);
    }

    /** At least so many round steps. */
    private static PriceGrid grid(double today, double lowest, double highest, int steps) {
        double rough = highest > lowest ? (highest - lowest) / steps : 0.01;
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        BigDecimal step = Stream.of(1, 2, 5)
                .map(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(round -> round.doubleValue() <= rough * 1.001)
                .reduce(power, BigDecimal::max);
        BigDecimal start = BigDecimal.valueOf(Math.clamp(today, lowest, highest));
        DoubleUnaryOperator inwards = end -> start.add(BigDecimal.valueOf(end)
                        .subtract(start)
                        .divideToIntegralValue(step)
                        .multiply(step))
                .doubleValue();
        return new PriceGrid(inwards.applyAsDouble(lowest), inwards.applyAsDouble(highest), step.doubleValue());
    }
}
