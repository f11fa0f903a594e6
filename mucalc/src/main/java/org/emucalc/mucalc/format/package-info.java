/** Game files: which format a text has, and the game that it holds. Each format is read in a package below. */
package org.emucalc.mucalc.format;
