/** The engine on CUDD's ADDs. Nothing else in emu loads native code. */
package org.emucalc.cudd;
