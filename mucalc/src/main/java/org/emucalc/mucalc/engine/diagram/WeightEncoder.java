package org.emucalc.mucalc.engine.diagram;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.energy.Updates;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.simplify.Conjuncts;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Lays a game's weights and caps over its moves, in parts. The minimum distributes over a sum of parts as ∃ does over a
 * conjunction, but clamping at 0 does not. So each part is shifted until it only costs, and the last one, which alone
 * may clamp, takes the shifts back.
 */
final class WeightEncoder {
    /** A weight with more values than this is tabulated on legal moves only: x′ − x may have few values there. */
    private static final BigInteger WIDE = BigInteger.valueOf(4096);

    record Effects(Energies energies, List<Arena.Effect> moves, Arena.Effect source) {}

    private final Game game;
    private final Encoding encoding;
    private final Manager manager;
    private final Diagram states;
    private final UnaryOperator<Diagram> substitution;
    private final List<Game.Weight> weights;
    private final @Nullable Fronts fronts;
    private final Operator plus;

    /** Each diagram that reads next values goes through {@code substitution}. */
    WeightEncoder(Game game, Encoding encoding, Diagram states, UnaryOperator<Diagram> substitution) {
        this.game = game;
        this.encoding = encoding;
        this.states = states;
        this.substitution = substitution;
        manager = encoding.manager();
        fronts = game.energies().size() == 1
                ? null
                : Fronts.bounded(
                        game.energies().stream().map(Game.Energy::bound).toList());
        weights = fronts == null ? saturated() : game.weights();
        plus = manager.gatedSum(fronts == null ? Math::addExact : fronts.updates()::plus);
    }

    /** The parts of the system's moves that the weights make. With one energy, those of states are not among them. */
    List<Diagram> parts() {
        List<Diagram> parts = new ArrayList<>();
        for (Game.Weight weight : weights) {
            if (fronts != null) {
                Updates updates = fronts.updates();
                parts.add(amount(weight).map(amount -> updates.weight(weight.energy(), amount)));
            } else if (readsNext(weight)) {
                parts.add(amount(weight));
            }
        }
        parts.replaceAll(substitution);
        return parts;
    }

    /** Merges two parts of the system's moves, whether they are weights or constraints. */
    Diagram plus(Diagram a, Diagram b) {
        return a.apply(plus, b);
    }

    /** What the clusters of all parts do to the energy. */
    Effects effects(List<Diagram> clusters) {
        if (fronts != null) return severalEnergies(clusters, fronts);
        if (!weights.isEmpty()) return oneEnergy(clusters);
        // Credits are then 0 or ∞, and every bound gives the same ones.
        return new Effects(
                new Levels(Bound.of(0), 0),
                clusters.stream()
                        .map(cluster -> new Arena.Effect(cluster, Levels::pay))
                        .toList(),
                new Arena.Effect(states, Levels::pay));
    }

    private Effects oneEnergy(List<Diagram> clusters) {
        Diagram onState = states.ite(
                manager.total(weights.stream()
                        .filter(weight -> !readsNext(weight))
                        .map(this::amount)
                        .toList()),
                manager.bottom());
        long[] best = clusters.stream()
                .mapToLong(cluster -> finite(cluster).max().orElse(0))
                .toArray();
        long most = Arrays.stream(best).sum();
        long least = clusters.stream()
                .mapToLong(cluster -> finite(cluster).min().orElse(0))
                .sum();
        long heaviest = Math.max(
                most + finite(onState).max().orElse(0),
                -least - finite(onState).min().orElse(0));
        // Before the source's part a credit is kept less this offset. Below it all credits end as 0, or there are none,
        // so the last part of the move may clamp at 0, and 0 is reached often enough to cut the recursions short.
        long offset = Math.max(finite(onState).min().orElse(0), -most);
        best[lastWeighted(clusters)] -= most + offset;
        List<Arena.Effect> moves = new ArrayList<>();
        for (Diagram cluster : clusters) {
            long shift = best[moves.size()];
            moves.add(new Arena.Effect(mapped(cluster, weight -> shift - weight), Levels::pay));
        }
        // Odd codes, because even a cost of 0 has to check the bound.
        return new Effects(
                new Levels(game.energies().get(0).bound(), heaviest),
                moves,
                new Arena.Effect(
                        mapped(onState, weight -> 2 * (offset - weight) + 1),
                        (code, needed) -> Levels.pay(code >> 1, needed)));
    }

    private Effects severalEnergies(List<Diagram> clusters, Fronts lattice) {
        Updates updates = lattice.updates();
        Fronts unbounded = lattice.within(Collections.nCopies(game.energies().size(), Bound.INFINITE));
        int last = game.caps().isEmpty() ? lastWeighted(clusters) : clusters.size() - 1;
        List<Diagram> closing = new ArrayList<>(List.of(clusters.get(last)));
        // Caps read the levels before any weight, and each other's too, so they come last and together.
        for (Game.Cap cap : game.caps()) {
            closing.add(substitution
                    .apply(encoding.bool(cap.condition()))
                    .ite(manager.leaf(updates.cap(cap.energy(), cap.by())), manager.top()));
        }
        List<Arena.Effect> moves = new ArrayList<>();
        for (Diagram cluster : clusters) {
            if (moves.size() == last) {
                moves.add(new Arena.Effect(manager.reduce(plus, closing, manager.top()), unbounded::undo));
                continue;
            }
            long best = finite(cluster).reduce(updates::best).orElse(0);
            moves.add(new Arena.Effect(mapped(cluster, update -> updates.minus(update, best)), unbounded::undo));
            closing.add(manager.leaf(best));
        }
        // Only the source's part checks the bounds, and it would be skipped if it were 0.
        return new Effects(
                lattice,
                moves,
                new Arena.Effect(states.ite(manager.leaf(1), manager.bottom()), (code, front) -> front));
    }

    private static int lastWeighted(List<Diagram> clusters) {
        int last = clusters.size() - 1;
        while (last > 0 && finite(clusters.get(last)).allMatch(update -> update == 0)) last--;
        return last;
    }

    /** One weight for all, if they have far more values than the bound can tell apart. */
    private List<Game.Weight> saturated() {
        Bound bound = game.energies().get(0).bound();
        BigInteger many = WIDE.max(BigInteger.valueOf(bound.value()).shiftLeft(2));
        if (game.weights().stream()
                .allMatch(weight -> weight.amount().range().size().compareTo(many) <= 0)) {
            return game.weights();
        }
        Term sum = Term.sum(game.weights().stream().map(Game.Weight::gain).toList());
        return List.of(new Game.Weight(0, sum.min(Term.of(bound.value())).max(Term.of(-bound.value() - 1)), Term.TRUE));
    }

    private Diagram amount(Game.Weight weight) {
        return manager.scoped(() -> tabulate(weight));
    }

    private Diagram tabulate(Game.Weight weight) {
        Term amount = weight.amount();
        Diagram applies = encoding.bool(weight.condition())
                .and(encoding.domain(amount.currentReads()))
                .and(encoding.domain(amount.nextReads()).prime());
        boolean wide = readsNext(weight) && amount.range().size().compareTo(WIDE) > 0;
        return encoding.integer(amount, wide ? applies.and(legal(amount)) : applies);
    }

    /** The constraints that bear on the next values that a term reads, directly or through others. */
    private Diagram legal(Term term) {
        List<Term> rest = new ArrayList<>();
        for (Player player : Player.values()) {
            rest.addAll(Conjuncts.of(game.side(player).transitions()));
        }
        Set<Variable> reached = new HashSet<>(term.nextReads());
        List<Term> bearing = new ArrayList<>();
        for (int before = -1; before < bearing.size(); ) {
            before = bearing.size();
            for (Term constraint : List.copyOf(rest)) {
                if (!constraint.nextReads().isEmpty() && Collections.disjoint(reached, constraint.nextReads())) {
                    continue;
                }
                reached.addAll(constraint.nextReads());
                bearing.add(constraint);
                rest.remove(constraint);
            }
        }
        return manager.all(encoding.bools(bearing));
    }

    private static boolean readsNext(Game.Weight weight) {
        return !weight.amount().nextReads().isEmpty()
                || !weight.condition().nextReads().isEmpty();
    }

    private static Diagram mapped(Diagram updates, LongUnaryOperator change) {
        return updates.map(update -> update == Lattice.BOTTOM ? update : change.applyAsLong(update));
    }

    private static LongStream finite(Diagram updates) {
        return Arrays.stream(updates.leaves()).filter(update -> update != Lattice.BOTTOM);
    }
}
