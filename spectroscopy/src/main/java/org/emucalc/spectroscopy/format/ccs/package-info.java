/** CCS, as equiv.io, CAAL, the Concurrency Workbench and pseuCo write it. */
package org.emucalc.spectroscopy.format.ccs;
