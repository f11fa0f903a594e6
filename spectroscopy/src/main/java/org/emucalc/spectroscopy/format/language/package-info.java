/** Reads transition systems in emu's own language. */
package org.emucalc.spectroscopy.format.language;
