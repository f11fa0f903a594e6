/** Turning the moves that were read off a solved game into a circuit. */
package org.emucalc.mucalc.controller.build;
