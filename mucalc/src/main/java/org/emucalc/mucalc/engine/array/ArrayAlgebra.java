package org.emucalc.mucalc.engine.array;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.WorkList;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.simplify.Equation;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** Energy functions as arrays, with a credit for each state of a {@link ListedArena}. */
public abstract class ArrayAlgebra implements EnergyAlgebra<Credits>, WorkList<Credits> {
    final ListedArena arena;
    final Energies energies;
    final Function<Term, BitSet> assertions;
    private final Credits top;
    private final Credits bottom;

    /** The last ECpre with no guard. Each goal asks for that of the outer fixpoint several times. */
    private @Nullable Credits lastOperand;

    private @Nullable Credits lastResult;

    ArrayAlgebra(ListedArena arena, Energies energies, Function<Term, BitSet> assertions) {
        this.arena = arena;
        this.energies = energies;
        this.assertions = assertions;
        top = new Credits(new long[arena.states]);
        bottom = new Credits(new long[arena.states]);
        Arrays.fill(bottom.values, Lattice.BOTTOM);
    }

    /** The algebra of a game with these bounds, in which {@code assertions} gives the states that satisfy a term. */
    public static ArrayAlgebra of(ListedArena arena, Bound bound, Function<Term, BitSet> assertions) {
        long heaviest = 0;
        for (int edge = 0; edge < arena.edges(); edge++) heaviest = Math.max(heaviest, Math.abs(arena.updates[edge]));
        return new LevelAlgebra(arena, new Levels(bound, heaviest), assertions);
    }

    /** The same for several energies. */
    public static ArrayAlgebra of(ListedArena arena, Fronts fronts, Function<Term, BitSet> assertions) {
        return new FrontAlgebra(arena, fronts, assertions);
    }

    public Energies energies() {
        return energies;
    }

    /** The same game with other bounds. */
    public abstract ArrayAlgebra withBounds(List<Bound> bounds);

    /** The game of one energy, in which each move weighs a function of its weights here. It has no caps. */
    public abstract ArrayAlgebra reweighted(ToLongFunction<long[]> weight, Bound bound);

    /** Works out the credits of the nodes in a range, from those of their targets. The two arrays may be one. */
    abstract void fold(ListedArena graph, int from, int to, long[] credits, long[] results);

    /**
     * As {@link WorkList#advance}, on the credits of all nodes.
     *
     * @param atWorst for the first nodes; the others have no such limit
     * @param atBest for the states
     */
    abstract void advance(ListedArena graph, boolean least, long[] credits, long[] atWorst, long[] atBest, long rounds);

    abstract long[] combine(long[] f, long[] g, boolean joins);

    @Override
    public Credits top() {
        return top;
    }

    @Override
    public Credits bottom() {
        return bottom;
    }

    @Override
    public Credits assertion(Term term) {
        if (term.equals(Term.TRUE)) return top;
        BitSet holding = assertions.apply(term);
        long[] values = bottom.values.clone();
        for (int state = holding.nextSetBit(0); state >= 0; state = holding.nextSetBit(state + 1)) {
            values[state] = Lattice.TOP;
        }
        return new Credits(values);
    }

    @Override
    public Credits min(Credits f, Credits g) {
        return combine(f, g, true);
    }

    @Override
    public Credits max(Credits f, Credits g) {
        return combine(f, g, false);
    }

    /** Returns an operand where it can, since a formula keeps a function for each of its subformulas. */
    @SuppressWarnings("ReferenceEquality")
    private Credits combine(Credits f, Credits g, boolean joins) {
        Credits neutral = joins ? bottom : top;
        Credits absorbing = joins ? top : bottom;
        if (f == g || g == neutral || f == absorbing) return f;
        if (f == neutral || g == absorbing) return g;
        arena.meter.work(arena.states / 4);
        long[] values = combine(f.values, g.values, joins);
        return values == f.values ? f : values == g.values ? g : new Credits(values);
    }

    /** Combines two functions state by state. */
    public Credits combine(Credits f, Credits g, LongBinaryOperator leaves) {
        long[] values = new long[arena.states];
        for (int state = 0; state < values.length; state++) {
            values[state] = leaves.applyAsLong(f.values[state], g.values[state]);
        }
        arena.meter.work(values.length);
        return new Credits(values);
    }

    /** The leaves that occur, in ascending order. */
    public long[] values(Credits f) {
        arena.meter.work(4L * arena.states);
        LongOpenHashSet values = new LongOpenHashSet();
        for (long value : f.values) values.add(value);
        return values.longStream().sorted().toArray();
    }

    @Override
    public Credits negate(Credits f) {
        return combine(f, f, (leaf, same) -> energies.negate(leaf));
    }

    @Override
    public Credits ecpre(List<Term> guards, List<Credits> functions) {
        for (int k = 0; k < guards.size(); k++) {
            if (!arena.knows(guards.get(k))) return byCases(guards, functions, k);
        }
        boolean unguarded = guards.size() == 1 && guards.get(0).equals(Term.TRUE);
        if (unguarded && lastResult != null && functions.get(0).equals(lastOperand)) return lastResult;
        long[] before = new long[arena.states];
        fold(arena, 0, arena.states, choices(guards, functions), before);
        lastOperand = unguarded ? functions.get(0) : null;
        lastResult = shared(before, functions);
        return lastResult;
    }

    /** For a guard that the edges do not know of, which must be a condition on the source state. */
    private Credits byCases(List<Term> guards, List<Credits> functions, int unknown) {
        Term guard = guards.get(unknown);
        if (!guard.nextReads().isEmpty()) throw new IllegalArgumentException("the moves were not listed for " + guard);
        List<Term> open = new ArrayList<>(guards);
        open.set(unknown, Term.TRUE);
        List<Credits> barred = new ArrayList<>(functions);
        barred.set(unknown, bottom);
        return min(max(assertion(guard), ecpre(open, functions)), ecpre(open, barred));
    }

    /** The credits of all nodes but the states, which keep those of the operands. */
    private long[] choices(List<Term> guards, List<Credits> functions) {
        long[] best = null;
        for (int k = 0; k < guards.size(); k++) {
            long[] own = extended(arena.under(List.of(guards.get(k))), functions.get(k));
            best = best == null ? own : combine(best, own, true);
        }
        return best == null ? extended(arena, bottom) : best;
    }

    private long[] extended(ListedArena graph, Credits function) {
        if (graph.nodes == graph.states) return function.values;
        long[] credits = Arrays.copyOf(function.values, graph.nodes);
        fold(graph, graph.states, graph.nodes, credits, credits);
        return credits;
    }

    @Override
    public Optional<WorkList<Credits>> workList() {
        return Optional.of(this);
    }

    @Override
    public Credits advance(Equation<Credits> equation, Credits start, long rounds) {
        List<Term> recurring = new ArrayList<>();
        List<Term> leaving = new ArrayList<>();
        List<Credits> constants = new ArrayList<>();
        for (int k = 0; k < equation.guards().size(); k++) {
            if (!arena.knows(equation.guards().get(k))) return start;
            Credits constant = equation.operands().get(k).orElse(null);
            (constant == null ? recurring : leaving).add(equation.guards().get(k));
            if (constant != null) constants.add(constant);
        }
        long[] atWorst = equation.atWorst().values;
        if (!leaving.isEmpty()) {
            if (!arena.isLabelled()) return start;
            // What a choice gets by leaving the fixpoint is the worst that it can come to.
            atWorst = choices(leaving, constants).clone();
            System.arraycopy(equation.atWorst().values, 0, atWorst, 0, arena.states);
            Arrays.fill(atWorst, arena.states, arena.firstChoice, Lattice.BOTTOM);
        }
        long[] credits = Arrays.copyOf(start.values, arena.nodes);
        advance(arena.under(recurring), equation.least(), credits, atWorst, equation.atBest().values, rounds);
        return shared(
                arena.nodes == arena.states ? credits : Arrays.copyOf(credits, arena.states),
                List.of(start, equation.atBest()));
    }

    /** Near a fixpoint many functions are equal, and each takes much memory. */
    private static Credits shared(long[] values, List<Credits> known) {
        for (Credits function : known) {
            if (Arrays.equals(values, function.values)) return function;
        }
        return new Credits(values);
    }
}
