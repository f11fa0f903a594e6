/** Descriptions of transition systems, which can be listed or turned into rules over variables. */
package org.emucalc.spectroscopy.model;
