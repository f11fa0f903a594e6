/** Lets several attempts at one question take turns, by counted work and never by the clock. */
package org.emucalc.symbolic.schedule;
