/** Images, preimages and their fixpoints, under relations that leave most bits alone. */
package org.emucalc.symbolic.dd.image;
