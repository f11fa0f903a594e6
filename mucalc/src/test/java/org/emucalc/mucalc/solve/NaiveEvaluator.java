package org.emucalc.mucalc.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Player;

/** Def. 3.2 and 3.3, state by state, for one energy. */
record NaiveEvaluator(RandomGame game, long bound) {
    private static final long INF = Long.MAX_VALUE;

    List<Credit> credits(Formula formula) {
        return Arrays.stream(value(formula, Map.of()))
                .mapToObj(v -> v == INF ? Credit.INFINITE : Credit.of(v))
                .toList();
    }

    private long[] value(Formula formula, Map<String, long[]> valuation) {
        if (formula instanceof Formula.Assertion assertion) {
            return each(s -> game.holds(assertion.term(), s, 0) ? 0 : INF);
        }
        if (formula instanceof Formula.Recursion recursion) return valuation.get(recursion.name());
        if (formula instanceof Formula.Not not) return negate(value(not.operand(), valuation));
        if (formula instanceof Formula.And and) return combine(and.operands(), valuation, 0, Math::max);
        if (formula instanceof Formula.Or or) return combine(or.operands(), valuation, INF, Math::min);
        if (formula instanceof Formula.Modality modality) return modality(modality, valuation);
        Formula.Fixpoint fixpoint = (Formula.Fixpoint) formula;
        Map<String, long[]> inner = new HashMap<>(valuation);
        for (long[] iterate = each(s -> fixpoint.least() ? INF : 0); ; ) {
            inner.put(fixpoint.variable(), iterate);
            long[] next = value(fixpoint.body(), inner);
            if (Arrays.equals(next, iterate)) return iterate;
            iterate = next;
        }
    }

    private long[] modality(Formula.Modality modality, Map<String, long[]> valuation) {
        UnaryOperator<long[]> view = modality.player() == Player.SYS ? f -> f : this::negate;
        List<long[]> after = modality.branches().stream()
                .map(branch -> view.apply(value(branch.then(), valuation)))
                .toList();
        return view.apply(each(s -> {
            long worst = 0;
            for (int input = 0; input < game.inputs; input++) {
                long best = INF;
                for (int t = input * game.outputs; t < (input + 1) * game.outputs; t++) {
                    for (int k = 0; k < after.size(); k++) {
                        boolean offered = game.holds(modality.branches().get(k).guard(), s, t);
                        best = Math.min(best, ec(s, t, offered ? after.get(k)[t] : INF));
                    }
                }
                worst = Math.max(worst, best);
            }
            return worst;
        }));
    }

    private long ec(int s, int t, long e) {
        if (!game.envMove[s][t]) return 0;
        if (e == INF || !game.sysMove[s][t] || e - game.weight[0][s][t] > bound) return INF;
        return Math.max(0, e - game.weight[0][s][t]);
    }

    private long[] negate(long[] f) {
        return each(s -> f[s] == 0 ? INF : f[s] == INF ? 0 : bound + 1 - f[s]);
    }

    private long[] combine(
            List<Formula> operands, Map<String, long[]> valuation, long neutral, LongBinaryOperator operator) {
        List<long[]> values =
                operands.stream().map(operand -> value(operand, valuation)).toList();
        return each(s -> values.stream().mapToLong(f -> f[s]).reduce(neutral, operator));
    }

    private long[] each(IntToLongFunction function) {
        return IntStream.range(0, game.states).mapToLong(function).toArray();
    }
}
