/** The reader of safety games in AIGER, as text or binary. */
package org.emucalc.mucalc.format.aiger;
