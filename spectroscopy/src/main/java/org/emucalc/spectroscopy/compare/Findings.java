package org.emucalc.spectroscopy.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
final class Findings {
    final List<Notion> asked;
    private final Spectrum spectrum;
    private final Predicate<Hml> distinguishes;
    private final List<Notion> proved = new ArrayList<>();
    private final Map<Hml, Price> formulas = new LinkedHashMap<>();
    private final Map<Notion, LimitException> abandoned = new LinkedHashMap<>();
    private final Set<Hml> negated = new HashSet<>();
    private @Nullable List<Price> exactBudgets;

    /** Accepts no formula unless {@code distinguishes} confirms it. */
    Findings(List<Notion> asked, Predicate<Hml> distinguishes) {
        this.asked = asked;
        this.distinguishes = distinguishes;
        spectrum = asked.get(0).spectrum();
    }

    boolean holds(Notion notion) {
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

    List<Notion> undecided() {
        return asked.stream().filter(notion -> !holds(notion) && !fails(notion)).toList();
    }

    /** The limit at which an undecided notion was given up. */
    Optional<LimitException> obstacle() {
        return undecided().stream().map(abandoned::get).filter(Objects::nonNull).findFirst();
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

    /** Tries the negations of the formulas that tell the states apart the other way round. */
    void learnFrom(Findings converse) {
        for (Hml formula : converse.formulas.keySet()) {
            if (!negated.add(formula)) continue;
            if (spectrum == Spectrum.WEAK && formula.kind() != Hml.Kind.DELAY) continue;
            Hml negation = Hml.and(List.of(Hml.not(formula)));
            for (Hml candidate :
                    spectrum == Spectrum.WEAK ? List.of(Hml.delay(negation), negation) : List.of(negation)) {
                consider(candidate);
            }
        }
    }

    void abandon(Notion notion, LimitException limit) {
        abandoned.put(notion, limit);
    }

    /** Takes up again what was given up at a limit. */
    void reconsider() {
        abandoned.clear();
    }

    /** Replaces the formulas by one for each minimal budget of the full game, unless a limit ends their search. */
    void makeExact(List<Price> budgets, Function<Price, Hml> formula) {
        Findings cheapest = new Findings(asked, distinguishes);
        for (Price least : budgets) cheapest.refute(formula.apply(least), least);
        formulas.clear();
        formulas.putAll(cheapest.formulas);
        exactBudgets = budgets;
    }

    Direction result() {
        List<Distinction> distinctions = new ArrayList<>();
        formulas.forEach((formula, price) -> distinctions.add(new Distinction(
                formula,
                price,
                asked.stream()
                        .filter(notion -> price.isWithin(notion.coordinate()))
                        .toList())));
        distinctions.sort(Comparator.comparing(Distinction::price));
        for (int i = distinctions.size() - 1; i >= 0 && exactBudgets == null; i--) {
            Distinction candidate = distinctions.remove(i);
            boolean covered = candidate.refutes().isEmpty()
                    || distinctions.stream().anyMatch(other -> other.refutes().containsAll(candidate.refutes()));
            if (!covered) distinctions.add(i, candidate);
        }
        List<Price> budgets = exactBudgets != null
                ? exactBudgets
                : distinctions.stream().map(Distinction::price).toList();
        return new Direction(
                asked.stream().filter(this::holds).toList(), undecided(), distinctions, budgets, exactBudgets != null);
    }
}
