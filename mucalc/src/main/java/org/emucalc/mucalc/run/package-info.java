/** The one way from a game to its solution. */
package org.emucalc.mucalc.run;
