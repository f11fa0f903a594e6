package org.emucalc.mucalc.explain;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Constraint.Kind;

/**
 * Leaves constraints out for as long as the rest has some property. It tries whole groups, and halves those that cannot
 * go, so k of n constraints are found in O(k log(n/k)) trials. What is kept has the property at every moment.
 */
final class DeltaDebugging {
    private final Predicate<Set<Constraint>> property;
    private final Set<Set<Constraint>> refuted = new HashSet<>();
    private Set<Constraint> kept;

    /** All the constraints together have the property. */
    DeltaDebugging(List<Constraint> constraints, Predicate<Set<Constraint>> property) {
        this.property = property;
        kept = new LinkedHashSet<>(constraints);
    }

    List<Constraint> kept() {
        return List.copyOf(kept);
    }

    /** Enough if no subset has the property unless its supersets do. Goals go first, since they make solving dear. */
    void shrink() {
        for (Kind kind : List.of(Kind.GOAL, Kind.STEP, Kind.INITIAL)) {
            shrink(kept.stream().filter(constraint -> constraint.kind() == kind).toList());
        }
    }

    /** Goes on until no single constraint can be left out, whatever the property. */
    void confirm() {
        for (int before = -1; before != kept.size(); ) {
            before = kept.size();
            kept().forEach(constraint -> shrink(List.of(constraint)));
        }
    }

    private void shrink(List<Constraint> group) {
        if (group.isEmpty()) return;
        Set<Constraint> rest = new LinkedHashSet<>(kept);
        group.forEach(rest::remove);
        if (!refuted.contains(rest) && property.test(rest)) {
            kept = rest;
            return;
        }
        refuted.add(rest);
        if (group.size() > 1) {
            shrink(group.subList(group.size() / 2, group.size()));
            shrink(group.subList(0, group.size() / 2));
        }
    }
}
