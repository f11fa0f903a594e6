package org.emucalc.spectroscopy.model;

import java.util.List;
import java.util.function.Function;
import org.emucalc.symbolic.syntax.Hazard;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * A mistake that shows in the states where {@code condition} holds.
 *
 * @param problem says what is wrong, given the values of such a state
 */
public record Fault(Term condition, Place place, Function<Function<Variable, Object>, String> problem) {
    public static Fault of(Hazard hazard) {
        return new Fault(
                hazard.condition(),
                hazard.place()::error,
                state -> hazard.problem(state, state) + ", but nothing guards the index");
    }

    /** Holds where none of these faults shows. */
    public static Term none(List<Fault> faults) {
        return Term.any(faults.stream().map(Fault::condition).toList()).not();
    }
}
