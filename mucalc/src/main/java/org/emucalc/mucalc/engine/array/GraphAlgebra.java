package org.emucalc.mucalc.engine.array;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.encoding.Calculator;
import org.emucalc.symbolic.term.Term;

/** Energy functions as arrays. Flat numbering has no structure that a diagram could use. */
final class GraphAlgebra implements EnergyAlgebra<Credits>, CreditArithmetic<Credits> {
    private final Graph graph;
    private final Levels levels;

    GraphAlgebra(Graph graph, Levels levels) {
        this.graph = graph;
        this.levels = levels;
    }

    @Override
    public Credits top() {
        return each(v -> 0);
    }

    @Override
    public Credits bottom() {
        return each(v -> INFINITE);
    }

    @Override
    public Credits assertion(Term term) {
        Calculator calculator = new Calculator(term);
        return each(v -> (Boolean) calculator.value(graph.valuation(v), graph.valuation(v)) ? 0 : INFINITE);
    }

    @Override
    public Credits min(Credits f, Credits g) {
        return combine(f, g, Math::min);
    }

    @Override
    public Credits max(Credits f, Credits g) {
        return combine(f, g, Math::max);
    }

    @Override
    public Credits negate(Credits f) {
        return map(f, levels::negate);
    }

    @Override
    public Credits ecpre(List<Term> guards, List<Credits> functions) {
        if (!guards.equals(List.of(Term.TRUE))) {
            throw new IllegalArgumentException("a graph has no conditions on moves");
        }
        long[] after = functions.get(0).values;
        long[] before = new long[after.length];
        for (int v = 0; v < after.length; v++) {
            boolean chooses = graph.owner(v) == Player.SYS;
            long needed = chooses ? INFINITE : 0;
            for (int edge = graph.firstEdge(v); edge < graph.firstEdge(v + 1); edge++) {
                long then = after[graph.target(edge)];
                long now = then == INFINITE ? INFINITE : Levels.pay(-graph.weight(edge), then);
                needed = chooses ? Math.min(needed, now) : Math.max(needed, now);
            }
            before[v] = levels.fit(needed);
        }
        return new Credits(before);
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
        return new GraphAlgebra(graph, new Levels(Bound.INFINITE, levels.heaviest()));
    }

    @Override
    public Credits combine(Credits f, Credits g, LongBinaryOperator numbers) {
        return each(v -> numbers.applyAsLong(f.values[v], g.values[v]));
    }

    @Override
    public long[] values(Credits f) {
        return new LongOpenHashSet(f.values).longStream().sorted().toArray();
    }

    private Credits each(IntToLongFunction credit) {
        long[] values = new long[graph.vertices()];
        Arrays.setAll(values, credit);
        return new Credits(values);
    }
}
