package org.emucalc.spectroscopy.model;

/** Lets emu's own packages get at the {@link View} behind a public class, without making it part of the interface. */
public abstract class Viewed {
    private final View view;

    protected Viewed(View view) {
        this.view = view;
    }

    public static View view(Viewed system) {
        return system.view;
    }
}
