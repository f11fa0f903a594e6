package org.emucalc.mucalc.play;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.symbolic.term.Variable;

/** The legal choices of a player at one moment, which may be far too many to list. */
public interface Choices {
    BigInteger count();

    /** In a fixed order, found one by one. */
    Stream<Assignment> stream();

    boolean contains(Assignment choice);

    /** One of the choices, of which there must be some. Each is possible, but they are not equally likely. */
    Assignment random(Random random);

    /** Those that give a variable this value. */
    Choices where(Variable variable, Object value);

    default boolean isEmpty() {
        return count().signum() == 0;
    }
}
