/** The symbolic engine: spectroscopy games whose states stay in Boolean variables. */
package org.emucalc.spectroscopy.symbolic.game;
