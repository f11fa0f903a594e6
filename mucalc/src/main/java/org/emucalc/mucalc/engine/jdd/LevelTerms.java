package org.emucalc.mucalc.engine.jdd;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Def. 3.8: a variable for the level of each energy, and what moves do to it. */
final class LevelTerms {
    final List<Variable> levels = new ArrayList<>();
    private final Game game;

    LevelTerms(Game game) {
        this.game = game;
        for (Game.Energy energy : game.energies()) {
            levels.add(new Variable(
                    energy.name(),
                    Type.range(0, game.isWeighted() ? energy.bound().value() : 0)));
        }
    }

    /** The next level of each energy. It has no value if it would be negative. */
    Term update() {
        List<Term> updates = new ArrayList<>();
        for (int k = 0; k < levels.size(); k++) {
            Term level = levels.get(k);
            for (Game.Cap cap : game.caps()) {
                if (cap.energy() == k) level = cap.condition().ifElse(level.min(levels.get(cap.by())), level);
            }
            List<Term> weights = new ArrayList<>();
            for (Game.Weight weight : game.weights()) {
                if (weight.energy() == k) weights.add(weight.gain());
            }
            updates.add(levels.get(k)
                    .next()
                    .is(level.plus(Term.sum(weights))
                            .min(Term.of(levels.get(k).range().high()))));
        }
        return Term.all(updates);
    }

    /** The next level is what the current one lacks to the bound. */
    Term mirror() {
        Variable level = levels.get(0);
        return level.plus(level.next()).is(Term.of(level.range().high()));
    }

    Term atLeast(List<Long> vector) {
        return Term.all(IntStream.range(0, vector.size())
                .mapToObj(k -> Term.of(vector.get(k)).atMost(levels.get(k)))
                .toList());
    }
}
