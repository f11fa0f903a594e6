/** Simplifies a game as terms, before anything is encoded. */
package org.emucalc.mucalc.simplify;
