/** Reads Aldebaran files. */
package org.emucalc.spectroscopy.aut;
