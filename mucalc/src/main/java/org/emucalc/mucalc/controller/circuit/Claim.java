package org.emucalc.mucalc.controller.circuit;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;

/** The levels that a controller says it starts with. A circuit has them in a comment such as {@code initial credit 3,0}. */
public final class Claim {
    private static final String PREFIX = "initial credit ";

    private Claim() {}

    public static String comment(List<Long> credit) {
        return PREFIX + credit.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    /** The claim, if there is one with a level for each energy. No level is above its bound. */
    public static Optional<List<Long>> of(Circuit circuit, Game game) {
        int count = game.energies().size();
        return circuit.comments().stream()
                .filter(line -> line.matches(PREFIX + "(\\d+,){" + (count - 1) + "}\\d+"))
                .findFirst()
                .map(line -> line.substring(PREFIX.length()).split(",", -1))
                .map(levels -> IntStream.range(0, count)
                        .mapToObj(k -> new BigInteger(levels[k])
                                .min(BigInteger.valueOf(Math.min(
                                        Bound.MAX,
                                        game.energies().get(k).bound().value())))
                                .longValue())
                        .toList());
    }
}
