/** Reads LTSmin's symbolic transition systems. */
package org.emucalc.spectroscopy.format.sigref;
