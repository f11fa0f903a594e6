/** Which reductions are tried and which games are played, in what order, to compare systems or to classify states. */
package org.emucalc.spectroscopy.schedule;
