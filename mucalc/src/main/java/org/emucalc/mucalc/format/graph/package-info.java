/** The readers of games that are listed vertex by vertex. */
package org.emucalc.mucalc.format.graph;
