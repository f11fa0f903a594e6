package org.emucalc.mucalc.engine.listing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.encoding.Subterms;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** The variables whose current values some terms read, and those whose next values they read. */
record Reads(Set<Variable> current, Set<Variable> next) {
    private static final int WORK_PER_TERM = 24;

    static Reads of(List<Term> terms, Meter meter) {
        Reads reads = new Reads(new LinkedHashSet<>(), new LinkedHashSet<>());
        List<Term> subterms = Subterms.of(terms);
        for (Term term : subterms) {
            Variable variable = Subterms.variable(term);
            if (variable != null) (term.op() == Term.Op.NEXT ? reads.next : reads.current).add(variable);
        }
        meter.work((long) WORK_PER_TERM * subterms.size());
        return reads;
    }

    /** All that the weights and caps of a game depend on. */
    static List<Term> weightTerms(Game game) {
        List<Term> terms = new ArrayList<>();
        for (Game.Weight weight : game.weights()) terms.addAll(List.of(weight.amount(), weight.condition()));
        for (Game.Cap cap : game.caps()) terms.add(cap.condition());
        return terms;
    }
}
