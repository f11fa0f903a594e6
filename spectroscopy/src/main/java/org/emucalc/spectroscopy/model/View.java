package org.emucalc.spectroscopy.model;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** A model as it is to be observed: with its labels renamed, and then with marks. */
public record View(String name, Model model, UnaryOperator<String> renaming, Set<Mark> marks) {
    /** The most states that are ever listed from a description. */
    public static final int MAX_LISTED = 5_000_000;

    public static View of(String name, Lts lts) {
        return new View(name, new Model.Listed(lts, 0), UnaryOperator.identity(), Set.of());
    }

    public Optional<Lts> list(int maxStates, Limits limits) {
        return model.list(maxStates, limits).map(lts -> Mark.apply(lts.relabelled(renaming), marks));
    }

    public Lts list(Limits limits) {
        return list(MAX_LISTED, limits)
                .orElseThrow(() -> new LimitException(
                        LimitException.Kind.SIZE,
                        name + " has more than " + MAX_LISTED + " states, or infinitely many, and cannot be listed"));
    }
}
