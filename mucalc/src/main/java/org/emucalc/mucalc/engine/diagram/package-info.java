/** The default engine: games and energy functions as decision diagrams. */
package org.emucalc.mucalc.engine.diagram;
