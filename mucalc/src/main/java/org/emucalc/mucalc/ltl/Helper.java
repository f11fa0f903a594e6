package org.emucalc.mucalc.ltl;

import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * A variable that only watches a play. Its first value is a term on the first state, and its next value a term on the
 * move. Both read no later helper, except that the second may read any current value.
 */
public record Helper(Variable variable, Term initial, Term next) {}
