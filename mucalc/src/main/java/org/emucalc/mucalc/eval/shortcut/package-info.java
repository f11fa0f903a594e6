/** Ways to reach the same fixpoints in fewer rounds. The evaluator knows none of them. */
package org.emucalc.mucalc.eval.shortcut;
