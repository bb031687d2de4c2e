package org.ratesmith.io.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.CapacityCost;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CostAccount;
import org.ratesmith.model.Costs;
import org.ratesmith.model.plugin.Allocator;
import org.ratesmith.model.plugin.Parameters;

/** The keys of a study that hold its costs. */
record CostsJson(FileContext around) {
    static final List<String> KEYS =
            List.of("costs", "allocators", "allowedReturn", "taxFactor", "requirement", "capacityCosts");

    private static final String REST = "rest";

    Costs read(JsonValue root) {
        Map<String, Choice> allocators = new LinkedHashMap<>();
        root.find("allocators")
                .ifPresent(named -> named.members().forEach((name, value) -> allocators.put(name, allocator(value))));
        Costs costs = Costs.NONE
                .withAllocators(allocators)
                .withAccounts(SharedShapes.list(root, "costs", Costs.MOST_ACCOUNTS).stream()
                        .map(this::account)
                        .toList())
                .withCapacity(SharedShapes.list(root, "capacityCosts", Costs.MOST_ACCOUNTS).stream()
                        .map(this::capacity)
                        .toList());
        costs = with(costs, root.find("allowedReturn"), (old, share) -> old.withReturn(share, old.taxFactor()));
        costs = with(costs, root.find("taxFactor"), (old, factor) -> old.withReturn(old.allowedReturn(), factor));
        return with(costs, root.find("requirement"), (old, amount) -> old.withRequirement(OptionalDouble.of(amount)));
    }

    private static Costs with(Costs costs, Optional<JsonValue> number, BiFunction<Costs, Double, Costs> change) {
        return number.map(value -> value.locate(() -> change.apply(costs, value.number())))
                .orElse(costs);
    }

    private Choice allocator(JsonValue value) {
        return ChoiceJson.read(value, Allocator.class, around);
    }

    private CostAccount account(JsonValue value) {
        value.allowing("name", "number", "function", "kind", "treatment", "amount", "allocator");
        return value.locate(() -> new CostAccount(
                value.get("name").text(),
                value.find("number")
                        .map(number -> number.isNumber() ? Parameters.plain(number.number()) : number.text())
                        .orElse(""),
                SharedShapes.text(value, "function", ""),
                value.find("kind")
                        .map(kind ->
                                SharedShapes.oneOf(kind, List.of(CostAccount.Kind.values()), CostAccount.Kind::id)),
                value.find("treatment")
                        .map(word -> SharedShapes.oneOf(
                                word, List.of(CostAccount.Treatment.values()), CostAccount.Treatment::id))
                        .orElse(CostAccount.Treatment.EXPENSE),
                amount(value.get("amount")),
                allocator(value.get("allocator"))));
    }

    private static OptionalDouble amount(JsonValue value) {
        if (value.isText() && !value.text().equals(REST)) {
            throw value.mustBe("a number without quotes, or \"" + REST + "\" for the rest of the requirement");
        }
        return value.isText() ? OptionalDouble.empty() : OptionalDouble.of(value.number());
    }

    private CapacityCost capacity(JsonValue value) {
        value.allowing("name", "price", "allocator");
        return value.locate(() -> new CapacityCost(
                value.get("name").text(), value.get("price").number(), allocator(value.get("allocator"))));
    }

    void write(Costs costs, Map<String, Object> root) {
        Map<String, Object> allocators = new LinkedHashMap<>();
        costs.allocators().forEach((name, allocator) -> allocators.put(name, json(allocator)));
        SharedShapes.putUnless(root, "allocators", allocators, Map.of());
        SharedShapes.putUnless(
                root, "costs", costs.accounts().stream().map(this::json).toList(), List.of());
        SharedShapes.putUnless(root, "allowedReturn", costs.allowedReturn(), Costs.NONE.allowedReturn());
        SharedShapes.putUnless(root, "taxFactor", costs.taxFactor(), Costs.NONE.taxFactor());
        costs.requirement().ifPresent(amount -> root.put("requirement", amount));
        SharedShapes.putUnless(
                root,
                "capacityCosts",
                costs.capacity().stream()
                        .map(each -> Json.object(
                                "name", each.name(), "price", each.price(), "allocator", json(each.allocator())))
                        .toList(),
                List.of());
    }

    private Object json(Choice allocator) {
        return ChoiceJson.write(allocator, Allocator.class, around);
    }

    private Map<String, Object> json(CostAccount account) {
        Map<String, Object> object = Json.object("name", account.name());
        SharedShapes.putUnless(object, "number", account.number(), "");
        SharedShapes.putUnless(object, "function", account.function(), "");
        account.kind().ifPresent(kind -> object.put("kind", kind.id()));
        SharedShapes.putUnless(object, "treatment", account.treatment().id(), CostAccount.Treatment.EXPENSE.id());
        object.put(
                "amount",
                account.amount().isPresent() ? (Object) account.amount().getAsDouble() : REST);
        object.put("allocator", json(account.allocator()));
        return object;
    }
}
