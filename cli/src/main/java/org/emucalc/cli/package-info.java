/** The entry point: picks a command and runs it. */
package org.emucalc.cli;
