/** The commands that answer a question about a game. */
package org.emucalc.cli.game;
