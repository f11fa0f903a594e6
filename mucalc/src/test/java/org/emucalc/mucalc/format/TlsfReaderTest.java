package org.emucalc.mucalc.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Map;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TlsfReaderTest {
    private static final String GLOBAL = """
            GLOBAL {
              PARAMETERS { n = 2; m = n + 1 }
              DEFINITIONS {
                enum mode = OFF: 00 ON: 1*, 11;
                fact(k) = k <= 1 : 1 otherwise : k * fact(k - 1);
                goal(f) = f ~ _ U g : g otherwise : false;
                loop(k) = loop(k + 1);
                only(k) = k > 0 : true;
              }
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Mealy        # GUARANTEE { G (o <-> i) }                                       # true
            Moore        # GUARANTEE { G (o <-> i) }                                       # false
            Moore        # GUARANTEE { G (X o <-> i) }                                     # true
            Moore        # GUARANTEE { G (o <-> Y i) }                                     # true
            Mealy        # REQUIRE { o -> X false } ASSERT { false }                       # true
            Mealy,Strict # REQUIRE { Y o -> false } ASSERT { false }                       # false
            Mealy,Strict # REQUIRE { Y o -> false } ASSERT { o; X !o } GUARANTEE { false } # true
            Mealy        # ASSUME { false } PRESET { i }                                   # false
            Mealy        # INITIALLY { i } PRESET { i }                                    # true
            Mealy        # GUARANTEE { false -> true U false }                             # false
            Mealy        # GUARANTEE { false -> false <-> false }                          # true
            Mealy        # GUARANTEE { 12 / 6 / 2 == 4; 8 / 2 * 2 == 2; fact(m) == 6 }     # true
            Mealy        # GUARANTEE { +[k IN {0, 2 .. 7} (-) {4}] k == 8; MAX {1, n} == 2 } # true
            Mealy        # GUARANTEE { |{1, 2} CUP {2, 3} (*) {3}| == 3; SIZEOF b == n }   # true
            Mealy        # GUARANTEE { &&[0 <= j < n, j < k < n] (b[j] && !b[k]); b[0] }   # true
            Mealy        # GUARANTEE { G[1:2] o; X[2] !o }                                 # false
            Mealy        # GUARANTEE { G[1:2] o; F[2:3] !o /* a /* nested */ comment */ }  # true
            Mealy        # GUARANTEE { goal(i U o) }                                       # true
            Mealy        # GUARANTEE { goal(o U i) }                                       # false
            Mealy        # INPUTS { mode e } GUARANTEE { G (e != OFF -> e[0]) }            # true
            Mealy        # OUTPUTS { mode e } GUARANTEE { F (!e[0] && e[1]) }              # false
            """)
    void verdicts(String semantics, String sections, boolean realizable) {
        assertThat(new Solver()
                        .solve(GameFormat.TLSF.read(source(semantics, sections)).game())
                        .isRealizable())
                .isEqualTo(realizable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Finite,Mealy # ASSERT { o }            # the semantics Finite
            Mealy        # ASSERT { b[2] }         # there is no signal 2 in 'b'
            Mealy        # ASSERT { b }            # give it an index
            Mealy        # ASSERT { fact(1, 2) }   # takes 1 argument, not 2
            Mealy        # ASSERT { loop(0) }      # does the recursion of 'loop' end?
            Mealy        # ASSERT { only(0) }      # no guard of 'only' holds
            Mealy        # ASSERT { 1 / 0 == 1 }   # division by zero
            Mealy        # ASSERT { fact(99) > 1 } # more than 64 bits
            Mealy        # ASSERT { &&[n] o }      # expected a range
            Mealy        # ASSERT { O X o }        # cannot have a future operator
            Mealy        # INPUTS { o }            # already declared
            Mealy        # ASSERTS { o }           # expected one of INPUTS
            """)
    void errors(String semantics, String sections, String message) {
        assertThatThrownBy(() -> GameFormat.TLSF.read(source(semantics, sections)))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        InputException.class, error -> assertThat(error.line()).isPositive());
    }

    @Test
    void parametersAndWeightsComeFromOutside() {
        Source source = source("Mealy", "GUARANTEE { G F &&[0 <= k < n] b[k] }");
        GameFile file = GameFormat.of(source)
                .read(source, Map.of("n", BigInteger.valueOf(3)), Limits.none())
                .withWeight(Source.of("weight", "1 - sum k in 0..n-1: b[k] ? 2 : 0"));
        assertThat(new Solver().capacity(file.game()).bound()).contains(Bound.of(5));
    }

    private static Source source(String semantics, String sections) {
        return Source.of(
                "test",
                "INFO { TITLE: \"t\" DESCRIPTION: \"it's\" SEMANTICS: " + semantics + " TARGET: Mealy }\n" + GLOBAL
                        + "MAIN { INPUTS { i; } OUTPUTS { o; b[n]; } " + sections + " }");
    }
}
