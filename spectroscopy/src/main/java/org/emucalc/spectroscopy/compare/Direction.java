package org.emucalc.spectroscopy.compare;

import java.util.List;
import java.util.Optional;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;

/**
 * Which preorders relate one system to another. Each notion that was asked about holds, is undecided, or is refuted by
 * a distinction.
 *
 * @param budgets the least prices among the distinctions; if {@code exact}, among all distinguishing formulas
 */
public record Direction(
        List<Notion> holds,
        List<Notion> undecided,
        List<Distinction> distinctions,
        List<Price> budgets,
        boolean exact) {
    public Direction {
        holds = List.copyOf(holds);
        undecided = List.copyOf(undecided);
        distinctions = List.copyOf(distinctions);
        budgets = List.copyOf(budgets);
    }

    /** A formula that refutes a notion, if it fails. */
    public Optional<Distinction> against(Notion notion) {
        return distinctions.stream()
                .filter(distinction -> distinction.refutes().contains(notion))
                .findFirst();
    }
}
