/** What searches of listed graphs have in common. */
package org.emucalc.symbolic.graph;
