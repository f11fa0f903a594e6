/** Reads Aldebaran files. */
package org.emucalc.spectroscopy.format.aut;
