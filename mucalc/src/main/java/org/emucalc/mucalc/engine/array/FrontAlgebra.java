package org.emucalc.mucalc.engine.array;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.FrontArithmetic;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.term.Term;

/** Arrays of the Pareto fronts of several energies. */
final class FrontAlgebra extends ArrayAlgebra implements FrontArithmetic<Credits> {
    private final Fronts fronts;
    private final long[] updates;

    FrontAlgebra(ListedArena arena, Fronts fronts, Function<Term, BitSet> assertions) {
        this(arena, fronts, assertions, new LongOpenHashSet(arena.updates).toLongArray());
    }

    private FrontAlgebra(ListedArena arena, Fronts fronts, Function<Term, BitSet> assertions, long[] updates) {
        super(arena, fronts, assertions);
        this.fronts = fronts;
        this.updates = updates;
    }

    @Override
    void fold(ListedArena graph, int from, int to, long[] credits, long[] results) {
        FrontSweeps nodes = new FrontSweeps(graph, fronts, credits);
        for (int node = from; node < to; node++) {
            results[node] = nodes.leaf(nodes.fold(node));
            if (node >= graph.states) nodes.set(node, fronts.packed(results[node]));
        }
    }

    @Override
    void advance(ListedArena graph, boolean least, long[] credits, long[] atWorst, long[] atBest, long rounds) {
        new FrontSweeps(graph, fronts, credits).run(least, atWorst, atBest, rounds);
    }

    @Override
    long[] combine(long[] f, long[] g, boolean joins) {
        long neutral = joins ? Lattice.BOTTOM : Lattice.TOP;
        long[] values = new long[f.length];
        for (int i = 0; i < values.length; i++) {
            if (f[i] == g[i] || f[i] == neutral || g[i] == neutral) {
                values[i] = f[i] == neutral ? g[i] : f[i];
                continue;
            }
            arena.meter.work(16 + 2L * (fronts.packed(f[i]).length + fronts.packed(g[i]).length));
            arena.meter.require(fronts.bytes());
            values[i] = joins ? fronts.join(f[i], g[i]) : fronts.meet(f[i], g[i]);
        }
        return values;
    }

    @Override
    public FrontAlgebra withBounds(List<Bound> bounds) {
        return new FrontAlgebra(arena, fronts.within(bounds), assertions, updates);
    }

    @Override
    public ArrayAlgebra reweighted(ToLongFunction<long[]> weight, Bound bound) {
        int energies = fronts.bounds().size();
        return of(
                arena.with(update ->
                        weight.applyAsLong(Arrays.copyOf(fronts.updates().parts(update), energies))),
                bound,
                assertions);
    }

    @Override
    public Optional<FrontArithmetic<Credits>> frontArithmetic() {
        return Optional.of(this);
    }

    @Override
    public Fronts fronts() {
        return fronts;
    }

    @Override
    public EnergyAlgebra<Credits> within(List<Bound> bounds) {
        return withBounds(bounds);
    }

    @Override
    public boolean isUncapped(int energy) {
        return Arrays.stream(updates).noneMatch(update -> fronts.updates().caps(update, energy));
    }

    @Override
    public long heaviest() {
        long heaviest = 0;
        for (long update : updates) {
            heaviest = Math.max(heaviest, fronts.updates().magnitude(update));
        }
        return heaviest;
    }
}
