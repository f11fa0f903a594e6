package org.emucalc.spectroscopy.game;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;
import org.emucalc.spectroscopy.logic.Price;

/**
 * Some positions of one context, to which rules give moves: a single one in the explicit engine, a diagram of them in
 * the symbolic one. The methods that narrow them down call {@code body} only if some are left.
 */
public interface Positions {
    /** No play gets here with more than this. The rules may leave out what it cannot pay for. */
    Price budget();

    /** The actions that some p enables, in ascending order. */
    int[] actions();

    /** Narrows down to where p enables only actions that pass a test. */
    void whereActions(IntPredicate test, Consumer<Positions> body);

    /** Narrows down to where p, or else q, has no silent step. */
    void whereStable(boolean ofP, Consumer<Positions> body);

    /** False only if no q has a silent step. */
    boolean mayDrift();

    /** Splits by the menu of p; {@code body} also gets a state with that menu. */
    void byMenu(ObjIntConsumer<Positions> body);

    /** Splits by p, or else by q; {@code body} also gets the set of just that state. */
    void byState(boolean ofP, ObjIntConsumer<Positions> body);

    void add(Move move);

    default void add(Effect effect, int argument, Context target, Update update, Reading reading) {
        add(new Move(effect, argument, target, update, reading));
    }

    /** Adds a move that changes no state and no formula. */
    default void add(Context target, Update update) {
        add(Effect.STAY, 0, target, update, Reading.SAME);
    }

    default boolean afford(Update update) {
        return update.isAffordable(budget());
    }
}
