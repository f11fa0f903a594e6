/** {@code emu explain}: puts an explanation into words. */
package org.emucalc.cli.explain;
