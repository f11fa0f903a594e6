package org.emucalc.mucalc.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AigerReaderTest {
    private static Game game(Source source) {
        return GameFormat.of(source).read(source).game();
    }

    /** Signals 1 and 2 are the environment's and the system's input, 3 to 5 are latches, and gates follow. */
    private record RandomCircuit(int[] next, int[] reset, int error, int[][] gates) {
        static RandomCircuit of(int seed) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int[][] gates = new int[3 + random.nextInt(70)][];
            Arrays.setAll(gates, g -> random.ints(2, 0, 2 * (6 + g)).sorted().toArray());
            int literals = 2 * (6 + gates.length);
            return new RandomCircuit(
                    random.ints(3, 0, literals).toArray(), random.ints(3, 0, 2).toArray(), literals - 2, gates);
        }

        /** As text with the gates backwards, or binary. */
        Source written(boolean binary) {
            StringBuilder out = new StringBuilder("%s %d 2 3 1 %d\n%s"
                    .formatted(binary ? "aig" : "aag", 5 + gates.length, gates.length, binary ? "" : "2\n4\n"));
            for (int l = 0; l < 3; l++) {
                out.append(binary ? "" : 6 + 2 * l + " ").append(next[l] + " " + reset[l] + "\n");
            }
            out.append(error).append('\n');
            for (int i = 0; i < gates.length; i++) {
                int g = binary ? i : gates.length - 1 - i;
                if (!binary) out.append(12 + 2 * g + " " + gates[g][0] + " " + gates[g][1] + "\n");
                for (int delta :
                        binary ? new int[] {12 + 2 * g - gates[g][1], gates[g][1] - gates[g][0]} : new int[0]) {
                    out.append(
                            delta < 128 ? "" + (char) delta : (char) (delta % 128 + 128) + "" + (char) (delta / 128));
                }
            }
            out.append("i1 controllable_c\n");
            return Source.read(
                    "circuit", new ByteArrayInputStream(out.toString().getBytes(StandardCharsets.ISO_8859_1)));
        }

        /** Strikes out the latch values from which some input has no safe answer. */
        boolean isRealizable() {
            Set<Integer> safe = IntStream.range(0, 8).boxed().collect(Collectors.toSet());
            for (int round = 0; round < 8; round++) {
                Set<Integer> before = Set.copyOf(safe);
                safe.removeIf(state -> IntStream.of(0, 1)
                        .anyMatch(input -> IntStream.of(0, 2)
                                .noneMatch(answer -> before.contains(step(state << 2 | answer | input)))));
            }
            return safe.contains(reset[0] + 2 * reset[1] + 4 * reset[2]);
        }

        /** The next latch values, or -1 for the error. */
        private int step(int signals) {
            int[] values = new int[6 + gates.length];
            IntUnaryOperator value = literal -> values[literal / 2] ^ literal % 2;
            for (int s = 1; s < values.length; s++) {
                values[s] = s < 6
                        ? signals >> (s - 1) & 1
                        : value.applyAsInt(gates[s - 6][0]) & value.applyAsInt(gates[s - 6][1]);
            }
            return value.applyAsInt(error) == 1
                    ? -1
                    : IntStream.range(0, 3)
                            .map(l -> value.applyAsInt(next[l]) << l)
                            .sum();
        }
    }

    @Test
    void circuitsHaveTheVerdictsOfASimulation() {
        int realizable = 0;
        for (int seed = 0; seed < Seeds.scaled(800); seed++) {
            RandomCircuit circuit = RandomCircuit.of(seed);
            Game game = game(circuit.written(seed % 2 == 0));
            assertThat(new Solver().solve(game).isRealizable())
                    .as("seed %d", seed)
                    .isEqualTo(circuit.isRealizable());
            assertThat(new Solver().verdict(game).realizable())
                    .as("seed %d", seed)
                    .contains(circuit.isRealizable());
            if (circuit.isRealizable()) realizable++;
        }
        assertThat(realizable).isBetween(Seeds.scaled(100), Seeds.scaled(700));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            aag 1 1 0 1 0/2/4                | c:3:1: error: the header allows literals up to 3
            aag 2 1 0 1 0/2/4                | c:3:1: error: no input, latch or gate defines the literal 4
            aag 2 0 0 1 2/2/2 4 1/4 2 1      | this gate depends on itself
            aag 1 2 0 1 0/2/2/0              | c:3:1: error: the literal 2 is already defined
            aag 1 0 1 1 0/2 3 2/2            | c:2:5: error: this latch is uninitialised
            aag 1 1 0 0 0 1 1/2/2/2          | invariant constraints
            aag 1 1 0 2 0/2/2/3              | has one output, the error, but this circuit has 2
            aag 1 1 0 1 0/2/2/i1 x           | c:4:1: error: there is no i1
            aag 9 1 0 1 2000000000/2/2       | expected a gate, but the file ends
            aag 2 1 0 1 0/2/2/4 2 2          | do the counts in the header match
            aig 2 1 0 1 1/4/                 | the file ends in the gates
            aig 2000000000 2000000000 0 1 0/ | at most 100000 inputs and latches
            """)
    void aBrokenFileGetsALocatedError(String lines, String message) {
        assertThatThrownBy(() -> game(Source.of("c", lines.replace('/', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
