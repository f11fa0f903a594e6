/** Results as text, as JSON and as files. */
package org.emucalc.cli.output;
