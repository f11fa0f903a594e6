/** What the leaves of energy functions mean, and how a move is undone on them. */
package org.emucalc.mucalc.energy;
