import org.jspecify.annotations.NullMarked;

/** The CUDD engine, which the solver finds as a service. */
@NullMarked
module org.emucalc.cudd {
    requires info.scce.addlib.api;
    requires info.scce.addlib.cudd;
    requires org.emucalc.mucalc;

    provides org.emucalc.mucalc.engine.Backend with
            org.emucalc.cudd.CuddBackend;
}
