/** What the readers of all formats share. */
package org.emucalc.mucalc.format.shared;
