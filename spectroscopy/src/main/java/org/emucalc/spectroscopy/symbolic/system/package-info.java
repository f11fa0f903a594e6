/** Transition systems as decision diagrams: their relations, reachable states and images. */
package org.emucalc.spectroscopy.symbolic.system;
