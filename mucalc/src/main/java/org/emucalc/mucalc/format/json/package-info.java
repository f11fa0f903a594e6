/** JSON input with located errors. */
package org.emucalc.mucalc.format.json;
