/** JSON input with located errors. */
package org.emucalc.mucalc.json;
