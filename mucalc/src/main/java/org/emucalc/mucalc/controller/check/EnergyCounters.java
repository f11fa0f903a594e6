package org.emucalc.mucalc.controller.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * A closed loop with a counter for each energy. A counter may also rise above the true level: that hides no low one, and
 * the search need not follow a battery that charges step by step.
 */
final class EnergyCounters {
    private final Encoding encoding;
    private final List<Variable> levels;
    private final Machine machine;
    private final List<Diagram> overdrafts = new ArrayList<>();

    /** Each counter stops at its capacity. */
    EnergyCounters(Game game, ClosedLoop loop, List<Long> capacities) {
        levels = capacities.stream()
                .map(capacity -> new Variable("level", Type.range(0, capacity)))
                .toList();
        encoding = loop.encoding.with(levels);
        List<Diagram> counting = new ArrayList<>();
        for (int k = 0; k < levels.size(); k++) {
            Term after = after(game, k);
            Term overdrawn = after.lessThan(Term.of(0));
            Term counted =
                    after.min(Term.of(capacities.get(k))).atMost(levels.get(k).next());
            List<Diagram> both = encoding.bools(List.of(overdrawn, counted));
            overdrafts.add(both.get(0));
            counting.add(both.get(1).and(encoding.domain(List.of(levels.get(k))).prime()));
        }
        machine = loop.machine.with(encoding.domain(levels), counting);
    }

    /** A play from these levels whose last move takes more than is left; empty if there is none. */
    List<Diagram> overdraft(List<Long> credit) {
        return encoding.manager().scoped(() -> search(credit));
    }

    private List<Diagram> search(List<Long> credit) {
        Diagram start = machine.initial.and(encoding.bool(Term.all(IntStream.range(0, levels.size())
                .mapToObj(k -> Term.of(credit.get(k)).atMost(levels.get(k)))
                .toList())));
        Diagram reachable = machine.reachable(start);
        return overdrafts.stream()
                .map(reachable::and)
                .filter(moves -> !machine.targets(moves).isBottom())
                .findFirst()
                .map(moves ->
                        machine.pathThrough(start, moves, encoding.manager().top()))
                .orElse(List.of());
    }

    private Term after(Game game, int energy) {
        Term level = levels.get(energy);
        for (Game.Cap cap : game.caps()) {
            if (cap.energy() == energy) level = cap.condition().ifElse(level.min(levels.get(cap.by())), level);
        }
        List<Term> gains = new ArrayList<>(List.of(Term.of(0)));
        for (Game.Weight weight : game.weights()) {
            if (weight.energy() == energy) gains.add(weight.gain());
        }
        return level.plus(Term.sum(gains));
    }
}
