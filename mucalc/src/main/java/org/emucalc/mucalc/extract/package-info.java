/** Strategies, read off solved games. */
package org.emucalc.mucalc.extract;
