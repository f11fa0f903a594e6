/** Distinguishing formulas, read off solved games. */
package org.emucalc.spectroscopy.witness;
