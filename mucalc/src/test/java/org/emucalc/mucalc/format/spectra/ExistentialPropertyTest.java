package org.emucalc.mucalc.format.spectra;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Existential guarantees, held against the GR(1)* fixpoint on sets of states. State 3x + y is that bit of a set. */
class ExistentialPropertyTest {
    private static final int STATES = 6;
    private static final int ALL = (1 << STATES) - 1;

    /** From each state, {@code inputs} has the legal next x, and {@code moves} the legal next states. */
    private record Arena(int[] inputs, int[] moves) {
        int forced(int target) {
            return where(s -> IntStream.range(0, 2).allMatch(x -> !has(inputs[s], x) || answers(s, x, target)));
        }

        int possible(int target) {
            return where(s -> IntStream.range(0, 2).anyMatch(x -> has(inputs[s], x) && answers(s, x, target)));
        }

        boolean answers(int state, int x, int target) {
            return (moves[state] & target & (7 << (3 * x))) != 0;
        }

        int reach(int target, int within) {
            return fixpoint(0, r -> within & (target | possible(r)));
        }

        int pursue(int goal, int fair) {
            return fixpoint(0, y -> fixpoint(ALL, x -> goal | forced(y) | (~fair & forced(x))));
        }

        String text() {
            return IntStream.range(0, STATES)
                    .mapToObj(s -> "asm G s = %d -> next(%s); gar G s = %d -> next(%s);"
                            .formatted(s, member("x", inputs[s]), s, member("s", moves[s])))
                    .collect(joining("\n"));
        }
    }

    @Test
    void verdictsAreThoseOfTheFixpoint() {
        Random random = new Random(1);
        List<Boolean> verdicts = new ArrayList<>();
        for (int round = 0; round < 200; round++) {
            Arena arena = new Arena(
                    IntStream.generate(() -> random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(3))
                            .limit(STATES)
                            .toArray(),
                    IntStream.generate(() -> some(random) | some(random))
                            .limit(STATES)
                            .toArray());
            int fair = some(random) | some(random) | some(random);
            int goal = some(random);
            int first = some(random) & some(random);
            int second = some(random) & some(random);
            boolean adjacent = random.nextBoolean();
            int won = fixpoint(ALL, z -> {
                int rest = adjacent ? arena.possible(second & z) : arena.reach(second, z);
                return arena.pursue(0, fair)
                        | (arena.pursue(goal & arena.forced(z), fair) & arena.reach(first & rest, z));
            });
            String text = "spec A env Int(0..1) x; sys Int(0..2) y; define s := 3 * x + y; gar s = 0; asm x = 0;"
                    + arena.text()
                    + ("asm GF %s; gar GF %s;" + (adjacent ? "gar GEF [%s][%s];" : "gar GE %s, %s;"))
                            .formatted(member("s", fair), member("s", goal), member("s", first), member("s", second));
            assertThat(SpectraReaderTest.isRealizable(text)).as(text).isEqualTo(has(won, 0));
            verdicts.add(has(won, 0));
        }
        assertThat(verdicts).contains(true, false);
    }

    private static int some(Random random) {
        return random.nextInt(ALL + 1);
    }

    private static boolean has(int set, int state) {
        return (set >> state & 1) == 1;
    }

    private static int where(IntPredicate test) {
        return IntStream.range(0, STATES).filter(test).map(s -> 1 << s).sum();
    }

    private static int fixpoint(int start, IntUnaryOperator step) {
        int next = step.applyAsInt(start);
        return next == start ? start : fixpoint(next, step);
    }

    private static String member(String name, int set) {
        return IntStream.range(0, STATES)
                .filter(s -> has(set, s))
                .mapToObj(s -> " | " + name + " = " + s)
                .collect(joining("", "(false", ")"));
    }
}
