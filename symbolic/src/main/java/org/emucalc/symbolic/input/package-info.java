/** Input text, and the errors that point into it. */
package org.emucalc.symbolic.input;
