/** How long diagrams live. The program says so itself, so that liveness is the same in every run. */
package org.emucalc.symbolic.scope;
