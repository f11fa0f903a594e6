/** The explicit engine: positions in tables, and a work list. */
package org.emucalc.spectroscopy.explicit;
