import org.jspecify.annotations.NullMarked;

/** Energy games: build or read one, and solve it with the energy μ-calculus. */
@NullMarked
module org.emucalc.mucalc {
    requires transitive org.emucalc.symbolic;
    requires com.fasterxml.jackson.core;
    requires it.unimi.dsi.fastutil.core;
    requires jdd;

    exports org.emucalc.mucalc.controller;
    exports org.emucalc.mucalc.explain;
    exports org.emucalc.mucalc.format;
    exports org.emucalc.mucalc.game;
    exports org.emucalc.mucalc.play;
    exports org.emucalc.mucalc.solve;
    exports org.emucalc.mucalc.engine.diagram to
            org.emucalc.cudd,
            org.emucalc.spectroscopy;
    exports org.emucalc.mucalc.energy to
            org.emucalc.cudd,
            org.emucalc.spectroscopy;
    exports org.emucalc.mucalc.eval to
            org.emucalc.cudd,
            org.emucalc.spectroscopy;
    exports org.emucalc.mucalc.format.json to
            org.emucalc.spectroscopy;
    exports org.emucalc.mucalc.engine to
            org.emucalc.cudd;

    uses org.emucalc.mucalc.engine.Backend;
}
