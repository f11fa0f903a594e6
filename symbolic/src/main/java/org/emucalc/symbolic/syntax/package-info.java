/** The lexer, the expression grammar and the statements that games, systems and formulas share. */
package org.emucalc.symbolic.syntax;
