package org.emucalc.mucalc.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.explain.RandomSpecification.Line;
import org.emucalc.mucalc.explain.RandomSpecification.Role;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds explanations against texts with lines blanked, which are read and solved afresh by plain iteration. */
class ExplanationPropertyTest {
    private final Set<String> seen = new HashSet<>();
    private GameFormat format = GameFormat.GAME;
    private List<Line> lines = List.of();

    @ParameterizedTest
    @CsvSource({
        "GAME, 200, core needed energy capacity play cheats honest",
        "SPECTRA, 50, core needed",
        "STRUCTUREDSLUGS, 50, core needed",
        "TLSF, 30, core needed"
    })
    void explanationsAreTrueAndMinimal(GameFormat language, int games, String kinds) {
        format = language;
        for (int seed = 0; seed < Math.max(30, Seeds.scaled(games)); seed++) {
            lines = RandomSpecification.lines(format, seed);
            try {
                check();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + e + "\n" + text(line -> true), e);
            }
        }
        assertThat(seen).contains(kinds.split(" "));
    }

    private void check() {
        String text = text(line -> true);
        Explanation explanation = Explanation.of(read(text), new Solver().threads(1));
        Credit credit = solve(text).credit();
        assertThat(explanation.verdict().credit()).contains(credit);
        assertThat(explanation.limit()).isEmpty();
        assertThat(explanation.isMinimal()).isTrue();
        if (credit.isFinite()) checkWin(explanation, credit);
        else checkLoss(explanation);
    }

    private void checkLoss(Explanation explanation) {
        boolean energy = solve(text(line -> role(line) != Role.ENERGY)).isRealizable();
        assertThat(explanation.energy()).contains(energy);
        checkMinimal(explanation.core().orElseThrow(), Player.SYS, energy, credit -> !credit.isFinite());
        assertThat(explanation.capacity().isPresent()).isEqualTo(energy);
        if (!energy) return;
        seen.add("energy");
        Bound capacity = explanation.capacity().orElseThrow();
        assertThat(solve(explanation.game().withBound(capacity)).isRealizable()).isEqualTo(capacity.isFinite());
        if (capacity.isFinite()) {
            seen.add("capacity");
            assertThat(solve(explanation.game().withBound(Bound.of(capacity.value() - 1)))
                            .isRealizable())
                    .isFalse();
        }
    }

    private void checkWin(Explanation explanation, Credit credit) {
        checkMinimal(explanation.needed().orElseThrow(), Player.ENV, true, credit::equals);
        assertThat(explanation.play().isPresent()).isEqualTo(credit.value() > 0);
        explanation.play().ifPresent(play -> checkPlay(explanation.game(), credit, play));
        if (format != GameFormat.GAME) return;
        if (credit.value() > 0) checkPlayFromElsewhere();
        if (lines.stream().anyMatch(line -> line.text().startsWith("objective"))) return;
        String hopeless = text(line -> role(line) != Role.SYS_GOAL) + "\nsys live false;\n";
        boolean cheats = Stream.of("a & b", "a & !b", "!a & b", "!a & !b")
                .map(input -> solve(hopeless + "env init " + input + ";"))
                .anyMatch(from -> from.isRealizable() && from.vacuity().orElse(null) != Solution.Vacuity.NO_START);
        assertThat(explanation.cheats()).contains(cheats);
        seen.add(cheats ? "cheats" : "honest");
    }

    private void checkPlayFromElsewhere() {
        Explanation elsewhere = Explanation.of(
                read(text(line -> true)),
                file -> file.game().startingAt(file.assertion(Source.of("at", "x & !y"))),
                new Solver().threads(1),
                verdict -> {});
        Credit credit = solve(elsewhere.game()).credit();
        if (credit.isFinite() && credit.value() > 0) {
            checkPlay(elsewhere.game(), credit, elsewhere.play().orElseThrow());
        }
    }

    private void checkPlay(Game game, Credit credit, List<Position> play) {
        seen.add("play");
        Rules rules = Rules.of(game, Limits.none());
        Position from = new Position(null, List.of(credit.value()), 0);
        for (Position to : play) {
            var input = rules.inputOf(from.state(), to.state());
            assertThat(rules.inputs(from.state()).contains(input)).isTrue();
            assertThat(rules.answers(from.state(), input).contains(to.state())).isTrue();
            assertThat(rules.after(from.energy(), from.state(), to.state())).contains(to.energy());
            from = to;
        }
        assertThat(from.energy()).containsExactly(0L);
    }

    private void checkMinimal(List<Constraint> found, Player player, boolean weighted, Predicate<Credit> property) {
        if (found.size() > 1) seen.add(player == Player.SYS ? "core" : "needed");
        Set<Integer> kept = found.stream().map(Constraint::line).collect(Collectors.toSet());
        for (Constraint constraint : found) {
            assertThat(role(constraint.line()).binds(player)).isTrue();
            assertThat(lines.get(constraint.line() - 1).text()).contains(constraint.text());
        }
        IntPredicate stays =
                line -> role(line).binds(player) ? kept.contains(line) : weighted || role(line) != Role.ENERGY;
        assertThat(solve(text(stays)).credit()).as("with lines %s", kept).matches(property);
        for (int gone : kept) {
            assertThat(solve(text(stays.and(line -> line != gone))).credit())
                    .as("with lines %s but %s", kept, gone)
                    .matches(property.negate());
        }
    }

    private Role role(int line) {
        return lines.get(line - 1).role();
    }

    private String text(IntPredicate stays) {
        return IntStream.rangeClosed(1, lines.size())
                .mapToObj(line -> stays.test(line) ? lines.get(line - 1).text() : "")
                .collect(Collectors.joining("\n"));
    }

    private GameFile read(String text) {
        return format.read(Source.of("random", text));
    }

    private Solution solve(String text) {
        return solve(read(text).game());
    }

    private static Solution solve(Game game) {
        return new Solver().plain(true).threads(1).solve(game);
    }
}
