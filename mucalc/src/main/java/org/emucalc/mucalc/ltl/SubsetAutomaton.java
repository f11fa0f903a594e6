package org.emucalc.mucalc.ltl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * A monitor with a bit for each clause that a residue can have: a subset construction that lists no subsets. A clause
 * that must come true in finite time has a second bit, for the breakpoint of [MiyanoHayashi84].
 */
final class SubsetAutomaton {
    private static final int MOST_CLAUSES = 1000;

    private final Task task;
    private final Progression progression;
    private final Diagram falsity;

    /** For each clause, the guard on which it calls for each other one. The empty clause is a violation. */
    private final Map<Diagram, Map<Diagram, Diagram>> edges = new LinkedHashMap<>();

    /** Whether each clause is called for, and whether it is owed. */
    private final Map<Diagram, Term> active = new LinkedHashMap<>();

    private final Map<Diagram, Term> owed = new LinkedHashMap<>();
    private final Set<Diagram> borrowed = new HashSet<>();
    private int bits;

    private SubsetAutomaton(Task task) {
        this.task = task;
        progression = task.progression();
        falsity = progression.start.manager().bottom();
    }

    /** Throws {@link Progression.TooLarge} past the most clauses. */
    static Monitor of(Task task) {
        return new SubsetAutomaton(task).monitor();
    }

    private Monitor monitor() {
        Map<Diagram, Term> start = new LinkedHashMap<>();
        progression.clauses(progression.start).forEach(clause -> start.put(clause, Term.TRUE));
        explore(start.keySet());
        Map<Diagram, Term> first = task.early() ? step(start, progression::term) : start;
        declare(start.keySet(), first);
        Map<Diagram, Term> next = step(active, task::onMove);
        Map<Diagram, Term> stillOwed = step(owed, task::onMove);
        Term violation = next.getOrDefault(falsity, Term.FALSE);
        Term violatedAtStart = first.getOrDefault(falsity, Term.FALSE);
        Term settled = Term.any(List.copyOf(owed.values())).not();
        List<Helper> helpers = new ArrayList<>();
        active.forEach((clause, value) -> {
            Term initially = first.getOrDefault(clause, Term.FALSE);
            Term then = next.getOrDefault(clause, Term.FALSE);
            if (value instanceof Variable bit && !borrowed.contains(clause)) {
                helpers.add(
                        task.restarts()
                                ? new Helper(bit, initially.and(violatedAtStart.not()), then.and(violation.not()))
                                : new Helper(bit, initially, then));
            }
            if (owed.get(clause) instanceof Variable bit) {
                helpers.add(new Helper(
                        bit, initially, Choice.of(settled, then, stillOwed.getOrDefault(clause, Term.FALSE))));
            }
        });
        return new Monitor(helpers, violatedAtStart, violation, settled);
    }

    private void explore(Set<Diagram> start) {
        for (Deque<Diagram> pending = new ArrayDeque<>(start); !pending.isEmpty(); ) {
            Diagram clause = pending.remove();
            if (edges.containsKey(clause) || clause.isBottom()) continue;
            if (edges.size() == MOST_CLAUSES) throw new Progression.TooLarge();
            Map<Diagram, Diagram> out = new LinkedHashMap<>();
            progression.successors(clause).forEach((residue, guard) -> {
                for (Diagram target : progression.clauses(residue)) out.merge(target, guard, Diagram::or);
            });
            edges.put(clause, out);
            pending.addAll(out.keySet());
        }
    }

    /** A clause needs no bit if it is there all along, or is gone once the initial values are set. */
    private void declare(Set<Diagram> start, Map<Diagram, Term> first) {
        Map<Diagram, List<Diagram>> sources = new HashMap<>();
        edges.forEach((clause, out) -> out.keySet()
                .forEach(target -> sources.computeIfAbsent(target, key -> new ArrayList<>())
                        .add(clause)));
        edges.forEach((clause, out) -> {
            if (task.early() && !task.restarts() && !sources.containsKey(clause)) return;
            Diagram stays = out.getOrDefault(clause, falsity).or(out.getOrDefault(falsity, falsity));
            Optional<Term> known = start.contains(clause) && stays.isTop()
                    ? Optional.of(Term.TRUE)
                    : twin(clause, sources.getOrDefault(clause, List.of()), first.getOrDefault(clause, Term.FALSE));
            if (known.isPresent()) borrowed.add(clause);
            active.put(clause, known.orElseGet(() -> task.bit(bits++)));
            if (task.owes() && progression.owed(clause).equals(clause)) owed.put(clause, task.bit(bits++));
        });
    }

    /** Formulas that wait for the same event with X can share one chain of bits. */
    private Optional<Term> twin(Diagram clause, List<Diagram> sources, Term initial) {
        Term source = sources.size() == 1 && !task.restarts() ? active.get(sources.get(0)) : null;
        if (source == null) return Optional.empty();
        Term next = requireNonNull(
                step(Map.of(sources.get(0), source), task::onMove).get(clause));
        return task.existing().apply(initial, next);
    }

    private Map<Diagram, Term> step(Map<Diagram, Term> from, Function<Diagram, Term> letter) {
        Map<Diagram, List<Term>> causes = new LinkedHashMap<>();
        from.forEach((clause, present) -> edges.getOrDefault(clause, Map.of())
                .forEach((target, guard) -> causes.computeIfAbsent(target, key -> new ArrayList<>())
                        .add(present.and(letter.apply(guard)))));
        Map<Diagram, Term> next = new LinkedHashMap<>();
        causes.forEach((target, terms) -> next.put(target, Term.any(terms)));
        return next;
    }
}
