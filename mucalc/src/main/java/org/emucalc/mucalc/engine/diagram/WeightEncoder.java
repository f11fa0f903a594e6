package org.emucalc.mucalc.engine.diagram;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.energy.Updates;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;

/** Lays a game's weights and caps over its moves. */
final class WeightEncoder {
    /** A weight with more values than this is tabulated on legal moves only: x′ − x may have few values there. */
    private static final BigInteger WIDE = BigInteger.valueOf(4096);

    private final Game game;
    private final Encoding encoding;
    private final Manager manager;
    private final Diagram states;
    private final Diagram envMoves;
    private final Diagram sysMoves;

    WeightEncoder(Game game, Encoding encoding, Diagram states, Diagram envMoves, Diagram sysMoves) {
        this.game = game;
        this.encoding = encoding;
        this.states = states;
        this.envMoves = envMoves;
        this.sysMoves = sysMoves;
        manager = encoding.manager();
    }

    Arena arena() {
        return game.energies().size() == 1 ? oneEnergy() : severalEnergies();
    }

    private Arena oneEnergy() {
        if (game.weights().isEmpty()) {
            // Credits are then 0 or ∞, and every bound gives the same ones.
            Levels levels = new Levels(Bound.of(0), 0);
            return arena(levels, new Arena.Effect(sysMoves, Levels::pay), new Arena.Effect(states, Levels::pay));
        }

        List<Game.Weight> weights = saturated();
        Diagram onMove = sysMoves.ite(total(weights, true), manager.bottom());
        Diagram onState = states.ite(total(weights, false), manager.bottom());
        long heaviest = Math.max(
                finite(onMove).max().orElse(0) + finite(onState).max().orElse(0),
                -finite(onMove).min().orElse(0) - finite(onState).min().orElse(0));
        Levels levels = new Levels(game.energies().get(0).bound(), heaviest);
        // Between the two parts a credit is kept less this offset. Below it all credits end as 0, or there are none,
        // so the first part may clamp at 0, and 0 is reached often enough to cut the recursions short.
        long offset =
                Math.max(finite(onState).min().orElse(0), -finite(onMove).max().orElse(0));
        Diagram moveCosts = onMove.map(weight -> weight == Lattice.BOTTOM ? weight : -weight - offset);
        // Odd codes, because even a cost of 0 has to check the bound.
        Diagram stateCosts = onState.map(weight -> weight == Lattice.BOTTOM ? weight : 2 * (offset - weight) + 1);
        return arena(
                levels,
                new Arena.Effect(moveCosts, Levels::pay),
                new Arena.Effect(stateCosts, (code, needed) -> Levels.pay(code >> 1, needed)));
    }

    private Arena severalEnergies() {
        Fronts fronts =
                Fronts.bounded(game.energies().stream().map(Game.Energy::bound).toList());
        Updates updates = fronts.updates();
        List<Diagram> parts = new ArrayList<>();
        for (Game.Weight weight : game.weights()) {
            parts.add(amount(weight).map(amount -> updates.weight(weight.energy(), amount)));
        }
        for (Game.Cap cap : game.caps()) {
            parts.add(encoding.bool(cap.condition())
                    .ite(manager.leaf(updates.cap(cap.energy(), cap.by())), manager.leaf(0)));
        }
        Diagram all = manager.reduce(manager.sum(updates::plus), parts, manager.leaf(0));
        return arena(
                fronts,
                new Arena.Effect(sysMoves.ite(all, manager.bottom()), fronts::undo),
                new Arena.Effect(states, fronts::undo));
    }

    private Arena arena(Energies energies, Arena.Effect moves, Arena.Effect source) {
        BitSet envNext = encoding.next(game.side(Player.ENV).variables());
        return new Arena(
                energies, envNext, encoding.next(game.side(Player.SYS).variables()), envMoves, moves, source, true);
    }

    /** One weight for all, if they have far more values than the bound can tell apart. */
    private List<Game.Weight> saturated() {
        Bound bound = game.energies().get(0).bound();
        BigInteger many = WIDE.max(BigInteger.valueOf(bound.value()).shiftLeft(2));
        if (game.weights().stream()
                .allMatch(weight -> weight.amount().range().size().compareTo(many) <= 0)) {
            return game.weights();
        }
        Term sum = Term.sum(game.weights().stream()
                .map(weight -> weight.condition().ifElse(weight.amount(), Term.of(0)))
                .toList());
        return List.of(new Game.Weight(0, sum.min(Term.of(bound.value())).max(Term.of(-bound.value() - 1)), Term.TRUE));
    }

    private Diagram total(List<Game.Weight> weights, boolean readingNext) {
        List<Diagram> parts = weights.stream()
                .filter(weight -> readsNext(weight) == readingNext)
                .map(this::amount)
                .toList();
        return manager.total(parts);
    }

    private Diagram amount(Game.Weight weight) {
        Term amount = weight.amount();
        Diagram applies = encoding.bool(weight.condition())
                .and(encoding.domain(amount.currentReads()))
                .and(encoding.domain(amount.nextReads()).prime());
        boolean wide = readsNext(weight) && amount.range().size().compareTo(WIDE) > 0;
        return encoding.integer(amount, wide ? applies.and(envMoves).and(sysMoves) : applies);
    }

    private static boolean readsNext(Game.Weight weight) {
        return !weight.amount().nextReads().isEmpty()
                || !weight.condition().nextReads().isEmpty();
    }

    private static LongStream finite(Diagram weights) {
        return Arrays.stream(weights.leaves()).filter(weight -> weight != Lattice.BOTTOM);
    }
}
