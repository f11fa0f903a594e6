/** The commands that compare, classify and minimise transition systems. */
package org.emucalc.cli.system;
