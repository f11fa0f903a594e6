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
            CSV    % My system // ,, // Action;To State;From State // a;y;x // b;x;y % <a><b><a>true
            CSV    % ,source,target,label // 0,1.0,0.0,b // 1,0.0,1.0,a         % <a><b>true
            CSV    % "(0,1)","(1,1)",a, // "(1,1)","(0,1)",f(1,2),              % <a><"f(1,2)"><a>true
            CSV    % idle,start,go // start,end,event                           % <go><event>true
            CSV    % from,to,label // x,y,a // from,to,label // y,x,b           % <a><b>true
            CCS    % P = a.R \\ L; R = a.0 + b.0; set L = {a};                  % <a>{<b>true, !<a>true}
            CCS    % agent P = Q'[F] \\ c; agent Q' = 'a.c.0; relabel F = [b/a]; % <"b!">!<c>true
            CCS    % agent C(x, y) = x.'y.C(y, x); agent P = C(a, 'b);          % <a><b><"b!"><"a!">true
            CCS    % agent T(X, S) = (X | X) \\ S; agent P = T(a.0 + 'a.b.0, {a}); % {<tau><b>true, !<a>true}
            CCS    % proc P = t.a.nil                                           % <tau><a>!<nil>true
            CCS    % P = a.P[b/a];                                              % <a><b><b>!<a>true
            CCS    % (* a (* b *) *) // P := a!.b! // (P | a?) \\ {*, b}        % {<tau><"b!">true, !<a>true}
            CCS    % P := (a.1 | b.1); c.0                                      % {<a>!<tau>true, <a><b><tau><c>true}
            CCS    % P := a | a! | a?                                           % {<a><tau>true, <"a?">!<tau>true}
            CCS    % {"title": "x", "ccs": "P = 'a.0;"}                         % <"a!">true
            CCS    % P = tau.a.tau.b // @preprocessing weakness_saturated       % {<a><b><tau>true, <tau><tau><a>true}
            CCS    % P = a.tau.b // @preprocessing srbb_minimized               % <a><b>true
            CCS    % P = tau.Q + a // Q = tau.P + b // @preprocessing tauloop_compressed % {<a>true, <b>true, <tau><tau>true}
            CCS    % P = tau.Q + a // Q = tau.Q // @preprocessing tauloop_compressed_marked % {!<"δ">true, <tau><"δ">!<tau>true}
            CCS    % P = tau.Q + a // Q = tau.Q // @preprocessing divergence_marked % {<"δ"><a>true, <a>!<"δ">true}
            SYSTEM % var x, y : 0..3 = 1; on a do x := 2; on s do x := y, y := x; on z when y = 2 & x = 1; % <a><s><z>true
            SYSTEM % var for, process, hide : bool = false; on hide do for := true; on process when for; % <hide><process>true
            SYSTEM % process p { on a when false; } process q { on a; on b; }    % {<b>true, !<a>true}
            SYSTEM % const t[1] = {0}; for i in 0..1 { process p[i] { on a(t[i-1]) when i > 0; } } % <"a(0)">true
            SYSTEM % var e : {u, v} = v; on f(e, e = u, c : {u, v}) do e := c;   % <"f(v,false,u)"><"f(u,true,u)">true
            SYSTEM % for i in 0..1 { process p[i] { var x : 0..1 = i; on a(i) when i > 0 & p[i-1].x = 0; } } on b(k : 0..1, p[p[k].x].x); % {<"a(1)">true, <"b(1,1)">true, !<"b(0,1)">true}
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
            CCS    % P = a // @preprocessing saturated                % 2:16 % these exist: weakness_saturated
            CCS    % P := a!5.0                                       % 1:8  % value passing
            CCS    % P := a?x.P                                       % 1:8  % value passing
            CCS    % P[n] := a.0                                      % 1:2  % value passing
            CCS    % P := when (x) a.0                                % 1:11 % value passing
            CCS    % Busy = a.Bsuy;                                   % 1:10 % did you mean 'Busy'?
            CCS    % P = a.0 \\ L;                                    % 1:11 % there is no set 'L'
            CCS    % P = P1[a/tau];                                   % 1:10 % cannot be relabelled
            CCS    % agent C(X) = a.C(b.X); agent P = C(0);           % 1:16 % keep growing
            CSV    % label,from,to,cost // a,b,0,1,2                  % 2:9  % more fields than the header
            CSV    % 0,1,a // 1,NaN,b                                 % 2:3  % two state numbers
            CCS    % Proc = a // @compare Proc, Prok                  % 2:16 % did you mean 'Proc'?
            CCS    % P = a // @check "trase", P, P                    % 2:8  % did you mean 'trace'?
            SYSTEM % var x : 0..1 = 2;                                % 1:16 % outside 0..1
            SYSTEM % var x : 0..1;                                    % 1:13 % the initial value
            SYSTEM % var x : 0..1 = 0; on a do x := 0, x := 1;        % 1:35 % assigns x twice
            SYSTEM % var x : 0..1 = 0; on a(x); hide a(x);            % 1:35 % is constant
            SYSTEM % var x : 0..9999999 = 0; on a(x);                 % 1:28 % narrow their ranges
            SYSTEM % const t[1] = {0}; on a do t[0] := 1;             % 1:27 % is not a variable
            SYSTEM % var x : 0..2 = 2; var a[2] : bool = false; on b do a[x] := true; % 1:54 % no element 2
            SYSTEM % process p { var x : bool = true; } on a do p.x := false; % 1:44 % only the process p may assign p.x
            SYSTEM % process p { var full : bool = true; } on a when p.ful; % 1:51 % did you mean 'full'?
            SYSTEM % on a when p.x; process p { var x : bool = true; } % 1:11 % no process 'p' before this line
            SYSTEM % process p[0] { var x : bool = true; on a when p[1].x; } % 1:49 % 'p' has no element 1
            SYSTEM % for i in 0..1 { process p { } }                  % 1:25 % give it an index
            SYSTEM % process p { process q { } }                      % 1:21 % do not nest
            SYSTEM % process p { on a; hide a; }                      % 1:19 % outside all processes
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
    @CsvSource(delimiter = '%', quoteCharacter = '`', textBlock = """
            CCS % P = a | b + c                        % 1:11 % write brackets
            CCS % P = a.b \\ {a}                       % 1:9  % also blocks the prefixes
            CCS % P = a.nil                            % 1:7  % the stopped process is written 0
            CCS % Busy = a.Bsuy                        % 1:10 % did you mean 'Busy'?
            CCS % P = a!.0;                            % 1:5  % an output is written 'a
            CCS % agent P = a.0; eq(P, P);             % 1:16 % commands are not run
            SYSTEM % on send; hide sned;               % 1:15 % did you mean 'send'?
            CSV % inf,1,go // 1,0,stop                 % 1:1  % read as a name
            CSV % 0,1,go,3                             % 1:8  % part of the label 'go,3'
            CSV % from,to,label,cost // 0,1,go,3       % 1:15 % 'cost' is not read
            CSV % x,y,go // y,#N/A,stop                % 2:3  % missing value
            CSV % x,go,y // y,stop,x // x,stay,x       % 1:3  % the next one holds states
            CSV % von,nach,mit // x,y,go               % 1:1  % occur nowhere else
            CSV % idle,busy,go // busy,Idle,stop       % 2:6  % are two states
            CSV % My system // 0,1,go                  % 1:1  % skipped as a title
            CSV % start,end,event // end,start,back    % 1:1  % read as a transition
            """)
    void aGuessIsSaidAloud(SystemFormat format, String text, String place, String message) {
        assertThat(read(format, text).warnings())
                .singleElement()
                .asString()
                .startsWith("test:" + place + ":")
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = a.(P | b)",
                "P = a.(P | P)",
                "P = a.b.c.(P | P) \\ {d}",
                "P := a.(P; b.1)",
                "P = a.(b!P | b.c) \\ {b}"
            })
    void aProcessWithNoFiniteStateSpaceEndsAtALimit(String text) {
        assertThatThrownBy(() -> holds(read(SystemFormat.CCS, text).system(), "true", EngineChoice.AUTO))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("no finite state space");
    }
}
