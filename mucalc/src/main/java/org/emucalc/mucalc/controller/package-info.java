/** Winning strategies as circuits and programs: making, reading, checking and playing them. */
package org.emucalc.mucalc.controller;
