import org.jspecify.annotations.NullMarked;

/** Typed terms, resource limits and diagnostics. The diagram kernel and the grammar serve emu's own modules only. */
@NullMarked
module org.emucalc.symbolic {
    requires transitive org.jspecify;
    requires it.unimi.dsi.fastutil.core;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;

    exports org.emucalc.symbolic.input;
    exports org.emucalc.symbolic.limit;
    exports org.emucalc.symbolic.term;
    exports org.emucalc.symbolic.dd to
            org.emucalc.cudd,
            org.emucalc.mucalc,
            org.emucalc.spectroscopy;
    exports org.emucalc.symbolic.dd.image to
            org.emucalc.spectroscopy;
    exports org.emucalc.symbolic.schedule to
            org.emucalc.cli,
            org.emucalc.mucalc,
            org.emucalc.spectroscopy;
    exports org.emucalc.symbolic.listing to
            org.emucalc.mucalc;
    exports org.emucalc.symbolic.graph to
            org.emucalc.mucalc,
            org.emucalc.spectroscopy;
    exports org.emucalc.symbolic.scope to
            org.emucalc.cudd,
            org.emucalc.mucalc,
            org.emucalc.spectroscopy;
    exports org.emucalc.symbolic.encoding to
            org.emucalc.cudd,
            org.emucalc.mucalc,
            org.emucalc.spectroscopy;
    exports org.emucalc.symbolic.syntax to
            org.emucalc.mucalc,
            org.emucalc.spectroscopy;
}
