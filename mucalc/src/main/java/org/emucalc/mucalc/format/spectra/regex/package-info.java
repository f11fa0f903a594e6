/** Regular expressions whose letters are conditions on a state, and their deterministic automata. */
package org.emucalc.mucalc.format.spectra.regex;
