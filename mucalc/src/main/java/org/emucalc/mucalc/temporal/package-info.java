/** Conditions on infinite plays, and the structure that turns them into games and formulas. */
package org.emucalc.mucalc.temporal;
