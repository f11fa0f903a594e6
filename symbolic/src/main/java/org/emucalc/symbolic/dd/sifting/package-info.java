/** Dynamic variable reordering. */
package org.emucalc.symbolic.dd.sifting;
