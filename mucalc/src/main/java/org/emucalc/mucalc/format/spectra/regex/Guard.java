package org.emucalc.mucalc.format.spectra.regex;

import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.term.Term;

/** A condition twice: as the term that the game gets, and as a diagram, which tells whether it can hold. */
record Guard(Term term, Diagram diagram) {
    Guard not() {
        return new Guard(term.not(), diagram.not());
    }

    Guard and(Guard other) {
        return shortest(other, term.and(other.term), diagram.and(other.diagram));
    }

    Guard or(Guard other) {
        return shortest(other, term.or(other.term), diagram.or(other.diagram));
    }

    private Guard shortest(Guard other, Term combined, Diagram meaning) {
        if (meaning.equals(diagram)) return this;
        if (meaning.equals(other.diagram)) return other;
        return new Guard(combined, meaning);
    }
}
