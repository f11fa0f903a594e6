/** Lists the states of a game over variables, and its moves between them, for the algebra on arrays. */
package org.emucalc.mucalc.engine.listing;
