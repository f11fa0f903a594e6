package org.emucalc.mucalc.format.spectra;

import static org.emucalc.mucalc.game.Formula.holds;
import static org.emucalc.mucalc.game.Formula.mu;
import static org.emucalc.mucalc.game.Formula.nu;
import static org.emucalc.mucalc.game.Formula.variable;

import java.util.ArrayList;
import java.util.List;
import org.emucalc.mucalc.format.spectra.regex.Automaton;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Existential guarantees, which turn GR(1) into the GR(1)* of Amram, Maoz and Pistiner (FM 2019). */
final class Existentials {
    private final List<List<Term>> tours = new ArrayList<>();
    private final List<Automaton> words = new ArrayList<>();

    /** Some play passes these conditions in order. */
    void add(List<Term> stops) {
        tours.add(stops);
    }

    /** Some play comes to a stretch that the automaton accepts. */
    void add(Automaton word) {
        words.add(word);
    }

    /** The objective of a game without weights that has all its other variables and constraints. */
    Objective objective(Objective.Gr1 gr1, GameBuilder game) {
        if (tours.isEmpty() && words.isEmpty()) return gr1;
        Cooperation together = new Cooperation(game);
        Formula.Fixpoint justice = (Formula.Fixpoint) gr1.formula();
        Formula winning = variable(justice.variable());
        List<Formula> duties = new ArrayList<>(List.of(justice.body()));
        for (List<Term> stops : tours) {
            Formula rest = winning;
            for (int i = stops.size() - 1; i >= 0; i--) {
                rest = reach(holds(stops.get(i)).and(rest), winning, together);
            }
            duties.add(rest);
        }
        for (int i = 0; i < words.size(); i++) {
            Variable state =
                    game.env("GEF." + (i + 1), Type.range(0, words.get(i).size() - 1));
            duties.add(reach(spell(words.get(i), state, winning, together), winning, together));
        }
        Formula unfair = new Objective.Gr1(gr1.assumptions(), List.of(Term.FALSE)).formula();
        return new Objective.Free(nu(justice.variable(), unfair.or(new Formula.And(duties))));
    }

    private static Formula reach(Formula target, Formula within, Cooperation together) {
        return mu("R", within.and(target.or(together.step(variable("R")))));
    }

    /** Some play from here spells a word. The environment is free to set {@code state}, and so can run the automaton. */
    private static Formula spell(Automaton word, Variable state, Formula within, Cooperation together) {
        Formula rest = mu("W", within.and(read(word, state, state, variable("W"), together)));
        return read(word, Term.of(0), state, rest, together);
    }

    private static Formula read(Automaton word, Term from, Variable state, Formula rest, Cooperation together) {
        Term to = word.successor(from);
        return holds(word.accepts(to)).or(together.step(state.next().is(to), rest));
    }
}
