/** The rules of the spectroscopy games, written once for both engines, and formulas read off their solutions. */
package org.emucalc.spectroscopy.game;
