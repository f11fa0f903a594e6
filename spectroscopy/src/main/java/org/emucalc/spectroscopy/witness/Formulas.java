package org.emucalc.spectroscopy.witness;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.emucalc.spectroscopy.logic.Hml;

/** Builds formulas with equal parts shared, simplifying wherever that keeps the meaning and does not raise the price. */
final class Formulas {
    private final Map<Hml, Hml> shared = new HashMap<>();

    Hml observe(String action, Hml then) {
        return share(Hml.observe(action, and(List.of(then))));
    }

    Hml optional(String action, Hml then) {
        return share(Hml.optional(action, then));
    }

    Hml not(Hml operand) {
        return share(Hml.not(operand));
    }

    Hml delay(Hml then) {
        return then.isTrue() || then.kind() == Hml.Kind.DELAY ? then : share(Hml.delay(then));
    }

    /** Flattens. One observation or delay stands for itself; a lone negation or branch keeps its braces. */
    Hml and(List<Hml> operands) {
        Set<Hml> conjuncts = new LinkedHashSet<>();
        for (Hml operand : operands) {
            conjuncts.addAll(operand.kind() == Hml.Kind.AND ? operand.operands() : List.of(operand));
        }
        List<Hml> branches = conjuncts.stream()
                .filter(conjunct -> conjunct.kind() == Hml.Kind.OPTIONAL)
                .toList();
        if (branches.size() > 1) {
            branches.forEach(conjuncts::remove);
            conjuncts.add(merged(branches));
        }
        if (conjuncts.isEmpty()) return Hml.TRUE;
        Hml first = conjuncts.iterator().next();
        boolean plain = conjuncts.size() == 1 && (first.kind() == Hml.Kind.OBSERVE || first.kind() == Hml.Kind.DELAY);
        return plain ? first : share(Hml.and(List.copyOf(conjuncts)));
    }

    /** The linear game continues a branching step once for each state of the defender, but the grammar has one (α)φ. */
    private Hml merged(List<Hml> branches) {
        List<Hml> continuations = branches.stream().map(Hml::operand).toList();
        boolean immediate = continuations.stream().anyMatch(then -> then.kind() == Hml.Kind.AND && !then.isTrue());
        return optional(branches.get(0).action(), immediate ? and(continuations) : delay(and(continuations)));
    }

    private Hml share(Hml formula) {
        return shared.computeIfAbsent(formula, UnaryOperator.identity());
    }
}
