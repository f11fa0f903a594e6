/** Building and running circuits, and how their signals stand for a game's variables. */
package org.emucalc.mucalc.controller.circuit;
