import org.jspecify.annotations.NullMarked;

/** Transition systems: which behavioural preorders relate two of them, and why the others fail. */
@NullMarked
module org.emucalc.spectroscopy {
    requires transitive org.emucalc.mucalc;
    requires it.unimi.dsi.fastutil.core;

    exports org.emucalc.spectroscopy.compare;
    exports org.emucalc.spectroscopy.logic;
    exports org.emucalc.spectroscopy.system;
}
