package org.ratesmith.demand.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Interaction;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Response;

/** Demand that moves between hours with a constant elasticity of substitution, and shrinks with the day's price index. */
@Component
public final class SubstitutionModel implements DemandModel {
    private static final Parameter SUBSTITUTION = Parameter.number(
                    "substitution",
                    "Substitution",
                    Unit.NUMBER,
                    "How readily use moves to cheaper hours, as a positive number. At 0.1, a price ratio 10% higher cuts the ratio of use by about 1%.")
            .between(0, 10);
    private static final Parameter DAILY = Parameter.number(
                    "daily",
                    "Daily elasticity",
                    Unit.NUMBER,
                    "How the day's use responds to the day's overall price. Zero or below.")
            .between(-10, 0);

    @Override
    public String id() {
        return "ces";
    }

    @Override
    public String label() {
        return "Substitution between periods";
    }

    @Override
    public String description() {
        return "Use moves to cheaper hours, and the day's total responds to the day's overall price. Needs only a load profile.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SUBSTITUTION.withDefault(0.1), DAILY.withDefault(-0.05));
    }

    @Override
    public List<Parameter> classParameters() {
        return List.of(SUBSTITUTION, DAILY);
    }

    @Override
    public Response respond(Input input) {
        return new Substituting(input, setting(input, SUBSTITUTION), setting(input, DAILY));
    }

    private static double setting(Input input, Parameter parameter) {
        return input.classSettings().number(parameter.key(), input.settings().number(parameter.key()));
    }

    private record Substituting(Input input, double substitution, double daily) implements Response, Interaction {
        @Override
        public double[] use(int day, double[] prices) {
            int first = input.study().timeline().firstSlot(day);
            double level = Math.pow(priceIndex(first, prices), daily + substitution);
            double[] use = powers(first, prices, ratio -> Math.pow(ratio, -substitution));
            Arrays.setAll(use, hour -> use[hour] * level * input.use().get(first + hour));
            return use;
        }

        @Override
        public double surplus(int day, double[] from, double[] to) {
            int first = input.study().timeline().firstSlot(day);
            double spending = IntStream.range(first, first + from.length)
                    .mapToDouble(this::spending)
                    .sum();
            return spending
                    * (PowerLaw.integral(priceIndex(first, from), daily)
                            - PowerLaw.integral(priceIndex(first, to), daily));
        }

        @Override
        public Optional<Interaction> interaction() {
            return Optional.of(this);
        }

        /** The power of the price index in which the balance is straight, or its logarithm where that power is near zero. */
        @Override
        public double level(int day, double[] prices) {
            double index = priceIndex(input.study().timeline().firstSlot(day), prices);
            return PowerLaw.nearLogarithm(-substitution) ? Math.log(index) : Math.pow(index, 1 - substitution);
        }

        @Override
        public List<Curve> curves(int day, int[] hours, double[] prices, double level) {
            double index =
                    PowerLaw.nearLogarithm(-substitution) ? Math.exp(level) : Math.pow(level, 1 / (1 - substitution));
            Map<Double, Curve> byPriceToday = new HashMap<>();
            List<Curve> curves = new ArrayList<>();
            for (int hour : hours) {
                int slot = input.study().timeline().firstSlot(day) + hour;
                Curve unit =
                        byPriceToday.computeIfAbsent(input.prices().get(slot), today -> ofOneKwh(today, prices, index));
                double kwh = input.use().get(slot);
                curves.add(new Curve(times(kwh, unit.use()), times(kwh, unit.balance()), times(kwh, unit.surplus())));
            }
            return curves;
        }

        /** The curve of an hour that uses 1 kWh today. */
        private Curve ofOneKwh(double today, double[] prices, double index) {
            double useAtTodaysPrice = Math.pow(index, daily + substitution);
            double ofIndex = PowerLaw.integral(index, -substitution);
            Curve curve = new Curve(new double[prices.length], new double[prices.length], new double[prices.length]);
            Arrays.fill(curve.surplus(), -today * PowerLaw.integral(index, daily));
            for (int i = 0; i < prices.length; i++) {
                double ratio = PowerLaw.ratio(prices[i], today);
                double power = Math.pow(ratio, -substitution);
                curve.use()[i] = useAtTodaysPrice * power;
                curve.balance()[i] = today * (PowerLaw.integral(ratio, -substitution, power) - ofIndex);
            }
            return curve;
        }

        private static double[] times(double factor, double[] numbers) {
            double[] products = new double[numbers.length];
            for (int i = 0; i < products.length; i++) {
                products[i] = factor * numbers[i];
            }
            return products;
        }

        /** The day's overall price against today's, weighted by today's spending. */
        private double priceIndex(int first, double[] prices) {
            double[] changes = powers(first, prices, ratio -> PowerLaw.integral(ratio, -substitution));
            double spending = 0;
            double change = 0;
            for (int hour = 0; hour < prices.length; hour++) {
                spending += spending(first + hour);
                change += spending(first + hour) * changes[hour];
            }
            double mean = spending > 0 ? change / spending : 0;
            double exponent = 1 - substitution;
            return Math.exp(exponent == 0 ? mean : Math.log1p(exponent * mean) / exponent);
        }

        /** Neighbouring hours mostly share a price, and powers are the cost of listing policies. */
        private double[] powers(int first, double[] prices, DoubleUnaryOperator power) {
            double[] powers = new double[prices.length];
            double previous = Double.NaN;
            for (int hour = 0; hour < prices.length; hour++) {
                double ratio = PowerLaw.ratio(prices[hour], input.prices().get(first + hour));
                powers[hour] = ratio == previous ? powers[hour - 1] : power.applyAsDouble(ratio);
                previous = ratio;
            }
            return powers;
        }

        private double spending(int slot) {
            return input.prices().get(slot) * input.use().get(slot);
        }
    }
}
