/** The second opinion: the paper's reduction to a Boolean game, on JDD's plain BDDs. */
package org.emucalc.mucalc.engine.jdd;
