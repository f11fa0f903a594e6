/** Variable orders for one system, and for two side by side. */
package org.emucalc.spectroscopy.symbolic.order;
