/** The reader of Spectra specifications. */
package org.emucalc.mucalc.format.spectra;
