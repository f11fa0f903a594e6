/** Games that are given vertex by vertex, on arrays. */
package org.emucalc.mucalc.graph;
