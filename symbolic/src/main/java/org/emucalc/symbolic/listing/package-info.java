/** Terms compiled for single states, and what it takes to list many states. */
package org.emucalc.symbolic.listing;
