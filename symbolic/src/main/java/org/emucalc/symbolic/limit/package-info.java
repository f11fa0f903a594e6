/** Bounds on the time and memory of a computation. */
package org.emucalc.symbolic.limit;
