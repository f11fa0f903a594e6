/** Comparing, classifying and minimising transition systems. */
package org.emucalc.spectroscopy.compare;
