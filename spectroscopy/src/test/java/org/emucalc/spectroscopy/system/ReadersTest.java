package org.emucalc.spectroscopy.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.LimitException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
    private static SystemFile read(SystemFormat format, String text) {
        return format.read(Source.of("test", text.replace(" // ", "\n")));
    }

    private static boolean holds(TransitionSystem system, String formula, EngineChoice engine) {
        return new Spectroscope().engine(engine).holds(system, Hml.parse(Source.of("formula", formula)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', quoteCharacter = '`', textBlock = """
            AUT    % des (1, 2, 3) // (1, "f(1, \\"x)", 0) // ( 0 ,i, 2 )       % <"f(1, \\\\\\"x)"><tau>true
            AUT    % des (0,1,999999999999) // (0,bare label,999999999998)      % {<"bare label">true, !<tau>true}
            CSV    % 1,2,"a,b" // 0,1,τ                                         % <tau><"a,b">true
            CSV    % from;to;label // 5;6;a;b // 6;5;i                          % <"a;b"><tau>true
            CSV    % idle,busy,go // busy,idle,"say ""stop"" "                  % <go><"say \\"stop\\" ">true
            CCS    % P = a | b + c                                              % {<b>!<c>true, <a><c>true, <c><a>true}
            CCS    % P = (a!b | a.c) \\ {a}                                     % {<tau>{<b>true, <c>true}, !<a>true, !<"a!">true}
            CCS    % P = a | a.b \\ {a}                                         % <a>!<b>true
            CCS    % P = (a.b + a!) \\hide {a}                                  % {<tau><b>true, <"a!">true}
            CCS    % Q = a! // P = b.Q // P(x=1, y=-2, main) // "b.0"(x=3)      % <b><"a!">true
            CCS    % P = a.(P \\hide {b}) + b                                   % {<b>true, <a><a><tau>true}
            SYSTEM % var x, y : 0..3 = 1; on a do x := 2; on s do x := y, y := x; on z when y = 2 & x = 1; % <a><s><z>true
            SYSTEM % var e : {u, v} = v; for i in 1..2 { on f(i, -i) when e = v do e := u; } % <"f(2,-2)">!<"f(1,-1)">true
            SYSTEM % var x : 0..3 = 0; on a when x = 3 do x := x + 1; on tau when x < 2 do x := x + 1; % {<*>!<tau>true, !<*><a>true}
            """)
    void aSystemHasItsBehaviour(SystemFormat format, String text, String formula) {
        for (EngineChoice engine : EngineChoice.values()) {

            assertThat(holds(read(format, text).system(), formula, engine))
                    .as("%s", engine)
                    .isTrue();
        }
        assertThat(SystemFormat.of(Source.of("-", text.replace(" // ", "\n")))).isEqualTo(format);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', quoteCharacter = '`', textBlock = """
            AUT    % (0,a,1)                                          % 1:1  % expected the header
            AUT    % des (0,1,2) // (0,a,7)                           % 2:6  % there is no state 7
            AUT    % des (2,0,2)                                      % 1:6  % there is no state 2
            AUT    % des (0,2,2) // (0,a,1)                           % 1:8  % declares 2 transitions, but the file has 1
            AUT    % des (0,1,2) // (0,a,1) // (1,a,0)                % 3:1  % this is one more
            AUT    % des (0,1,2) // (0,"a                             % 2:4  % truncated
            AUT    % des (0,1,3) // (0,"a",1 1/2 2)                   % 2:10 % probabilistic
            CSV    % 0,1,a // 1,2                                     % 2:4  % three fields
            CSV    % 0,a,1                                            % 1:3  % the columns are source, target, label
            CCS    % P = Q + a // Q = P                               % 1:1  % unguarded recursion
            CCS    % P = tau!0                                        % 1:5  % cannot be an output
            CCS    % P = hide.0                                       % 1:5  % cannot be a name
            CCS    % P = a // P = b                                   % 2:1  % already defined on line 1
            CCS    % P = a // @preprocessing weakness_saturated       % 2:16 % weakness_saturated is not supported
            CCS    % Proc = a // @compare Proc, Prok                  % 2:16 % did you mean 'Proc'?
            CCS    % P = a // @check "trase", P, P                    % 2:8  % did you mean 'trace'?
            SYSTEM % var x : 0..1 = 2;                                % 1:16 % outside 0..1
            SYSTEM % var x : 0..1;                                    % 1:13 % the initial value
            SYSTEM % var x : 0..1 = 0; on a do x := 0, x := 1;        % 1:35 % assigns x twice
            SYSTEM % var x : 0..1 = 0; on a(x);                       % 1:24 % must be constant
            SYSTEM % var x : 0..2 = 0; on up do x := x + 1;           % 1:28 % the rule for up takes x out of 0..2 in the reachable state x = 2
            """)
    void anErrorIsLocatedAndExplained(SystemFormat format, String text, String place, String message) {
        for (EngineChoice engine : EngineChoice.values()) {
            assertThatThrownBy(() -> {
                        read(format, text).requests();
                        holds(read(format, text).system(), "true", engine);
                    })
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("test:" + place + ":")
                    .hasMessageContaining(message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"P = a.(P | b)", "P = a.(b!P | b.c) \\ {b}"})
    void aProcessWithNoFiniteStateSpaceEndsAtALimit(String text) {
        assertThatThrownBy(() -> holds(read(SystemFormat.CCS, text).system(), "true", EngineChoice.AUTO))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("no finite state space");
    }
}
