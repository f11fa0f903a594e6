package org.emucalc.mucalc.eval;

import java.util.List;

/** The value that a subformula had when its free variables, or its inputs, had the values {@code arguments}. */
record Evaluation<F>(List<F> arguments, F value) {}
