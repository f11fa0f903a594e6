/** Turns formulas of linear temporal logic into Boolean combinations of deterministic monitors. */
package org.emucalc.mucalc.ltl;
