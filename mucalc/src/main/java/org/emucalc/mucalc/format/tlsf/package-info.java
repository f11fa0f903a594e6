/** Reads TLSF, the format of SYNTCOMP's LTL track. */
package org.emucalc.mucalc.format.tlsf;
