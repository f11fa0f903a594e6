/** The evaluator of the energy μ-calculus, over any engine's energy functions. */
package org.emucalc.mucalc.eval;
