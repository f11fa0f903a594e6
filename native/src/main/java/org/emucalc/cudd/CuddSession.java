package org.emucalc.cudd;

import static info.scce.addlib.cudd.DD_AOP.Cudd_addMaximum;
import static info.scce.addlib.cudd.DD_AOP.Cudd_addMinimum;
import static info.scce.addlib.cudd.DD_AOP.Cudd_addMinus;
import static info.scce.addlib.cudd.DD_AOP.Cudd_addPlus;
import static info.scce.addlib.cudd.DD_AOP.Cudd_addThreshold;
import static info.scce.addlib.cudd.DD_AOP.Cudd_addTimes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.Handle;
import org.emucalc.mucalc.engine.diagram.Arena;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;
import org.emucalc.symbolic.term.Term;

/** ECpre composed from CUDD's stock operators. ∞ is a number so large that no weight brings it within the bound. */
final class CuddSession implements Backend.Session {
    private static final double INFINITE = 2e15;

    /** A credit at which no cost is clamped. */
    private static final long AMPLE = 1L << 52;

    private final EncodedGame game;
    private final Manager manager;
    private final Adds adds;
    private final Scope scope;

    /** CUDD's indices are the manager's levels, which stay as they are from here on. */
    private final int[] ownVariables;

    private final int[] prime;
    private final Handle zero;
    private final Handle infinite;
    private final Handle pastBound;
    private final Handle envMoves;
    private final Handle envCanMove;
    private final Handle moveCosts;
    private final Handle stateCosts;
    private final Map<Term, Handle> conditions = new HashMap<>();

    CuddSession(EncodedGame game, Adds adds) {
        this.game = game;
        this.adds = adds;
        scope = adds.scopes().current();
        Arena arena = game.wholeArena();
        manager = arena.manager();
        manager.setReordering(false);
        ownVariables = new int[2 * manager.bits()];
        prime = IntStream.range(0, ownVariables.length).map(level -> level ^ 1).toArray();
        try {
            for (int variable = 0; variable < ownVariables.length; variable++) {
                ownVariables[manager.level(variable)] = variable;
            }
            if (ownVariables.length > 0) adds.variable(ownVariables.length - 1);
            zero = adds.constant(0);
            infinite = adds.constant(INFINITE);
            pastBound = adds.constant(((Levels) arena.energies()).bound().value() + 1.0);
            envMoves = copy(arena.inputs().moves().get(0), truth -> truth == Lattice.TOP ? 1 : 0);
            envCanMove = copy(arena.envStuck(), stuck -> stuck == Lattice.TOP ? 0 : 1);
            moveCosts = costs(arena.sysMoves().get(0));
            stateCosts = costs(arena.source());
        } catch (RuntimeException | Error e) {
            adds.close();
            throw e;
        }
    }

    @Override
    public Scopes scopes() {
        return adds.scopes();
    }

    @Override
    public Handle top() {
        return zero;
    }

    @Override
    public Handle bottom() {
        return infinite;
    }

    @Override
    public Handle assertion(Term term) {
        return conditions.computeIfAbsent(
                term,
                key -> scope.keep(copy(game.encoding().bool(term), truth -> truth == Lattice.TOP ? 0 : INFINITE)));
    }

    @Override
    public Handle min(Handle f, Handle g) {
        return adds.apply(Cudd_addMinimum, f, g);
    }

    @Override
    public Handle max(Handle f, Handle g) {
        return adds.apply(Cudd_addMaximum, f, g);
    }

    @Override
    public Handle negate(Handle f) {
        return fit(adds.apply(Cudd_addMinus, pastBound, f));
    }

    @Override
    public Handle ecpre(List<Term> guards, List<Handle> functions) {
        Handle after = infinite;
        for (int k = 0; k < guards.size(); k++) {
            after = min(after, max(assertion(guards.get(k)), adds.permute(functions.get(k), prime)));
        }
        Handle answered = adds.fold(
                Cudd_addMinimum,
                adds.apply(Cudd_addPlus, moveCosts, after),
                indices(game.arena().sysNext()));
        Handle legal = adds.apply(Cudd_addTimes, envMoves, min(max(answered, zero), infinite));
        Handle worst =
                adds.fold(Cudd_addMaximum, legal, indices(game.arena().inputs().next()));
        return adds.apply(Cudd_addTimes, envCanMove, fit(adds.apply(Cudd_addPlus, stateCosts, worst)));
    }

    @Override
    public Diagram export(Handle function) {
        return adds.rebuild(
                function,
                credit -> manager.leaf(credit == INFINITE ? Lattice.BOTTOM : (long) credit),
                (index, low, high) -> manager.variable(ownVariables[index]).ite(high, low));
    }

    @Override
    public void close() {
        adds.close();
    }

    /** Clamps at 0, and turns what exceeds the bound into ∞. */
    private Handle fit(Handle f) {
        Handle excess = adds.apply(Cudd_addTimes, adds.apply(Cudd_addThreshold, f, pastBound), infinite);
        return min(max(f, excess), infinite);
    }

    private Handle costs(Arena.Effect effect) {
        return copy(
                effect.updates(),
                update -> update == Lattice.BOTTOM
                        ? INFINITE
                        : (double) (effect.undo().applyAsLong(update, AMPLE) - AMPLE));
    }

    /** From the bottom of the order up, where cofactors merge the most. */
    private int[] indices(BitSet variables) {
        return variables.stream()
                .map(variable -> -manager.level(variable))
                .sorted()
                .map(level -> -level)
                .toArray();
    }

    private Handle copy(Diagram diagram, LongToDoubleFunction leaves) {
        return scopes().call(() -> diagram.fold(
                leaf -> adds.constant(leaves.applyAsDouble(leaf)),
                (variable, low, high) -> adds.ite(adds.variable(manager.level(variable)), high, low)));
    }
}
