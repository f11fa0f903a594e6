/** The commands that hold a dialogue: playing a game, and the formula shell. */
package org.emucalc.cli.dialogue;
