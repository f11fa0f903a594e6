package org.emucalc.mucalc.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Player;

/** Def. 3.8: the energy levels multiplied into the states, under the plain Boolean μ-calculus of Def. 2.2. */
final class LevelGame {
    private final RandomGame game;
    private final int bound;
    private final int levels;

    LevelGame(RandomGame game, int bound) {
        this.game = game;
        this.bound = bound;
        levels = (int) Math.pow(bound + 1, game.energies);
    }

    /** For each state, the level vectors with which a formula holds. */
    List<List<List<Long>>> satisfying(Formula formula) {
        BitSet holds = value(formula, Map.of());
        return IntStream.range(0, game.states)
                .mapToObj(s -> IntStream.range(0, levels)
                        .filter(level -> holds.get(s * levels + level))
                        .mapToObj(this::vector)
                        .toList())
                .toList();
    }

    /** For each state, the least of those vectors. */
    List<Credit> credits(Formula formula) {
        return satisfying(formula).stream()
                .map(all -> all.stream()
                        .filter(v -> all.stream().noneMatch(w -> !w.equals(v) && isAtMost(w, v)))
                        .toList())
                .map(Credit::new)
                .toList();
    }

    private BitSet value(Formula formula, Map<String, BitSet> valuation) {
        if (formula instanceof Formula.Assertion assertion) {
            return each(p -> game.holds(assertion.term(), p / levels, 0));
        }
        if (formula instanceof Formula.Recursion recursion) return valuation.get(recursion.name());
        if (formula instanceof Formula.Not not) return complement(value(not.operand(), valuation));
        if (formula instanceof Formula.Modality modality) return modality(modality, valuation);
        if (formula instanceof Formula.Fixpoint fixpoint) {
            Map<String, BitSet> inner = new HashMap<>(valuation);
            for (BitSet iterate = each(p -> !fixpoint.least()); ; ) {
                inner.put(fixpoint.variable(), iterate);
                BitSet next = value(fixpoint.body(), inner);
                if (next.equals(iterate)) return iterate;
                iterate = next;
            }
        }
        List<Formula> operands =
                formula instanceof Formula.And and ? and.operands() : ((Formula.Or) formula).operands();
        BitSet result = each(p -> formula instanceof Formula.And);
        for (Formula operand : operands) {
            if (formula instanceof Formula.And) {
                result.and(value(operand, valuation));
            } else {
                result.or(value(operand, valuation));
            }
        }
        return result;
    }

    private BitSet modality(Formula.Modality modality, Map<String, BitSet> valuation) {
        UnaryOperator<BitSet> view = modality.player() == Player.SYS ? set -> set : this::complement;
        List<BitSet> after = modality.branches().stream()
                .map(branch -> view.apply(value(branch.then(), valuation)))
                .toList();
        return view.apply(each(p -> {
            int s = p / levels;
            for (int first = 0; first < game.states; first += game.outputs) {
                boolean answered = !game.envMove[s][first];
                for (int t = first; t < first + game.outputs && !answered; t++) {
                    int level = game.sysMove[s][t] ? move(s, t, p % levels) : -1;
                    for (int k = 0; k < after.size() && level >= 0; k++) {
                        answered |= game.holds(modality.branches().get(k).guard(), s, t)
                                && after.get(k).get(t * levels + level);
                    }
                }
                if (!answered) return false;
            }
            return true;
        }));
    }

    /** The level after a move, or -1 if the energy runs out. */
    private int move(int s, int t, int level) {
        List<Long> before = vector(level);
        int after = 0;
        for (int k = game.energies - 1; k >= 0; k--) {
            long own =
                    game.capped[k][s][t] ? Math.min(before.get(k), before.get((k + 1) % game.energies)) : before.get(k);
            if (own + game.weight[k][s][t] < 0) return -1;
            after = after * (bound + 1) + (int) Math.min(bound, own + game.weight[k][s][t]);
        }
        return after;
    }

    private List<Long> vector(int level) {
        List<Long> vector = new ArrayList<>();
        for (long rest = level; vector.size() < game.energies; rest /= bound + 1) vector.add(rest % (bound + 1));
        return vector;
    }

    private static boolean isAtMost(List<Long> a, List<Long> b) {
        return IntStream.range(0, a.size()).allMatch(k -> a.get(k) <= b.get(k));
    }

    private BitSet complement(BitSet set) {
        return each(p -> !set.get(p));
    }

    private BitSet each(IntPredicate test) {
        BitSet set = new BitSet();
        IntStream.range(0, game.states * levels).filter(test).forEach(set::set);
        return set;
    }
}
