/** Hennessy–Milner logic, the prices of its formulas, and the spectra that prices span. */
package org.emucalc.spectroscopy.logic;
