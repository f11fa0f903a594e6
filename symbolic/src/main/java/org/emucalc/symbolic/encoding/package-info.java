/** Typed variables as bits, and terms as diagrams. */
package org.emucalc.symbolic.encoding;
