package org.emucalc.mucalc.format.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.format.shared.Selection;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectraReaderTest {
    private static final String HEAD = "spec A env boolean x; sys boolean y;\n";

    static Reading read(Source source) {
        return SpectraReader.read(source, Selection.ALL, Limits.none());
    }

    static boolean isRealizable(String text) {
        return new Solver().solve(read(Source.of("test", text)).game()).isRealizable();
    }

    /** The verdicts are those that Spectra gave. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            pattern p(a) { alw a; } asm x; asm G x; gar p(x);                                       § true
            monitor boolean m { alw m = x; alw m; } asm x; asm G x; gar G m | !m;                   § false
            asm alw x | (y & false); gar alw x;                                                     § false
            asm alw x; gar alw x;                                                                   § true
            asm G x; asm x; gar alw x | (next(y) & false);                                          § true
            predicate p(boolean a, boolean b): a; asm alw p(x, y); gar alw x;                       § true
            define d := false; predicate p(boolean d): d; gar p(true);                              § false
            define i := 1; d := forall i in Int(0..2). i = 1; gar d;                                § true
            define i := 1; gar forall i in Int(0..2). i = 1;                                        § false
            type K = {on, off}; env K k; sys boolean on; asm k = on; gar k != off;                  § true
            env Int(0..3) n; sys boolean[3] a; gar a[n - (n mod 2)]; gar !a[1];                     § true
            env Int(0..3) n; env Int(1..2) m; sys boolean[4] a; gar a[n / m]; gar !a[3];            § false
            env Int(0..3) n; env Int(1..3) m; sys Int(0..2) k; gar k = (n - 2) mod m;               § true
            define r := (0 - 1) mod 3; sys Int(0..(r + 2)) k; gar k + 0 = r;                        § false
            sys boolean ^G; gar alw ^G = x;                                                         § true
            asm ONCE(x); gar x;                                                                     § false
            asm PREV(x); gar false;                                                                 § false
            gar GF next(y & x); asm GF x;                                                           § true
            gar GF next(y & x);                                                                     § false
            define d := next(x); gar y = d;                                                         § true
            define d := next(y); gar d;                                                             § false
            define d := next(x); asm d; gar d;                                                      § true
            counter c(0..1) { c = 0; inc: true; } regtest t: [c = 1];                               § false
            counter c(0..1) { c = 0; inc: true; } predicate p(boolean a): y; gar p(c = 0);          § false
            counter c(0..3) { c = 1; reset: true; reset: x; } gar alw c = 1;                        § true
            counter c(0..2) { c = 0; inc: x; reset: true; } gar GF c = 0;                           § false
            counter c(0..2) { c = 2; inc: true; reset: c = 2; overflow: modulo; } gar GF c = 0;     § true
            counter c(0..2) { c = 0; dec: true; underflow: modulo; } gar GF c = 1;                  § true
            gar G regexp([y][!y]); gar GF regexp([y][y]);                                           § false
            regexp r := [y][!y]; s := [x]; gar G regexp(r); gar GF regexp(s); asm GF regexp([x]);   § true
            define K := 2; gar trig [true]*[x] |=> [!y]{0,K}[y]; gar G y -> next(!y);               § true
            gar trig [y] | [x][!x] |=> false; gar y;                                                § false
            gar true T false;                                                                       § true
            gar alw x T false;                                                                      § false
            asm GF y; gar GE false;                                                                 § true
            gar GEF [x][!x] & [y][y]; gar G y -> next(!y);                                          § false
            gar GEF [y][!y][y]; gar G y -> next(!y);                                                § true
            """)
    void verdictsAreSpectras(String text, boolean realizable) {
        assertThat(isRealizable(HEAD + text)).isEqualTo(realizable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            sys {LOW, MID, HIGH} k; gar k > LOW & HIGH > k; gar k = MID;                § true
            sys {LOW, MID, HIGH} k; gar k > MID; gar k != HIGH;                         § false
            sys {1, 2, 5} k; gar k in {2, 5}; gar k != 2;                               § true
            sys {1, 2, 5} k; gar k = 3;                                                 § false
            env Int(-3..3) n; gar n = -3 -> n / 2 = -1; gar n = 3 -> n / -2 = -1;       § true
            gar each{Int(0..1) i}: trig [true]*[x] |=> [y]{i}[!y];                      § false
            env Int(0..2) n; sys Int(0..2) k; define d := n < k; asm d; gar n < 2;      § true
            type K = {A, B, C}; env K n; sys K k; define d := n < k; asm d; gar n != C; § true
            type K = {A, B, C}; env K n; sys K k; define d := n < k; asm d; gar n != B; § false
            """)
    void whatSpectraCannotAnswerHasItsPlainMeaning(String text, boolean realizable) {
        assertThat(isRealizable(HEAD + text)).isEqualTo(realizable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            counter c(0..1) { inc: x; }                     § 9  § nothing reads the counter 'c'
            monitor boolean m { G next(m) = m; }            § 17 § nothing reads the monitor 'm'
            define d := y; asm d;                           § 20 § reads y before the system has chosen it
            asm G next(!y);                                 § 5  § reads y before the system has chosen it
            gar next(!y);                                   § 5  § is G missing?
            gar trig [x] |=> [y]*;                          § 5  § asks nothing
            define d := x; predicate p(boolean d): d; gar p(y); § 40 § is the define here
            type K = {A}; type K = {B};                     § 20 § the first one counts
            """)
    void doubtsAreSaidInPlace(String text, int column, String doubt) {
        assertThat(read(Source.of("test", HEAD + text)).warnings())
                .singleElement()
                .asString()
                .contains("test:2:" + column + ":", doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            gar GE y; weight -1 x;                          § 5  § without weights
            asm GE x;                                       § 5  § only a guarantee
            gar GE next(y);                                 § 5  § may not use next
            gar trig [next(x)] |=> [y];                     § 10 § may not use next
            gar trig x |=> [y];                             § 10 § a letter is written [x]
            gar trig [x] |=> ;                              § 18 § such as [condition]
            gar trig [x]{3,2} |=> [y];                      § 13 § at least 3 times, but at most 2
            gar trig [x]{99999} |=> [y];                    § 5  § more than 20000 states
            regexp slow := [x]; gar trig slo |=> [y];       § 30 § did you mean 'slow'
            gar alw regexp([y]);                            § 9  § follows G or GF
            asm x & y;                                      § 5  § only the environment's variables
            gar x & next(y);                                § 5  § is G missing?
            env {A, B} m; sys {B, A} k; gar m < k;          § 35 § no order in common
            env Int(0..2) n; gar 4 mod n = 0;               § 24 § must be positive, but this can be 0
            env Int(0..3) n; sys boolean[3] a; gar a[n];    § 40 § can be 3
            """)
    void errorsAreLocatedAndNamed(String text, int column, String message) {
        assertThatThrownBy(() -> read(Source.of("test", HEAD + text)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test:2:" + column + ":")
                .hasMessageContaining(message);
    }

    @Test
    void anImportLendsItsPredicatesButNotItsDuties(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("lib.spectra"), "spec Lib sys boolean z; gar false; predicate p(boolean d): d;");
        Path main = Files.writeString(
                folder.resolve("main.spectra"), "import \"lib.spectra\" " + HEAD + "define d := false; gar p(y);");
        Reading reading = read(Source.read(main));
        assertThat(new Solver().solve(reading.game()).isRealizable()).isTrue();
        assertThat(reading.warnings()).hasSize(2).allMatch(warning -> warning.contains("left out"));
    }

    @Test
    void aMissingImportIsAnErrorOnlyWhereItIsNeeded() {
        String text = "import \"nowhere.spectra\" " + HEAD;
        assertThat(read(Source.of("test", text)).warnings())
                .singleElement()
                .asString()
                .contains("no file");
        assertThatThrownBy(() -> read(Source.of("test", text + "gar p(y);")))
                .hasMessageContainingAll("unknown predicate 'p'", "no file nowhere.spectra");
    }
}
