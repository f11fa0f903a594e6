/** The rules of the spectroscopy games, written once for both engines. */
package org.emucalc.spectroscopy.game;
