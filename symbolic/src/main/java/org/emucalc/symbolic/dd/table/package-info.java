/** The kernel's memory: the nodes with their unique table, and the cache of results. */
package org.emucalc.symbolic.dd.table;
