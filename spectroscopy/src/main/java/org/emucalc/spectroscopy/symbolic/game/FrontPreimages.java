package org.emucalc.spectroscopy.symbolic.game;

import static org.emucalc.spectroscopy.symbolic.system.Registers.P;
import static org.emucalc.spectroscopy.symbolic.system.Registers.Q;
import static org.emucalc.spectroscopy.symbolic.system.Registers.R;
import static org.emucalc.spectroscopy.symbolic.system.Registers.now;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.engine.diagram.Location;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Update;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.Registers;
import org.emucalc.spectroscopy.symbolic.system.SilentClosure;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.dd.image.Image;
import org.emucalc.symbolic.dd.image.Saturation;

/** Takes fronts back over the moves of a game: the attacker gets the best that it can reach, and the defender the worst. */
final class FrontPreimages {
    /** The budgets that plays can bring to a context lie between these two. */
    record Range(Price least, Price most) {}

    private record Weight(Update update, Range range) {}

    final Fronts fronts;
    final Operator join;
    final Operator meet;
    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Registers registers;
    private final Manager manager;
    private final ResultCache recent;
    private final SilentClosure best;
    private final Saturation worst;
    private final Product forks;
    private final Product picks;
    private final Map<Integer, Image> steps = new HashMap<>();
    private final Map<Integer, Image> replies = new HashMap<>();
    private final Map<Weight, Operator> weights = new HashMap<>();

    FrontPreimages(DiagramSystem system, DiagramSpace space, Fronts fronts, ResultCache recent) {
        this.system = system;
        this.space = space;
        this.fronts = fronts;
        this.recent = recent;
        registers = system.registers;
        manager = system.manager;
        join = manager.join(fronts);
        meet = manager.meet(fronts);
        best = new SilentClosure(system, fronts);
        worst = Saturation.of(manager, system.steps(Alphabet.SILENT), new Image.Course(false, Q), meet);
        forks = manager.product(meet, join, registers.variables(now(R)));
        picks = manager.product(manager.guard(), meet, registers.variables(now(Q)));
    }

    /** A silent move is a whole path, so a silent cycle is no refuge for the defender. */
    Location.Relation relation(boolean attacker, Move.Effect effect, int argument) {
        boolean confines = attacker || effect == Move.Effect.REPLY || effect == Move.Effect.DRIFT;
        return (states, after) -> {
            Diagram before = effect == Move.Effect.STAY
                    ? after
                    : recent.get(
                            List.of(this, effect, argument, states, after),
                            () -> before(effect, argument, states, after));
            return confines ? before : before.and(states);
        };
    }

    /**
     * Undoes an update, and forgets what makes no difference within the range of the move's source: wins that no play
     * can pay for, and needs that every play meets. Where the range is a single budget, the fronts are Boolean.
     */
    UnaryOperator<Diagram> undo(Update update, Range source, Range target) {
        long number = update.in(fronts.updates());
        boolean idle = (number == 0 && source.equals(target))
                || (target.least.equals(target.most) && undo(number, Lattice.TOP, source) == Lattice.TOP);
        if (idle) return after -> after;
        Operator operator = weights.computeIfAbsent(
                new Weight(update, source), key -> manager.operator((front, unused) -> undo(number, front, source)));
        return after -> after.apply(operator, manager.top());
    }

    /** The front that asks for nothing but one more observation. */
    Diagram anyObservation(Range range) {
        long[] vector = new long[range.most.dimensions()];
        vector[0] = 1;
        return manager.leaf(undo(0, fronts.leaf(List.of(vector)), range));
    }

    private long undo(long update, long front, Range range) {
        if (front == Lattice.BOTTOM) return front;
        List<long[]> vectors = new ArrayList<>();
        for (Price price : Solved.prices(fronts, fronts.undo(update, front))) {
            if (!price.isWithin(range.most)) continue;
            vectors.add(IntStream.rangeClosed(1, price.dimensions())
                    .mapToLong(k -> price.get(k) <= range.least.get(k) ? 0 : price.get(k))
                    .toArray());
        }
        return fronts.leaf(vectors);
    }

    private Diagram before(Move.Effect effect, int argument, Diagram states, Diagram after) {
        return switch (effect) {
            case STAY -> after;
            case SWAP -> registers.exchanged(P, Q, after);
            case RESUME -> registers.exchanged(P, R, after);
            case STEP -> image(steps, argument, P, join).pull(manager.top(), manager.bottom(), after);
            case REPLY -> image(replies, argument, Q, meet).pull(manager.top(), states, after);
            case SILENT_STEP -> best.within(states, after);
            case DRIFT -> worst.apply(after);
            case FORK ->
                registers.moved(system.relation(argument), now(P), now(R)).apply(forks, after);
            case PICK -> registers.moved(space.diagram(argument), now(Q)).apply(picks, after);
        };
    }

    private Image image(Map<Integer, Image> known, int action, int register, Operator operator) {
        return known.computeIfAbsent(
                action, key -> Image.of(manager, system.steps(action), new Image.Course(false, register), operator));
    }
}
