/** Reads tables of transitions, as spreadsheets and data frames save them. */
package org.emucalc.spectroscopy.format.csv;
