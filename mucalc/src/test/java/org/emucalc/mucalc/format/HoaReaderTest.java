package org.emucalc.mucalc.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random automata with random conditions, against McNaughton's algorithm for Muller games. */
class HoaReaderTest {
    private static final int SETS = 4;

    /** A condition as text, and as a test of a mask in which bit s is set s, and bit SETS + s its complement. */
    private record Acceptance(String text, IntPredicate holds) {
        static Acceptance random(Random random, int depth) {
            if (depth == 0) {
                int bit = random.nextInt(SETS) + (random.nextInt(5) == 0 ? SETS : 0);
                boolean inf = random.nextBoolean();
                return new Acceptance(
                        (inf ? "Inf(" : "Fin(") + (bit >= SETS ? "!" : "") + bit % SETS + ")",
                        mask -> (mask >> bit & 1) == (inf ? 1 : 0));
            }
            Acceptance a = random(random, depth - 1);
            Acceptance b = random(random, random.nextInt(depth));
            return random.nextBoolean()
                    ? new Acceptance("(" + a.text + " & " + b.text + ")", a.holds.and(b.holds))
                    : new Acceptance("(" + a.text + " | " + b.text + ")", a.holds.or(b.holds));
        }
    }

    /** Each state has seven vertices: itself, one for each input, and one for each letter. */
    private static final class MullerGame {
        final int[][] next;
        final int[] colours;
        final Acceptance acceptance;
        final StringBuilder text = new StringBuilder();

        MullerGame(Random random, int states) {
            next = new int[7 * states][];
            colours = new int[7 * states];
            acceptance = Acceptance.random(random, random.nextInt(5));
            text.append("HOA: v1 Start: 0 AP: 2 \"r\" \"g\" controllable-AP: 1 Acceptance: " + SETS + " ");
            text.append(acceptance.text).append(" --BODY--");
            for (int v = 0; v < next.length; v += 7) {
                next[v] = new int[] {v + 1, v + 2};
                next[v + 1] = new int[] {v + 3, v + 5};
                next[v + 2] = new int[] {v + 4, v + 6};
                text.append("\nState: ").append(v / 7);
                boolean explicit = random.nextBoolean();
                for (int letter = 0; letter < 4; letter++) {
                    int target = random.nextBoolean() ? v / 7 : random.nextInt(states);
                    int marks = random.nextInt(1 << SETS) & random.nextInt(1 << SETS);
                    next[v + 3 + letter] = new int[] {7 * target};
                    colours[v + 3 + letter] = marks | (~marks & ((1 << SETS) - 1)) << SETS;
                    if (explicit) {
                        text.append(letter % 2 == 0 ? " [!0&" : " [0&").append(letter < 2 ? "!1]" : "1]");
                    }
                    text.append(" " + target
                            + BitSet.valueOf(new long[] {marks}).toString().replace(",", ""));
                }
            }
            text.append(" --END--");
        }

        /** Where the system wins in a subgame; sets of vertices are masks. */
        long won(long game) {
            if (game == 0) return 0;
            int present = vertices(game).map(v -> colours[v]).reduce(0, (a, b) -> a | b);
            boolean favoured = acceptance.holds.test(present);
            for (int colour = 1; colour <= present; colour *= 2) {
                if ((present & colour) == 0) continue;
                int bit = colour;
                long seen = vertices(game)
                        .filter(v -> (colours[v] & bit) != 0)
                        .mapToLong(v -> 1L << v)
                        .sum();
                long rest = game & ~attractor(game, seen, favoured);
                long others = favoured ? rest & ~won(rest) : won(rest);
                if (others == 0) continue;
                long taken = attractor(game, others, !favoured);
                return won(game & ~taken) | (favoured ? 0 : taken);
            }
            return favoured ? game : 0;
        }

        private long attractor(long game, long goal, boolean system) {
            long more = goal;
            for (int v : vertices(game).toArray()) {
                long moves =
                        game & IntStream.of(next[v]).mapToLong(w -> 1L << w).sum();
                if ((v % 7 != 0) == system ? (moves & goal) != 0 : (moves & ~goal) == 0) more |= 1L << v;
            }
            return more == goal ? goal : attractor(game, more, system);
        }

        private IntStream vertices(long set) {
            return IntStream.range(0, next.length).filter(v -> (set >> v & 1) == 1);
        }
    }

    private static GameFile read(String text) {
        Source source = Source.of("test", text);
        return GameFormat.of(source).read(source);
    }

    @Test
    void everyStateHasTheWinnerOfTheMullerGame() {
        int wins = 0;
        int all = 0;
        for (int seed = 0; seed < 500; seed++) {
            int states = 1 + seed % 5;
            MullerGame muller = new MullerGame(new Random(seed), states);
            long won = muller.won((1L << 7 * states) - 1);
            GameFile file = read(muller.text.toString());
            Solution solution = new Solver().solve(file.game());
            assertThat(file.game().states()).isEqualTo(states);
            for (int q = 0; q < states; q++) {
                assertThat(solution.creditAt(file.assertion(Source.of("at", "vertex = " + q)))
                                .isFinite())
                        .as("state %d of %s", q, muller.text)
                        .isEqualTo((won >> 7 * q & 1) == 1);
                wins += (int) (won >> 7 * q & 1);
                all++;
            }
        }
        assertThat(wins).isBetween(all / 4, 3 * all / 4);
    }

    @Test
    void aFormulaSeesAStateWhateverTheMemory() {
        for (int set = 0; set < 2; set++) {
            GameFile file = read("HOA: v1 Start: 0 controllable-AP: Acceptance: 2 Inf(0) & Inf(1) --BODY-- State: 0 1 {"
                    + set + "} State: 1 2 State: 2 2 {" + (1 - set) + "} State: 3 3 --END--");
            Objective reach = new Objective.Free(file.formula(Source.of("f", "mu X. vertex = 1 | <sys> X")));
            assertThat(new Solver().solve(file.game().withObjective(reach)).isRealizable())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            States: 0 Acceptance: 0 t --BODY--                                                § false § accepts nothing
            Start: 0 AP: 1 "a" Acceptance: 0 t --BODY-- State: 0 [0] 0                        § false § sets every
            Start: 0 acc-name: parity max odd 1 Acceptance: 1 Inf(0) --BODY-- State: 0 0 {0}  § true  § acc-name
            Start: 7 --ABORT-- HOA: v1.1 Start: 0 Acceptance: 0 t --BODY-- State: 0 [t] 0 [t] 0 § true § left out
            """)
    void whatIsLegalButOddIsSolvedWithAWarning(String text, boolean realizable, String warning) {
        GameFile file = read("HOA: v1 " + text + " --END--");
        assertThat(new Solver().solve(file.game()).isRealizable()).isEqualTo(realizable);
        assertThat(file.warnings()).anyMatch(line -> line.contains(warning));
    }
}
