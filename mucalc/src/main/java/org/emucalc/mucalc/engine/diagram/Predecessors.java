package org.emucalc.mucalc.engine.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Term;

/**
 * ECpre but for the source state's weight, as a chain of fused recursions. Each of the system's undoes one part of the
 * move and takes the minimum over the bits that no later part reads. Then each of the environment's takes a maximum.
 */
final class Predecessors {
    private record Step(Diagram part, Product product) {}

    private final Arena arena;
    private final Manager manager;
    private final Scope scope;
    private final Operator join;
    private final Function<Term, Diagram> encoder;
    private final List<Step> answers = new ArrayList<>();
    private final List<Step> challenges = new ArrayList<>();
    private final Map<Term, List<Step>> guarded = new HashMap<>();

    Predecessors(Arena arena, Operator join, Operator meet, Function<Term, Diagram> encoder) {
        this.arena = arena;
        this.join = join;
        this.encoder = encoder;
        manager = arena.manager();
        scope = manager.scopes().current();
        List<BitSet> chosen = EarlyQuantification.lastReads(
                arena.sysMoves().stream().map(Arena.Effect::updates).toList(),
                arena.functions().chosen(arena.sysNext()));
        for (Arena.Effect effect : arena.sysMoves()) {
            Operator undo = manager.action(effect.undo());
            BitSet variables = chosen.get(answers.size());
            boolean primes = answers.isEmpty() && arena.functions().early().isEmpty();
            answers.add(new Step(
                    effect.updates(),
                    primes ? manager.primedProduct(undo, join, variables) : manager.product(undo, join, variables)));
        }
        List<BitSet> picked = EarlyQuantification.lastReads(
                arena.inputs().challenges(), arena.inputs().settled());
        for (Diagram part : arena.inputs().challenges()) {
            challenges.add(new Step(part, manager.product(manager.guard(), meet, picked.get(challenges.size()))));
        }
    }

    Diagram of(List<Term> guards, List<Diagram> functions) {
        Map<Integer, Diagram> first = arena.functions().early();

        Diagram answered = manager.fold(
                manager.bottom(), IntStream.range(0, guards.size()).boxed().toList(), (best, k) -> {
                    Diagram after = first.isEmpty()
                            ? functions.get(k)
                            : functions.get(k).substitute(first, true);
                    return best.apply(join, follow(guarded.computeIfAbsent(guards.get(k), this::answers), after));
                });
        return follow(challenges, answered);
    }

    private Diagram follow(List<Step> steps, Diagram start) {
        return manager.fold(start, steps, (function, step) -> step.part.apply(step.product, function));
    }

    /** The system's steps under a guard, which joins the first part, before any variable has gone. */
    private List<Step> answers(Term guard) {
        List<Step> steps = new ArrayList<>(answers);
        Step first = steps.get(0);
        Diagram condition = arena.functions().substitute(encoder.apply(guard));
        steps.set(0, new Step(scope.keep(condition.ite(first.part, manager.bottom())), first.product));
        return steps;
    }
}
