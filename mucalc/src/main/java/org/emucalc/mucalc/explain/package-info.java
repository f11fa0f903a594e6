/** Says why a specification has its verdict, by solving variations of it. */
package org.emucalc.mucalc.explain;
