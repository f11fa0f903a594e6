package org.emucalc.spectroscopy.schedule;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one ordered pair of states. A preorder that holds settles all below it, and a formula all above
 * its price.
 */
public final class Findings {
    final List<Notion> asked;
    private final Spectrum spectrum;
    private final Predicate<Hml> distinguishes;
    private final Set<Notion> proved = new LinkedHashSet<>();
    private final Map<Hml, Price> formulas = new LinkedHashMap<>();
    private final Map<Notion, LimitException> abandoned = new LinkedHashMap<>();
    private @Nullable List<Price> exactBudgets;

    /** Accepts no formula unless {@code distinguishes} confirms it. */
    Findings(List<Notion> asked, Predicate<Hml> distinguishes) {
        this.asked = asked;
        this.distinguishes = distinguishes;
        spectrum = asked.get(0).spectrum();
    }

    public boolean holds(Notion notion) {
        return proved.stream().anyMatch(finer -> finer.implies(notion));
    }

    boolean fails(Notion notion) {
        return formulas.values().stream().anyMatch(price -> price.isWithin(notion.coordinate()));
    }

    boolean isOpen(Notion notion) {
        return !holds(notion) && !fails(notion) && !abandoned.containsKey(notion);
    }

    boolean areComplete() {
        return asked.stream().noneMatch(this::isOpen);
    }

    public List<Notion> undecided() {
        return asked.stream().filter(notion -> !holds(notion) && !fails(notion)).toList();
    }

    /** Throws the limit at which an undecided notion was given up. */
    void requireSettled() {
        for (Notion notion : undecided()) {
            if (abandoned.containsKey(notion)) throw abandoned.get(notion);
        }
    }

    void prove(Notion notion) {
        proved.add(notion);
    }

    /** Takes a formula that a game has promised to be a distinction within a price. */
    void refute(Hml formula, Price limit) {
        Price price = spectrum.price(formula);
        if (!price.isWithin(limit) || !distinguishes.test(formula)) {
            throw new IllegalStateException(
                    "the formula " + formula + " at " + price + " is no distinction within " + limit);
        }
        formulas.put(formula, price);
    }

    /** Keeps a formula if it settles something, and does tell the states apart. */
    void consider(Hml candidate) {
        Price price = spectrum.price(candidate);
        boolean settles = undecided().stream().anyMatch(notion -> price.isWithin(notion.coordinate()));
        if (settles && distinguishes.test(candidate)) formulas.put(candidate, price);
    }

    void abandon(Notion notion, LimitException limit) {
        abandoned.put(notion, limit);
    }

    /** Adds what has been found about the same two systems in another way. */
    void absorb(Findings other) {
        proved.addAll(other.proved);
        if (exactBudgets != null) return;
        exactBudgets = other.exactBudgets;
        if (exactBudgets != null) formulas.clear();
        formulas.putAll(other.formulas);
    }

    /** Replaces the formulas by one for each minimal budget of the full game, unless a limit ends their search. */
    void makeExact(List<Price> budgets, Function<Price, Hml> formula) {
        Findings cheapest = new Findings(asked, distinguishes);
        for (Price least : budgets) cheapest.refute(formula.apply(least), least);
        formulas.clear();
        formulas.putAll(cheapest.formulas);
        exactBudgets = budgets;
    }

    /** The distinguishing formulas with their prices. */
    public Map<Hml, Price> formulas() {
        return Collections.unmodifiableMap(formulas);
    }

    /** The minimal budgets of the full game, if that was solved. */
    public Optional<List<Price>> exactBudgets() {
        return Optional.ofNullable(exactBudgets);
    }
}
