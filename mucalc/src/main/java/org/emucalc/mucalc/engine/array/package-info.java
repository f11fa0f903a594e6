/** The engine for games that are given vertex by vertex, on arrays. */
package org.emucalc.mucalc.engine.array;
