package org.emucalc.mucalc.controller.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.symbolic.encoding.Calculator;
import org.emucalc.symbolic.term.Term;

/** The levels along one play, worked out on plain numbers. They may be negative. */
final class Ledger {
    /** Stands for any credit at all, and is far enough from an overflow. */
    private static final long PLENTY = 4 * Bound.MAX;

    private final Game game;
    private final List<Assignment> play;

    /** For each move, what it adds to each energy, and the caps that it sets off. */
    private final List<long[]> gains = new ArrayList<>();

    private final List<List<Game.Cap>> caps = new ArrayList<>();

    Ledger(Game game, List<Assignment> play) {
        this.game = game;
        this.play = play;
        Map<Term, Calculator> calculators = new HashMap<>();
        for (int i = 1; i < play.size(); i++) {
            Assignment from = play.get(i - 1);
            Assignment to = play.get(i);
            Function<Term, Object> value =
                    term -> calculators.computeIfAbsent(term, Calculator::new).value(from::get, to::get);
            long[] gain = new long[game.energies().size()];
            for (Game.Weight weight : game.weights()) {
                if ((Boolean) value.apply(weight.condition())) {
                    gain[weight.energy()] += ((BigInteger) value.apply(weight.amount())).longValueExact();
                }
            }
            gains.add(gain);
            caps.add(game.caps().stream()
                    .filter(cap -> (Boolean) value.apply(cap.condition()))
                    .toList());
        }
    }

    /** Full batteries, and plenty where there is no bound. */
    static List<Long> full(Game game) {
        return game.energies().stream()
                .map(energy ->
                        game.isWeighted() ? Math.min(PLENTY, energy.bound().value()) : 0)
                .toList();
    }

    /** Full batteries, and where there is no bound, all that the play spends. */
    List<Long> ample() {
        long spent = gains.stream()
                .mapToLong(gain -> -Math.min(0, Arrays.stream(gain).min().orElseThrow()))
                .reduce(0, (sum, cost) -> Math.min(Bound.MAX, sum + cost));
        return full(game).stream().map(level -> level == PLENTY ? spent : level).toList();
    }

    /** The states with their levels. */
    List<StrategyGraph.Node> nodes(List<Long> credit) {
        List<StrategyGraph.Node> nodes = new ArrayList<>();
        List<Long> full = full(game);
        long[] levels = credit.stream().mapToLong(Long::longValue).toArray();
        for (int i = 0; i < play.size(); i++) {
            if (i > 0) levels = after(levels, i - 1);
            for (int k = 0; k < levels.length; k++) levels[k] = Math.min(levels[k], full.get(k));
            nodes.add(new StrategyGraph.Node(
                    i, play.get(i), Arrays.stream(levels).boxed().toList(), 0, List.of()));
        }
        return nodes;
    }

    /** The first state in which a level is negative. */
    OptionalInt runsOut(List<Long> credit) {
        return nodes(credit).stream()
                .filter(node -> node.energy().stream().anyMatch(level -> level < 0))
                .mapToInt(node -> (int) node.id())
                .findFirst();
    }

    /**
     * Whether the moves between two places, made again and again, use up any credit. Caps pass a loss from one energy to
     * another, so this is Bellman and Ford's test for a negative cycle among the energies.
     */
    boolean drains(int from, int to) {
        long[] lowest = new long[game.energies().size()];
        for (int round = 0; round < lowest.length; round++) {
            long[] levels = lowest;
            for (int move = from; move < to; move++) levels = after(levels, move);
            long[] before = lowest.clone();
            for (int k = 0; k < lowest.length; k++) lowest[k] = Math.min(lowest[k], levels[k]);
            if (Arrays.equals(before, lowest)) return false;
        }
        return true;
    }

    private long[] after(long[] levels, int move) {
        long[] after = levels.clone();
        for (Game.Cap cap : caps.get(move)) after[cap.energy()] = Math.min(after[cap.energy()], levels[cap.by()]);
        for (int k = 0; k < after.length; k++) after[k] = Math.addExact(after[k], gains.get(move)[k]);
        return after;
    }
}
