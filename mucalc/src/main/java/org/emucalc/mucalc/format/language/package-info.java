/** The reader of emu's own language: games, objectives and formulas. */
package org.emucalc.mucalc.format.language;
