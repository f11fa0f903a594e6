/** Transition systems, and the files they come from. */
package org.emucalc.spectroscopy.system;
