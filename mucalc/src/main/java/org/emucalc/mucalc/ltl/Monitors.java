package org.emucalc.mucalc.ltl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Builds the smallest of several monitors for a formula in Π₂. */
final class Monitors {
    private static final int MOST_STATES = 10_000;
    private static final long MOST_STEPS = 10_000_000;

    /** A monitor that is at hand is worth only this much work to better, unless it has many bits. */
    private static final long STEPS_TO_IMPROVE = 200_000;

    private static final int MANY_BITS = 32;

    /** Numbered states make worse diagrams than one bit for each clause, so they must save many bits or be few. */
    private static final int FEW_STATES = 32;

    private static final int STATES_PER_BIT = 4;

    private final Nodes nodes;
    private final Manager manager;
    private final Map<List<Term>, Term> built = new HashMap<>();

    Monitors(Nodes nodes, Limits limits) {
        this.nodes = nodes;
        manager = new Manager(limits);
        manager.setReordering(false);
    }

    Monitor of(Node formula, String name) {
        Monitor monitor = manager.scoped(
                () -> formula.isInfinitelyOften() ? recurring(formula, name) : smallest(formula, name, false));
        monitor.helpers().forEach(helper -> built.putIfAbsent(key(helper.initial(), helper.next()), helper.variable()));
        return monitor;
    }

    private Optional<Term> existing(Term initial, Term next) {
        return Optional.ofNullable(built.get(key(initial, next)));
    }

    private List<Term> key(Term initial, Term next) {
        return List.of(nodes.shared(initial), nodes.shared(next));
    }

    private Monitor recurring(Node formula, String name) {
        Node event = formula.left().right();
        if (event.kind == Node.Kind.ATOM && !event.readsNext) {
            return new Monitor(List.of(), Term.FALSE, Term.FALSE, event.term);
        }
        // G F a holds if a monitor of G !a that starts afresh after each violation is violated again and again.
        Monitor never = smallest(nodes.not(formula.left()), name, true);
        Variable seen = new Variable(name + "_seen", Type.bool());
        List<Helper> helpers = new ArrayList<>(never.helpers());
        helpers.add(new Helper(seen, Term.FALSE, never.violation()));
        return new Monitor(helpers, Term.FALSE, Term.FALSE, seen);
    }

    /** Reading moves can save bits for X. Where it saves none, reading states early is better. */
    private Monitor smallest(Node formula, String name, boolean restarts) {
        Node onMoves = nodes.onMoves(formula);
        Optional<Monitor> late = onMoves.readsNext
                ? monitor(onMoves.recurrence ? onMoves : formula, name, restarts, MOST_STEPS)
                : Optional.empty();
        int bits = late.map(monitor -> monitor.helpers().size()).orElse(Integer.MAX_VALUE);
        Optional<Monitor> early = formula.readsNext || bits == 0
                ? Optional.empty()
                : monitor(formula, name, restarts, late.isPresent() ? STEPS_TO_IMPROVE : MOST_STEPS);
        return early.filter(monitor -> monitor.helpers().size() <= bits)
                .or(() -> late)
                .orElseThrow(
                        () -> new LimitException(LimitException.Kind.SIZE, "its monitor has too many states or edges"));
    }

    private Optional<Monitor> monitor(Node formula, String name, boolean restarts, long steps) {
        return manager.within(steps, () -> new Progression(formula, nodes, manager))
                .map(progression ->
                        new Task(progression, name, !formula.readsNext, !formula.safety, restarts, this::existing))
                .flatMap(task -> monitor(task, steps));
    }

    private Optional<Monitor> monitor(Task task, long steps) {
        Optional<Monitor> subsets = attempt(task, steps, () -> SubsetAutomaton.of(task));
        if (subsets.isEmpty()) return attempt(task, steps, () -> ListedAutomaton.of(task, MOST_STATES));
        int bits = subsets.get().helpers().size();
        if (bits == 0) return subsets;
        int most = (int) Math.min(Math.pow(2, bits - 1), Math.max(FEW_STATES, STATES_PER_BIT * bits));
        return attempt(task, bits > MANY_BITS ? steps : STEPS_TO_IMPROVE, () -> ListedAutomaton.of(task, most))
                .or(() -> subsets);
    }

    private Optional<Monitor> attempt(Task task, long steps, Supplier<Monitor> construction) {
        task.progression().restart();
        try {
            return manager.within(steps, construction);
        } catch (Progression.TooLarge e) {
            return Optional.empty();
        }
    }
}
