/** Solving games, and what comes of it. */
package org.emucalc.mucalc.solve;
