package org.emucalc.spectroscopy.model;

import org.emucalc.symbolic.input.InputException;

/** Where something was written, for errors that only running the system can find. */
@FunctionalInterface
public interface Place {
    InputException error(String problem);
}
