/** Readers for game files. */
package org.emucalc.mucalc.format;
