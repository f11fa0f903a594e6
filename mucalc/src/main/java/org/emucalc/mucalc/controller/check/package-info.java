/** Model checking a circuit against its game, on plain BDDs. */
package org.emucalc.mucalc.controller.check;
