package org.emucalc.mucalc.engine.array;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** Arrays of the credits of one energy. */
final class LevelAlgebra extends ArrayAlgebra implements CreditArithmetic<Credits> {
    private final Levels levels;
    private @Nullable LevelAlgebra unbounded;

    LevelAlgebra(ListedArena arena, Levels levels, Function<Term, BitSet> assertions) {
        super(arena, levels, assertions);
        this.levels = levels;
    }

    /** The credit of one node, given those of its targets. */
    static long fold(ListedArena graph, int node, long[] credits, long bound) {
        boolean isMin = graph.isMin[node];
        long needed = isMin ? INFINITE : 0;
        for (int edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
            long then = credits[graph.targets[edge]];
            long now = then == INFINITE ? INFINITE : Levels.pay(-graph.updates[edge], then);
            if (isMin ? now < needed : now > needed) needed = now;
        }
        return needed > bound ? INFINITE : needed;
    }

    @Override
    void fold(ListedArena graph, int from, int to, long[] credits, long[] results) {
        long bound = levels.bound().value();
        for (int node = from; node < to; node++) results[node] = fold(graph, node, credits, bound);
        graph.meter.work(to - from + (long) graph.first[to] - graph.first[from]);
    }

    @Override
    void advance(ListedArena graph, boolean least, long[] credits, long[] atWorst, long[] atBest, long rounds) {
        long bound = levels.bound().value();
        for (int node = graph.states; node < graph.nodes; node++) {
            credits[node] =
                    Math.min(fold(graph, node, credits, bound), node < atWorst.length ? atWorst[node] : INFINITE);
        }
        long effort = rounds * (graph.nodes + (long) graph.edges());
        if (least) {
            new LabelCorrection(graph, credits, atWorst, atBest, bound).run(effort);
        } else {
            new Lifting(graph, credits, atWorst, bound).run(atBest, effort);
        }
    }

    @Override
    long[] combine(long[] f, long[] g, boolean joins) {
        int first = Arrays.mismatch(f, g);
        if (first < 0) return f;
        boolean takesF = (f[first] < g[first]) == joins;
        long[] kept = takesF ? f : g;
        long[] other = takesF ? g : f;
        int at = first;
        while (at < kept.length && (joins ? kept[at] <= other[at] : kept[at] >= other[at])) at++;
        if (at == kept.length) return kept;
        long[] values = kept.clone();
        for (; at < values.length; at++) {
            if ((other[at] < values[at]) == joins) values[at] = other[at];
        }
        return values;
    }

    @Override
    public boolean isBelow(Credits f, Credits g) {
        for (int state = 0; state < f.values.length; state++) {
            if (g.values[state] > f.values[state]) return false;
        }
        return true;
    }

    @Override
    public LevelAlgebra withBounds(List<Bound> bounds) {
        return new LevelAlgebra(arena, new Levels(bounds.get(0), levels.heaviest()), assertions);
    }

    @Override
    public ArrayAlgebra reweighted(ToLongFunction<long[]> weight, Bound bound) {
        return of(arena.with(own -> weight.applyAsLong(new long[] {own})), bound, assertions);
    }

    @Override
    public Optional<CreditArithmetic<Credits>> arithmetic() {
        return levels.heaviest() > 0 ? Optional.of(this) : Optional.empty();
    }

    @Override
    public Bound bound() {
        return levels.bound();
    }

    @Override
    public long heaviest() {
        return levels.heaviest();
    }

    @Override
    public EnergyAlgebra<Credits> unbounded() {
        if (unbounded == null) unbounded = withBounds(List.of(Bound.INFINITE));
        return unbounded;
    }
}
