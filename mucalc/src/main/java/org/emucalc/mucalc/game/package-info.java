/** Weighted game structures, their winning conditions, and credits. */
package org.emucalc.mucalc.game;
