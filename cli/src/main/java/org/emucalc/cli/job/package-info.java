/** What every command shares: its terminal, limits, progress and exit status. */
package org.emucalc.cli.job;
