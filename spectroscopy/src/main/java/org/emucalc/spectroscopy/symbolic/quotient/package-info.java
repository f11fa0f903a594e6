/** Bisimulation quotients of systems on diagrams. */
package org.emucalc.spectroscopy.symbolic.quotient;
