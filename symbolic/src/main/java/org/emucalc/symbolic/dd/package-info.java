/** The decision-diagram kernel: reduced ordered diagrams whose leaves come from a lattice. */
package org.emucalc.symbolic.dd;
