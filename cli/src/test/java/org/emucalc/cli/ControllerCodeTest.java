package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.emucalc.mucalc.controller.Controller;
import org.emucalc.mucalc.controller.ControllerFormat;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiled C and Java against the circuit, which is played by the game's rules. */
class ControllerCodeTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    static Stream<Arguments> games() {
        return Stream.of("c", "java")
                .flatMap(language -> Stream.of(
                        Arguments.of(
                                language,
                                "Patrol",
                                GameFile.read(Path.of(Run.example("patrol.game")))
                                        .game()),
                        Arguments.of(
                                language,
                                "int",
                                GameFile.read(Path.of(Run.example("arbiter.game")))
                                        .game()),
                        Arguments.of(language, "3 */ ways", awkward()),
                        Arguments.of(language, "String", wide())));
    }

    /** Names that are keywords, that clash, or that would end a comment or a string; and every kind of type. */
    private static Game awkward() {
        GameBuilder game = Game.builder();
        List<String> names = List.of(
                "class", "EOF", "a b", "a_b", "a b=1", "*/ \\u000a ??/ \"", "é", "9", "toString", "${NAME}", "linux");
        Variable last = game.sys("in", Type.bool());
        for (String name : names) {
            Variable input = game.env(name, Type.bool());
            game.trans(
                    Player.SYS,
                    game.sys(name + "!", Type.bool())
                            .next()
                            .is(input.next().is(last).not()));
            last = input;
        }
        Type symbols = Type.enumeration("new", "NULL", "null", "x-y", "x_y");
        Variable mode = game.env("inputs", symbols);
        Variable far = game.env("far", Type.range(-5_000_000_001L, -4_999_999_999L));
        game.env("one", Type.range(7, 7));
        game.trans(Player.ENV, far.next().is(far).not());
        game.trans(Player.SYS, game.sys("step", symbols).next().is(mode));
        game.trans(
                Player.SYS,
                game.sys("near", Type.range(-3, 3)).next().is(far.next().plus(Term.of(5_000_000_000L))));
        return game.build();
    }

    /** More inputs than a record can have, and no output. */
    private static Game wide() {
        GameBuilder game = Game.builder();
        for (int i = 0; i < 300; i++) game.env("x[" + i + "]", Type.bool());
        return game.build();
    }

    @ParameterizedTest
    @MethodSource("games")
    void theProgramPlaysAsTheCircuitDoes(String language, String name, Game game) throws Exception {
        Controller controller =
                Controller.of(game, new Solver().verdict(game).credit().orElseThrow(), Limits.none());
        String[] program = compile(controller, name + "." + language);
        Strategy strategy = controller.strategy(Limits.none());
        Random random = new Random(2);
        StringBuilder inputs = new StringBuilder();
        StringBuilder answers = new StringBuilder();
        Position position = strategy.start();
        for (int round = 0; round < 1000 / game.variables().size(); round++) {
            Assignment input = strategy.rules().inputs(position.state()).random(random);
            position = strategy.answer(position, input);
            inputs.append(input).append('\n');
            answers.append(position.state().only(game.side(Player.SYS).variables()))
                    .append('\n');
        }
        assertThat(Tool.run(folder, inputs.toString(), program)).isEqualTo(new Run(0, answers.toString(), ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "java"})
    void anIllegalOrMalformedInputExitsWithTwo(String language) throws Exception {
        Game game = GameFormat.GAME
                .read(
                        Source.of(
                                "g",
                                "env x : 0..2; sys y : 0..2; env init x < 2; env trans x' != y; sys init y = x; sys trans y' = x';"))
                .game();
        String[] program = compile(Controller.of(game, Credit.of(0), Limits.none()), "copy." + language);
        Map<String, String> problems = Map.of(
                "x=0\nx=2\nx=2\n",
                "may not choose",
                "x=0\nx=2\nx=3\n",
                "no value of x",
                "x=0\nx=2\nz=1\n",
                "found z=1",
                "x=0\nx=2\n\n",
                "no value for x");
        for (Map.Entry<String, String> problem : problems.entrySet()) {
            Run run = Tool.run(folder, problem.getKey(), program);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEqualTo("y=0\ny=2\n");
            assertThat(run.err()).contains(problem.getValue());
        }
        assertThat(Tool.run(folder, "x=2\n", program).status()).isEqualTo(2);
    }

    /** Returns the command that runs the program. */
    private String[] compile(Controller controller, String file) throws Exception {
        ControllerFormat format = ControllerFormat.of(file).orElseThrow();
        String name = file.substring(0, file.lastIndexOf('.'));
        Path source =
                Files.write(folder.resolve(file.replace('/', '_')), controller.write(format, name, Limits.none()));
        if (format == ControllerFormat.C) {
            Tool.assumeInstalled("cc");
            for (String mode : List.of("-c", "-DEMU_MAIN")) {
                assertThat(Tool.run(
                                folder,
                                "",
                                "cc",
                                "-std=c99",
                                "-pedantic",
                                "-Wall",
                                "-Wextra",
                                "-O1",
                                mode,
                                source.toString(),
                                "-o",
                                "program"))
                        .isEqualTo(new Run(0, "", ""));
            }
            return new String[] {folder.resolve("program").toString()};
        }
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.out,
                                "-Werror",
                                "-proc:none",
                                "-d",
                                folder.toString(),
                                source.toString()))
                .isZero();
        String main = Files.readString(source).replaceFirst("(?s).*?final class (\\w+).*", "$1");
        return new String[] {JAVA, "-XX:TieredStopAtLevel=1", "-cp", folder.toString(), main};
    }
}
