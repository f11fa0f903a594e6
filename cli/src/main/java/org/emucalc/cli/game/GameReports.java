package org.emucalc.cli.game;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.emucalc.cli.output.Report;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Threshold;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.solve.CreditRange;
import org.emucalc.mucalc.solve.CrossCheck;
import org.emucalc.mucalc.solve.Iterate;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Undecided;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.symbolic.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** How the results of games are put. */
public final class GameReports {
    private static final int CREDITS_SHOWN = 12;

    private static final String NO_INITIAL_STATE =
            "for some initial input, no state meets the system's initial condition";

    private GameReports() {}

    public static Report of(Solution solution) {
        return of(solution, null);
    }

    static Report of(Solution solution, @Nullable Threshold meanPayoff) {
        Game game = solution.game();
        Report report = headline(game, solution.credit(), meanPayoff)
                .put("states", game.states())
                .put("winning", solution.winning())
                .put("credits", solution.credits())
                .line(solution.winning() + " of " + game.states() + " states are winning");
        if (meanPayoff != null) return report.put("meanPayoff", meanPayoff);
        if (solution.lacksInitialState()) report.line(NO_INITIAL_STATE);
        if (game.isWeighted() && solution.winning().signum() > 0) distribution(solution.credits(), report);
        return report;
    }

    public static Report of(Game game, Verdict verdict, @Nullable Threshold meanPayoff) {
        LimitException limit = verdict.limit().orElse(null);
        if (limit != null) return withRange(undecided(game, verdict.realizable(), limit), game, verdict.range());
        Report report = headline(game, verdict.credit().orElseThrow(), meanPayoff);
        if (meanPayoff != null) report.put("meanPayoff", meanPayoff);
        return verdict.lacksInitialState() ? report.line(NO_INITIAL_STATE) : report;
    }

    /** The verdict in one line. */
    static Report headline(Game game, Credit credit, @Nullable Threshold meanPayoff) {
        String verdict = credit.isFinite() ? "realizable" : "unrealizable";
        if (meanPayoff != null) {
            verdict += " with a mean payoff of at least " + meanPayoff;
        } else if (game.isWeighted()) {
            verdict += (credit.isFinite() ? " with initial credit " + credit : "") + " (" + describeBounds(game) + ")";
        }
        return new Report()
                .put("realizable", credit.isFinite())
                .put("credit", credit(game, credit))
                .put("bound", bound(game))
                .line(verdict);
    }

    /** An iterate, as the number of states with each value. */
    public static String line(Iterate iterate) {
        String credits = iterate.credits().entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
        return "  ".repeat(iterate.depth()) + iterate.fixpoint() + " #" + iterate.round() + " " + credits;
    }

    static void add(CrossCheck check, Report report) {
        report.put(
                "crossCheck",
                new TreeMap<>(Map.of(
                        "agree",
                        check.disagreeing().isEmpty(),
                        "engines",
                        check.agreeing(),
                        "disagreeing",
                        check.disagreeing(),
                        "skipped",
                        check.skipped())));
        check.limit().ifPresent(report::limit);
        String names = check.agreeing().stream().map(String::valueOf).collect(Collectors.joining(", "));
        report.line(
                check.agreeing().size() > 1
                        ? "cross-check: " + names + " agree on every state"
                        : "cross-check: no other engine confirms this");
        check.skipped().forEach((engine, reason) -> report.line("  " + engine + " was left out: " + reason));
        check.disagreeing()
                .forEach((engine, how) -> report.line("  " + engine + " DISAGREES, which is a bug in emu: " + how));
    }

    private static Report undecided(Game game, Optional<Boolean> realizable, LimitException limit) {
        String verdict = realizable
                .map(yes -> (yes ? "realizable" : "unrealizable") + ", but the credits are undecided")
                .orElse("undecided");
        return new Report()
                .put("realizable", realizable.<Object>map(yes -> yes).orElse("undecided"))
                .limit(limit)
                .put("bound", bound(game))
                .line(verdict + ": " + limit.getMessage());
    }

    public static Report of(Game game, Undecided undecided) {
        // The time is up, and a count of a million digits takes a second to write out.
        BigInteger count = game.states();
        String states = count.toString();
        String open = undecided.open().equals(count) ? states : undecided.open().toString();
        Report report = undecided(game, undecided.realizable(), undecided.limit())
                .put("states", states)
                .put("provedWinning", undecided.provedWinning())
                .put("provedLosing", undecided.provedLosing())
                .put("open", open)
                .line("of " + states + " states, " + undecided.provedWinning() + " are proved winning, "
                        + undecided.provedLosing() + " are proved losing and " + open + " are open");
        return withRange(report, game, undecided.range());
    }

    private static Report withRange(Report report, Game game, CreditRange range) {
        report.put("atLeast", credit(game, range.atLeast())).put("atMost", credit(game, range.atMost()));
        if (!game.isWeighted() || !range.atLeast().isFinite()) return report;
        return report.line("the credit is at least " + range.atLeast()
                + (range.atMost().isFinite() ? " and at most " + range.atMost() : ""));
    }

    /** The rounds of a play, for JSON. */
    public static List<Map<String, Object>> play(List<Position> positions) {
        return positions.stream()
                .map(position -> round(requireNonNull(position.state()), position.energy()))
                .toList();
    }

    /** One round of a play, for JSON. */
    public static Map<String, Object> round(Assignment state, List<Long> energy) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < state.values().size(); i++) {
            values.put(state.variables().get(i).name(), value(state.values().get(i)));
        }
        return new TreeMap<>(Map.of("state", values, "energy", energy));
    }

    /** The value of a variable, for JSON. */
    public static Object value(Object value) {
        return value instanceof BigInteger number && number.bitLength() < Long.SIZE
                ? (Object) number.longValue()
                : value;
    }

    static Object credit(Game game, Credit credit) {
        if (game.energies().size() > 1) return credit.vectors();
        return credit.isFinite() ? (Object) credit.value() : "inf";
    }

    /** A bound, for JSON. */
    public static Object bound(Bound bound) {
        return bound.isFinite() ? (Object) bound.value() : "inf";
    }

    private static Object bound(Game game) {
        List<Object> bounds =
                game.energies().stream().map(energy -> bound(energy.bound())).toList();
        return bounds.size() > 1 ? bounds : bounds.get(0);
    }

    public static String describeBounds(Game game) {
        if (game.energies().size() == 1) {
            return "bound " + game.energies().get(0).bound();
        }
        return game.energies().stream()
                .map(e -> e.name() + " bound " + e.bound())
                .collect(Collectors.joining(", "));
    }

    /** The first and the last credits, with the number of their states. */
    private static void distribution(SortedMap<Credit, BigInteger> credits, Report report) {
        List<List<String>> rows = new ArrayList<>();
        credits.forEach((credit, count) -> rows.add(List.of(credit.toString(), count.toString())));
        if (rows.size() > CREDITS_SHOWN) {
            List<List<String>> middle = rows.subList(CREDITS_SHOWN - 4, rows.size() - 3);
            List<String> gap = List.of("...", "(" + middle.size() + " more credits; --json has them all)");
            middle.clear();
            middle.add(gap);
        }
        rows.add(0, List.of("credit", "states"));
        int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElseThrow();
        for (List<String> row : rows) {
            report.line(" ".repeat(2 + width - row.get(0).length()) + row.get(0) + "  " + row.get(1));
        }
    }
}
