package org.emucalc.spectroscopy.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.schedule.ComparisonRun;
import org.emucalc.spectroscopy.schedule.Findings;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** The outcome of comparing two systems. */
public final class Comparison {
    private final List<Notion> notions;
    private final List<Direction> directions;
    private final @Nullable LimitException limit;
    private final Map<String, Object> statistics;

    Comparison(List<Notion> notions, ComparisonRun.Outcome outcome) {
        this.notions = List.copyOf(notions);
        directions = outcome.directions().stream()
                .map(findings -> direction(findings, notions))
                .toList();
        limit = outcome.limit();
        statistics = Collections.unmodifiableMap(outcome.statistics());
    }

    public Spectrum spectrum() {
        return notions.get(0).spectrum();
    }

    /** The notions that were asked about. */
    public List<Notion> notions() {
        return notions;
    }

    /** Left ≼ right. */
    public Direction leftToRight() {
        return directions.get(0);
    }

    /** Right ≼ left. All its notions are undecided if only the preorder was asked for. */
    public Direction rightToLeft() {
        return directions.get(1);
    }

    /** The notions that hold both ways. */
    public List<Notion> equivalences() {
        return leftToRight().holds().stream()
                .filter(rightToLeft().holds()::contains)
                .toList();
    }

    /** The limit that left something open, if any did. */
    public Optional<LimitException> limit() {
        return Optional.ofNullable(limit);
    }

    /** The engine and the work done, as {@code --stats} prints them. */
    public Map<String, Object> statistics() {
        return statistics;
    }

    /** Unless the budgets are exact, a formula is left out if another refutes all that it does. */
    private static Direction direction(Findings findings, List<Notion> asked) {
        List<Distinction> distinctions = new ArrayList<>();
        findings.formulas()
                .forEach((formula, price) -> distinctions.add(new Distinction(
                        formula,
                        price,
                        asked.stream()
                                .filter(notion -> price.isWithin(notion.coordinate()))
                                .toList())));
        distinctions.sort(Comparator.comparing(Distinction::price));
        boolean exact = findings.exactBudgets().isPresent();
        for (int i = distinctions.size() - 1; i >= 0 && !exact; i--) {
            Distinction candidate = distinctions.remove(i);
            boolean covered = candidate.refutes().isEmpty()
                    || distinctions.stream().anyMatch(other -> other.refutes().containsAll(candidate.refutes()));
            if (!covered) distinctions.add(i, candidate);
        }
        List<Price> budgets = findings.exactBudgets()
                .orElseGet(() -> distinctions.stream().map(Distinction::price).toList());
        return new Direction(
                asked.stream().filter(findings::holds).toList(), findings.undecided(), distinctions, budgets, exact);
    }
}
