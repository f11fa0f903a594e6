package org.emucalc.mucalc.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignReadersTest {
    private static final String HOA = "HOA: v1 / Start: 0 / AP: 2 \"r\" \"g\" / controllable-AP: 1 / ";

    private static Game read(String text) {
        Source source = Source.of("test", text.replace(" / ", "\n"));
        return GameFormat.of(source).read(source).game();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            parity 2; start 1; 1 1 0 1; 0 2 0 0 "a;b";                                     § inf
            parity 1; 0 2 0 1:-3, 1:-2; 1 1 1 0:5,0:2;                                     § 2
            energy 2; 0 0 1 -3,0 -1; 1 1 0 3;                                              § 3
            {"nodes":[{"id":0,"owner":1}],"edges":[]}                                      § inf
            HOAAcceptance: 1 Inf(0) / --BODY-- State: 0 [0&1 | !0&!1] 0 {0} --END--        § 0
            HOAAcceptance: 1 Inf(0) / --BODY-- State: 0 [0] 0 {0} [!0] 0 --END--           § inf
            HOAAlias: @x 0&1 / Acceptance: 1 Fin(0) / --BODY-- State: 0 [@x] 0 {0} [!@x] 0 --END-- § 0
            HOAAcceptance: 0 t / --BODY-- State: 0 [0] 0 --END--                           § inf
            spec A env boolean a; sys boolean b; gar alw b = PREV(a); weight -1 b & !PREV(a);  § 0
            spec A env boolean a; sys boolean b; gar alw b <-> ONCE a; gar GF !b;          § inf
            spec A env boolean a; gar alw (HISTORICALLY a) -> (a SINCE true);              § 0
            spec A sys boolean a; gar false -> true -> false;                              § 0
            spec A env Int(0..2) i; sys boolean[3] on; gar alw on[i] & on.any & !on.all;   § 0
            spec A counter n(0..3) { n = 0; inc: true; overflow: keep; } weight -2 n in {0, 1-2}; § 6
            spec A counter n(0..3) { inc: true; } gar n >= 0;                              § inf
            spec A env boolean a; sys boolean b; asm alw b -> a; gar G b; gar G a;         § 0
            spec A env boolean a; pattern often(p) { GF p; } asm often(a); gar often(a);   § 0
            spec A sys Int(0..2) x; gar each{Int(0..2) i}: GF x = i; weight -1 x = N; define N := 1;  § inf
            """)
    void smallGamesHaveTheirCredits(String text, String credit) {
        assertThat(new Solver().solve(read(text.replace("HOAA", HOA + "A"))).credit())
                .hasToString(credit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            parity 2000000000; / 0 1 0 1;                      § 2:7  § truncated
            parity 1; / 0 1 0 0; / 1 1 0                       § 3:6  § truncated
            parity 1; / 0 -1 0 0;                              § 2:3  § --format weighted-pgsolver
            parity 2; / 0 1 0 0; / 2 1 0 1;                    § 3:7  § no vertex 1
            parity 1; / 0 1 0 7;                               § 2:7  § no vertex 7
            parity 1; / 0 1 0 ;                                § 2:7  § each vertex needs one
            energy 1; / 0 0 0 99999999999999999999;            § 2:7  § a weight from
            {"nodes":[{"id":0,"owner":2}]}                     § 1:27 § from 0 to 1
            {"nodes":[{"id":0                                  § 1:18 § truncated
            HOAAcceptance: 0 t / --BODY-- State: 0 0 0 --END-- § 6:10 § exactly 2^2 edges
            HOAAcceptance: 0 t / --BODY-- State: 0 [0] 0 0     § 6:25 § on each of its edges
            HOAAcceptance: 0 t / --BODY-- State: 0 [t] 0&0     § 6:24 § alternating
            HOAAcceptance: 0 t / spot-state-player: 0 1        § 6:1  § arenas
            HOA: v1 / controllable-ap: 0 / Acceptance: 0 t --BODY-- § 2:1 § did you mean 'controllable-AP'
            HOAAcceptance: 0 t / --BODY-- State: 0 [0] 0 [1] 1 § 6:25 § deterministic
            HOAAcceptance: 0 t / --BODY-- State: 0 [t] 0       § 6:24 § truncated
            HOAAcceptance: 0 t / --BODY-- State: 0 [t] 1 --END-- § 6:23 § a state below 1
            spec A sys boolean a; / gar GF next(a);            § 2:5  § may not use next
            spec A sys boolean abc; / gar G abd;               § 2:7  § did you mean 'abc'
            spec A define a := b; b := a; / gar a;             § 1:28 § in terms of itself
            spec A sys boolean a; / asm G next(a);             § 2:5  § moves before
            spec A sys boolean[9999999][9999] a;               § 1:35 § more than 100000 variables
            """)
    void errorsAreLocatedAndNamed(String text, String place, String message) {
        assertThatThrownBy(() -> read(text.replace("HOAA", HOA + "A")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test:" + place + ":")
                .hasMessageContaining(message);
    }
}
