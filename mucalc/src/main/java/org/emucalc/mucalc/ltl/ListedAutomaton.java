package org.emucalc.mucalc.ltl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** A monitor whose states are listed, and numbered in binary. */
final class ListedAutomaton {
    /** What is left of the formula, and of that which was owed at the last breakpoint. */
    private record State(Diagram residue, Diagram owed) {}

    private final Task task;
    private final Manager manager;
    private final int mostStates;
    private final Numbering<State> states = new Numbering<>();

    private ListedAutomaton(Task task, int mostStates) {
        this.task = task;
        this.mostStates = mostStates;
        manager = task.progression().start.manager();
    }

    /** Throws {@link Progression.TooLarge} past the most states. */
    static Monitor of(Task task, int mostStates) {
        return new ListedAutomaton(task, mostStates).monitor();
    }

    private Monitor monitor() {
        State start = new State(task.progression().start, manager.top());
        if (!task.early() || task.restarts()) number(start);
        Map<Integer, Diagram> first = task.early() ? edges(start) : Map.of(0, manager.top());
        if (states.size() == 0) return new Monitor(List.of(), Term.TRUE, Term.FALSE, Term.TRUE);
        List<Map<Integer, Diagram>> edges = new ArrayList<>();
        while (edges.size() < states.size()) edges.add(edges(states.get(edges.size())));
        List<Variable> bits = IntStream.range(0, Integer.SIZE - Integer.numberOfLeadingZeros(states.size() - 1))
                .mapToObj(task::bit)
                .toList();
        List<Helper> helpers = new ArrayList<>();
        for (Variable bit : bits) {
            int mask = 1 << helpers.size();
            IntPredicate set = target -> (target & mask) != 0;
            List<Term> cases =
                    edges.stream().map(out -> task.onMove(into(out, set))).toList();
            helpers.add(new Helper(bit, task.progression().term(into(first, set)), Choice.among(bits, cases)));
        }
        return new Monitor(
                helpers,
                task.progression().term(nowhere(first)),
                Choice.among(
                        bits,
                        edges.stream().map(out -> task.onMove(nowhere(out))).toList()),
                Choice.among(
                        bits,
                        states.all().stream()
                                .map(state -> Term.of(state.owed.isTop()))
                                .toList()));
    }

    /** The guard for each target. A violation has no edge, and so leads to state 0. */
    private Map<Integer, Diagram> edges(State from) {
        Progression progression = task.progression();
        Map<Integer, Diagram> edges = new LinkedHashMap<>();
        progression.successors(from.residue).forEach((residue, guard) -> {
            if (residue.isBottom()) return;
            Map<Diagram, Diagram> debts = from.owed.isTop()
                    ? Map.of(task.owes() ? progression.owed(residue) : manager.top(), guard)
                    : progression.successors(from.owed);
            debts.forEach((owed, also) -> {
                progression.countEdge();
                Diagram both = guard.and(also);
                if (!both.isBottom()) edges.put(number(new State(residue, owed)), both);
            });
        });
        return edges;
    }

    private int number(State state) {
        int number = states.of(state);
        if (states.size() > mostStates) throw new Progression.TooLarge();
        return number;
    }

    private Diagram nowhere(Map<Integer, Diagram> edges) {
        return into(edges, target -> true).not();
    }

    private Diagram into(Map<Integer, Diagram> edges, IntPredicate targets) {
        return manager.any(edges.entrySet().stream()
                .filter(edge -> targets.test(edge.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    }
}
