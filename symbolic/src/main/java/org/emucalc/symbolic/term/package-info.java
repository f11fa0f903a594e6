/** Typed variables and the terms built from them. */
package org.emucalc.symbolic.term;
