package org.emucalc.mucalc.ltl;

import java.util.List;
import org.emucalc.symbolic.term.Term;

/**
 * A deterministic automaton in helper variables. Its formula holds just if it is never violated and its goal recurs.
 * It may read the helpers of earlier monitors. After a violation its variables mean nothing.
 *
 * @param violatedAtStart a term on the first state
 * @param violation a term on moves
 * @param goal a term on states
 */
public record Monitor(List<Helper> helpers, Term violatedAtStart, Term violation, Term goal) {}
