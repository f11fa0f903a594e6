package org.emucalc.mucalc.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameReaderTest {
    private static Solution solve(String text) {
        return new Solver().solve(GameFormat.GAME.read(Source.of("test", text)).game());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            sys floor : 0..3; sys init flor = 0;                @ 28 @ did you mean 'floor'?
            sys x : bool; sys tarns x;                          @ 19 @ did you mean 'trans'?
            wieght 1;                                           @  1 @ did you mean 'weight'?
            sys init x; sys x : bool;                           @ 10 @ before its declaration
            sys x : bool; env x : bool;                         @ 19 @ already declared
            sys x : 3..1;                                       @  9 @ is empty
            sys x : int;                                        @  9 @ expected a type
            sys x : bool; env init x;                           @ 24 @ cannot read the system's x
            sys x : bool; env trans x';                         @ 25 @ cannot read the system's x'
            sys x : bool; define d = x; env trans d';           @ 39 @ cannot read the system's x'
            sys x : bool; define d = x'; sys trans d';          @ 40 @ already reads next values
            sys x : bool; sys init x';                          @ 24 @ cannot read the next value
            sys x : bool; objective reach x';                   @ 31 @ cannot read the next value
            sys x : bool; sys live x; objective safe x;         @ 27 @ either an objective or live lines
            sys a[2] : bool; sys init a[2];                     @ 29 @ its indices are 0..1
            sys a[2] : bool; sys i : 0..2; sys init a[i];       @ 43 @ no element 2; its indices are 0..1; nothing guards the index when i = 2
            sys a[2] : bool; sys i : 0..2; sys trans i < 2 -> a[i]';  @ 53 @ i = 0, i' = 2
            sys a[2] : bool; sys i : 0..2; define d = a[i]; sys init d; @ 45 @ when i = 2
            sys a[2] : bool; sys i : 0..2; objective formula i < 2 & <sys> a[i]; @ 66 @ when i = 2
            sys a[2] : bool; env i : 0..1; env trans a'[i];     @ 42 @ cannot read the system's a[0]'
            sys a[2][2] : bool; sys trans a[0]'[1];             @ 36 @ before all indices or after them
            const t[2][2] = {{1, 2}, {3}};                      @ 26 @ expected 2 elements, but there are 1
            const t[2] = {1, true};                             @ 18 @ expected an integer
            sys x : 0..1; const t[1] = {x};                     @ 29 @ must be constant
            const t = {1, 2};                                   @  7 @ states its length
            define f(n) = n = 0 ? 1 : f(n - 1);                 @ 27 @ no recursion
            define f = !f;                                      @ 13 @ no recursion
            define f(n) = g(n); define g(n) = f(n);             @ 15 @ before its declaration
            define f(a, b) = a + b; weight f(1);                @ 32 @ takes 2 arguments: f(a, b)
            define f(a) = a + 1; weight f(true);                @ 29 @ in the call of 'f', at 1:15
            define f(a, a) = a;                                 @ 13 @ is taken
            sys x : bool; sys trans next(x);                    @ 25 @ is written x'
            define no(p) = !p; objective formula mu X. no(X);   @ 47 @ odd number of negations
            sys x : 0..3; sys init 0 < x < 2;                   @ 30 @ do not chain
            sys x : 0..3; sys init x / 0 = 1;                   @ 28 @ division by zero
            sys x : 0..3; sys init !x = 1;                      @ 25 @ ! binds tighter
            sys c : {r, g}; sys d : {u, v}; sys init c = u;     @ 46 @ expected one of {r, g}
            sys x : -1..3; objective parity x;                  @ 33 @ cannot be negative
            objective formula mu X. !X;                         @ 26 @ odd number of negations
            objective formula mu X. X -> false;                 @ 25 @ odd number of negations
            objective formula nu X. X <-> true;                 @ 25 @ odd number of negations
            objective formula mu X. <sys> Y;                    @ 31 @ unknown name 'Y'
            sys trans <sys> true;                               @ 11 @ belongs in a μ-calculus formula
            bound -1;                                           @  7 @ a bound is inf or lies in
            bound 1; bound 2;                                   @ 10 @ already set
            weight 2000000000000000000;                         @  8 @ more than 10^18
            energy fuel; weight fule: 1;                        @ 21 @ did you mean 'fuel'?
            energy a; energy b; weight 1;                       @ 21 @ name one
            sys a[1000000000] : bool;                           @  7 @ more than 100000 variables
            for i in 0..99999999999 { }                         @  5 @ repeat more than
            for i in 0..1 { weight 1;                           @ 15 @ never closed
            /* open                                             @  1 @ never closed
            """)
    void anErrorIsLocatedAndExplained(String text, int column, String message) {
        assertThatThrownBy(() -> solve(text)).isInstanceOfSatisfying(InputException.class, e -> {
            assertThat(e.problem()).contains(message);
            assertThat(e.column()).isEqualTo(column);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            sys x : 0..4; define d = x < 2; sys trans d'; sys trans d;                                 @ 2
            sys a[3] : bool; for i in 0..2 { sys trans i > 0 -> a[i-1]; }                              @ 2
            sys a[2] : bool; sys i : 0..2; define d = a[i]; objective safe i < 2 -> d;                 @ 8
            sys a[2] : bool; sys i : 0..2; define if(c, p) = c & p; objective safe if(i < 2, a[i]);    @ 4
            sys a[2] : bool; sys i : 0..2; objective formula nu X. i < 2 & <sys> X & a[i];             @ 4
            sys c : {r, g}; const t[2] = {g, r,}; sys i : 0..1; objective safe t[i] = c & i = 0;       @ 1
            sys x : 0..3; sys trans x' = (x + 1) % 4; define ev(p) = mu X. p | <sys> X; objective formula nu X. ev(x = 0 & <sys> X); @ 4
            sys process, hide, assume, G, U : bool; objective safe process & hide & assume & G & "U";  @ 1
            sys a[2][3] : bool; objective safe a[1][2] & !a[0][2];                                     @ 16
            for i in 0..1 { for j in i..0 { sys x : 0..6; } }                                          @ 7
            sys weight, sum, min, live : bool; objective safe weight & sum & min & live;               @ 1
            sys x : 0..4; sys trans x' = x; objective parity 10 * x + x % 2;                           @ 3
            sys x : 0..4; sys trans x' = x + 1; define end = μX. x = 3 ∨ <sys> X; objective formula ¬end; @ 1
            sys x : 0..4; objective formula nu X. exists i in 1..2: x = i & <sys> X;                   @ 2
            sys x : 0..1000000000; sys trans x' = min(x + 1, 1000000000); weight x' - x; bound 5;      @ 1000000001
            """)
    void aGameHasItsWinningStates(String text, long winning) {
        assertThat(solve(text).winning()).isEqualTo(winning);
    }
}
