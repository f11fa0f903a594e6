/** Playing a game move by move: its rules, strategies, their files, and checking them. */
package org.emucalc.mucalc.play;
