package org.emucalc.mucalc.eval.shortcut;

import java.util.List;
import java.util.stream.Stream;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.Shortcut;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.scope.Scopes;

/** Which shortcuts an evaluator takes. Each list is for one evaluator, and its later entries wrap the earlier ones. */
public final class Shortcuts {
    private static final int PLAIN_ROUNDS = 256;

    private Shortcuts() {}

    public static <F> List<Shortcut<F>> all(Scopes scopes) {
        return List.of(
                new EagerGoals<>(), new WorkLists<>(), new WarmStarts<>(scopes), new Jumps<>(0), new FrontJumps<>(0));
    }

    /** Those for an objective. If it is one on plays, no state needs less than under the ceiling. */
    public static <F> List<Shortcut<F>> of(Objective objective, Subformula root, F ceiling, Scopes scopes) {
        return objective.isNamed() ? onPlays(root, ceiling, scopes) : all(scopes);
    }

    /** For an objective on plays, in a game where no state needs less than under the ceiling. */
    public static <F> List<Shortcut<F>> onPlays(Subformula root, F ceiling, Scopes scopes) {
        return List.of(
                new EagerGoals<>(),
                new WorkLists<>(),
                new Ceiling<>(root, ceiling, scopes),
                new WarmStarts<>(scopes),
                new Jumps<>(0),
                new FrontJumps<>(0));
    }

    /** None, but that with no bound, where plain iteration need not end, a long climb is jumped over. */
    public static <F> List<Shortcut<F>> plain(EnergyAlgebra<F> algebra) {
        boolean ends = Stream.concat(
                        algebra.arithmetic().map(CreditArithmetic::bound).stream(),
                        algebra.frontArithmetic().stream().flatMap(fronts -> fronts.fronts().bounds().stream()))
                .allMatch(Bound::isFinite);
        return ends ? List.of() : List.of(new Jumps<>(PLAIN_ROUNDS), new FrontJumps<>(PLAIN_ROUNDS));
    }
}
