/** The symbolic engine: transition systems, sets of states and whole games as diagrams. */
package org.emucalc.spectroscopy.symbolic;
