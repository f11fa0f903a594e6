/** CCS, in the dialect of equiv.io. */
package org.emucalc.spectroscopy.ccs;
