/** C and Java from a circuit. */
package org.emucalc.mucalc.controller.code;
