package org.emucalc.mucalc.temporal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.ltl.Monitor;
import org.emucalc.mucalc.ltl.Node;
import org.emucalc.mucalc.ltl.Translation;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/** Reads the condition on the monitors' marks off a translated objective. */
final class Acceptance {
    private final Translation translation;
    private final Colouring colouring;
    private final Limits limits;
    private final Map<Node, Condition> conditions = new HashMap<>();
    private final Map<Set<Monitor>, Term> flags = new HashMap<>();
    private final List<Term> constraints = new ArrayList<>();

    Acceptance(Translation translation, Limits limits) {
        this.translation = translation;
        this.limits = limits;
        colouring = new Colouring(limits);
    }

    /** A violation that loses whatever follows becomes one of the {@link #constraints}, if {@code mayForbid} agrees. */
    Objective objective(BooleanSupplier mayForbid) {
        Node root = translation.root();
        Condition condition = conjunction(
                root.kind == Node.Kind.AND ? root.operands : List.of(root),
                monitors -> mayForbid.getAsBoolean() ? forbid(monitors) : intact(monitors));
        return translation.onWhole(() -> EmersonLei.of(condition, colouring.colours(), limits));
    }

    /** What the system's moves must satisfy besides the game's own constraints. */
    List<Term> constraints() {
        return constraints;
    }

    private Condition condition(Node formula) {
        Condition condition = conditions.get(formula);
        if (condition != null) return condition;
        if (formula.kind == Node.Kind.AND) {
            condition = conjunction(formula.operands, this::intact);
        } else if (hasMonitor(formula)) {
            condition = conjunction(List.of(formula), this::intact);
        } else {
            condition = condition(translation.not(formula)).negate();
        }
        conditions.put(formula, condition);
        return condition;
    }

    /** {@code safe} gives a stable term that says that none of some monitors is violated. */
    private Condition conjunction(List<Node> conjuncts, Function<Set<Monitor>, Term> safe) {
        List<Condition> parts = new ArrayList<>();
        Set<Monitor> fallible = new LinkedHashSet<>();
        for (Node conjunct : conjuncts) {
            if (conjunct.isTrue() || conjunct.isFalse()) {
                parts.add(colouring.settles(Term.of(conjunct.isTrue())));
            } else if (hasMonitor(conjunct)) {
                Monitor monitor = translation.monitor(conjunct);
                parts.add(colouring.recurs(monitor.goal()));
                if (!monitor.violation().or(monitor.violatedAtStart()).equals(Term.FALSE)) fallible.add(monitor);
            } else {
                parts.add(condition(conjunct));
            }
        }
        if (!fallible.isEmpty()) parts.add(colouring.settles(safe.apply(fallible)));
        return translation.onWhole(() -> colouring.all(parts));
    }

    /** One flag serves all the monitors of a conjunction. */
    private Term intact(Set<Monitor> monitors) {
        return flags.computeIfAbsent(
                monitors,
                key -> translation
                        .helper(
                                "failed",
                                any(monitors, Monitor::violatedAtStart),
                                any(monitors, Monitor::violation)::or)
                        .not());
    }

    private Term forbid(Set<Monitor> monitors) {
        monitors.forEach(monitor -> constraints.add(monitor.violation().not()));
        Term atStart = any(monitors, Monitor::violatedAtStart);
        if (!atStart.equals(Term.FALSE)) {
            constraints.add(
                    translation.helper("failed", atStart, failed -> Term.FALSE).not());
        }
        constraints.removeIf(Term.TRUE::equals);
        return Term.TRUE;
    }

    private static Term any(Set<Monitor> monitors, Function<Monitor, Term> part) {
        return Term.any(monitors.stream().map(part).toList());
    }

    private static boolean hasMonitor(Node formula) {
        return formula.kind != Node.Kind.AND && formula.kind != Node.Kind.OR && formula.isWatched();
    }
}
