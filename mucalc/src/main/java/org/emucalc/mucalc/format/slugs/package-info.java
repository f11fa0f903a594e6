/** The reader of Slugs' two formats. */
package org.emucalc.mucalc.format.slugs;
