package org.emucalc.cli.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.emucalc.cli.output.Report;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Threshold;
import org.emucalc.mucalc.solve.CrossCheck;
import org.emucalc.mucalc.solve.Iterate;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Undecided;

/** How the results of games are put. */
public final class GameReports {
    private static final int CREDITS_SHOWN = 12;

    private GameReports() {}

    public static Report of(Solution solution) {
        Game game = solution.game();
        boolean weighted = game.isWeighted();
        String verdict = solution.isRealizable() ? "realizable" : "unrealizable";
        if (weighted && solution.isRealizable()) verdict += " with initial credit " + solution.credit();
        Report report = keys(solution)
                .line(weighted ? verdict + " (" + describeBounds(game) + ")" : verdict)
                .line(solution.winning() + " of " + game.states() + " states are winning");
        if (solution.lacksInitialState()) {
            report.line("for some initial input, no state meets the system's initial condition");
        }
        if (weighted && solution.winning().signum() > 0) distribution(solution.credits(), report);
        return report;
    }

    public static Report of(Solution solution, Threshold meanPayoff) {
        return keys(solution)
                .put("meanPayoff", meanPayoff)
                .line((solution.isRealizable() ? "realizable" : "unrealizable") + " with a mean payoff of at least "
                        + meanPayoff)
                .line(solution.winning() + " of " + solution.game().states() + " states are winning");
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

    private static Report keys(Solution solution) {
        Game game = solution.game();
        return new Report()
                .put("realizable", solution.isRealizable())
                .put("credit", credit(game, solution.credit()))
                .put("bound", bound(game))
                .put("states", game.states())
                .put("winning", solution.winning())
                .put("credits", solution.credits());
    }

    public static Report of(Game game, Undecided undecided) {
        String verdict = undecided
                .realizable()
                .map(yes -> (yes ? "realizable" : "unrealizable") + ", but the credits are undecided")
                .orElse("undecided");
        // The time is up, and a count of a million digits takes a second to write out.
        BigInteger count = game.states();
        String states = count.toString();
        String open = undecided.open().equals(count) ? states : undecided.open().toString();
        return new Report()
                .put(
                        "realizable",
                        undecided.realizable().<Object>map(yes -> yes).orElse("undecided"))
                .limit(undecided.limit())
                .put("bound", bound(game))
                .put("states", states)
                .put("provedWinning", undecided.provedWinning())
                .put("provedLosing", undecided.provedLosing())
                .put("open", open)
                .line(verdict + ": " + undecided.limit().getMessage())
                .line("of " + states + " states, " + undecided.provedWinning() + " are proved winning, "
                        + undecided.provedLosing() + " are proved losing and " + open + " are open");
    }

    static Object credit(Game game, Credit credit) {
        if (game.energies().size() > 1) return credit.vectors();
        return credit.isFinite() ? (Object) credit.value() : "inf";
    }

    static Object bound(Game game) {
        List<Object> bounds = game.energies().stream()
                .map(energy ->
                        energy.bound().isFinite() ? (Object) energy.bound().value() : "inf")
                .toList();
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
