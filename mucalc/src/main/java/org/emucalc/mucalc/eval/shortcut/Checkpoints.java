package org.emucalc.mucalc.eval.shortcut;

import java.util.function.UnaryOperator;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;

/** Passes the iterates of a fixpoint on, and stops to look each time that their number has doubled. */
public final class Checkpoints<F> implements UnaryOperator<F> {
    /** The iterate to go on with, given the present one and that of the checkpoint before. */
    @FunctionalInterface
    public interface Look<F> {
        F at(F before, F now, long round);
    }

    private final Look<F> look;
    private final Scope scope;
    private F before;
    private long due;
    private long round;

    /** The first look is in round {@code first}, and goes back half as many. */
    public Checkpoints(F start, long first, Scopes scopes, Look<F> look) {
        this.look = look;
        scope = scopes.current();
        before = scope.keep(start);
        due = first;
    }

    @Override
    public F apply(F iterate) {
        if (++round == due / 2) before = scope.replace(before, iterate);
        if (round < due) return iterate;
        due *= 2;
        before = scope.replace(before, look.at(before, iterate, round));
        return before;
    }
}
