/** Transition systems whose states are listed, and their reductions. */
package org.emucalc.spectroscopy.lts;
