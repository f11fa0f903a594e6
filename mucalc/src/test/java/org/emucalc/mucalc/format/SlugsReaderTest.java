package org.emucalc.mucalc.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsReaderTest {
    private static final String HEAD = "[INPUT]\na\n[OUTPUT]\nb\n";

    private static Game read(GameFormat format, String lines) {
        return format.read(Source.of("test", HEAD + lines.replace(" ; ", "\n"))).game();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', quoteCharacter = '"', textBlock = """
            [SYS_TRANS] ; b' <-> a' ; [SYS_LIVENESS] ; b                          % false
            [SYS_TRANS] ; b' <-> a' ; [SYS_LIVENESS] ; b ; [ENV_LIVENESS] ; a     % true
            [SYS_LIVENESS] ; b & X !b ; [SYS_TRANS] ; b -> b'                     % false
            [SYS_INIT] ; FALSE -> FALSE -> FALSE                                  % false
            x:3...6 ; [SYS_INIT] ; ! x=4 & x+1 > 4 & x < 6 ; & x@1 ! x@0.3.6      % true
            x:3...6 ; [SYS_INIT] ; x = 4 ; x@1                                    % false
            x:0...3 ; [SYS_TRANS] ; x' = x + 1                                    % false
            x:0...15 ; [SYS_INIT] ; x = 13 ; 2 LEASTSIGNIFICANTBITOVERWRITES x = 14 % true
            [SYS_INIT] ; $ 2 $ 2 b ! ? 0 & ? 0 b                                  % false
            """)
    void structuredFilesHaveSlugsMeaning(String lines, boolean realizable) {
        assertThat(new Solver().solve(read(GameFormat.STRUCTUREDSLUGS, lines)).isRealizable())
                .isEqualTo(realizable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', quoteCharacter = '"', textBlock = """
            SLUGSIN         % [SYS_TRAN]                    % 5 % did you mean '[SYS_TRANS]'?
            SLUGSIN         % a                             % 5 % already declared
            SLUGSIN         % [SYS_INIT] ; c ; [OUTPUT] ; c % 6 % unknown variable 'c'
            SLUGSIN         % [SYS_INIT] ; & a              % 6 % ends before
            SLUGSIN         % [SYS_INIT] ; a # why          % 6 % a comment needs a line
            SLUGSIN         % [SYS_INIT] ; $ 2 ? 0 a        % 6 % no formula 0 yet
            SLUGSIN         % [ENV_INIT] ; b                % 6 % cannot read the system's b
            SLUGSIN         % [ENV_TRANS] ; b'              % 6 % cannot read the system's b'
            STRUCTUREDSLUGS % x:-1...3                      % 5 % cannot be negative
            STRUCTUREDSLUGS % x:0..3                        % 5 % three dots
            STRUCTUREDSLUGS % x:0...3 ; [SYS_INIT] ; x-1=0  % 7 % + alone
            STRUCTUREDSLUGS % [SYS_INIT] ; a = b            % 6 % compare those with <->
            STRUCTUREDSLUGS % [SYS_TRANS] ; X X a           % 6 % cannot be nested
            STRUCTUREDSLUGS % [SYS_TRANS] ; G a             % 6 % no temporal operator G
            """)
    void anErrorIsLocatedAndExplained(GameFormat format, String lines, int line, String message) {
        assertThatThrownBy(() -> read(format, lines)).isInstanceOfSatisfying(InputException.class, e -> {
            assertThat(e.problem()).contains(message);
            assertThat(e.line()).isEqualTo(line);
        });
    }

    @Test
    void aGeneratedLineMayNestDeeply() {
        Game game = read(GameFormat.SLUGSIN, "[SYS_INIT] ; " + "& b ".repeat(100_000) + "! b");
        assertThat(new Solver().solve(game).isRealizable()).isFalse();
    }
}
