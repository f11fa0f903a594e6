/** The reader of automata in extended HOA. */
package org.emucalc.mucalc.format.hoa;
