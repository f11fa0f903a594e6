package org.emucalc.cli.game;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.Report;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.CrossCheck;
import org.emucalc.mucalc.solve.Outcome;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.Statistics;
import org.emucalc.mucalc.solve.Undecided;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code emu solve}. */
@Command(name = "solve", description = "Compute the least initial credit of every state of a game.")
public final class SolveCommand extends GameJob {
    @Mixin
    BoundOption bound = new BoundOption();

    @Mixin
    SolverOptions solving = new SolverOptions();

    @Mixin
    SolveOutputs outputs = new SolveOutputs();

    @Option(
            names = "--initial-only",
            order = 9,
            description = "Answer for the initial states alone, which can be much quicker.")
    boolean initialOnly;

    @Option(names = "--trace", order = 16, description = "Print each iterate of each fixpoint on standard error.")
    boolean trace;

    @Option(
            names = "--cross-check",
            order = 18,
            description = "Run every engine that applies, and compare their energy functions.")
    boolean crossCheck;

    @Option(
            names = "--show-formula",
            order = 19,
            description = "Also print the helper variables and the formula that the game is solved by.")
    boolean showFormula;

    @Option(names = "--assert", order = 20, description = "Exit with 10 if the game is unrealizable.")
    boolean asserting;

    public SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int runOnGame(Limits limits, Progress progress) {
        GameFile read = read(limits);
        Game game = bound.apply(adapt(read), this);
        outputs.check(game, this);
        Solver solver = solving.solver(limits, progress);
        // Whether a report draws the strategy depends on counted work, which is exact only on one thread.
        if (outputs.page != null) solver.threads(1);
        if (trace) {
            progress.close();
            solver.plain(true).observer(iterate -> terminal.err().println(GameReports.line(iterate)));
        }
        String shown = showFormula ? solver.formulaText(game) : null;
        Optional<List<Variable>> controlled = outputs.controller.outputs(read, game, this);
        if ((initialOnly || outputs.controller.isAskedFor()) && !crossCheck && !outputs.areAskedFor()) {
            Verdict verdict =
                    controlled.map(variables -> solver.verdict(game, variables)).orElseGet(() -> solver.verdict(game));
            return answer(read, game, verdict, shown, limits, progress);
        }
        if (!json && !trace) {
            solver.onCredit(credit -> progress.above(() -> announce(GameReports.headline(game, credit, meanPayoff))));
        }
        CrossCheck check = crossCheck ? solver.crossCheck(game) : null;
        Outcome outcome = check != null
                ? check.solution()
                : controlled.map(variables -> solver.attempt(game, variables)).orElseGet(() -> solver.attempt(game));
        if (!(outcome instanceof Solution solution)) {
            progress.close();
            print(withFormula(GameReports.of(game, (Undecided) outcome), shown), Map.of());
            return Exit.LIMIT;
        }
        Verdict verdict = Verdict.of(solution);
        Report report = initialOnly ? GameReports.of(game, verdict, meanPayoff) : GameReports.of(solution, meanPayoff);
        boolean cut = check != null && check.limit().isPresent();
        // The engine that ran out of time must not take the files of a finished solution with it.
        Limits left = cut ? limits(terminal.limits()) : limits;
        cut |= outputs.write(solution, report, this, left, progress);
        cut |= outputs.controller.write(read, game, verdict, report, this, left);
        warnIfVacuous(verdict);
        if (check != null) GameReports.add(check, report);
        print(withFormula(pointing(report, read, verdict), shown), figures(solution.statistics()));
        if (check != null && !check.disagreeing().isEmpty()) return Exit.CRASH;
        return cut ? Exit.LIMIT : Exit.verdict(asserting, solution.isRealizable());
    }

    private int answer(
            GameFile read, Game game, Verdict verdict, @Nullable String shown, Limits limits, Progress progress) {
        progress.close();
        warnIfVacuous(verdict);
        Report report = GameReports.of(game, verdict, meanPayoff);
        Credit credit = verdict.credit().orElse(null);
        if (credit != null && !json) announce(GameReports.headline(game, credit, meanPayoff));
        boolean cut = outputs.controller.write(read, game, verdict, report, this, limits);
        print(withFormula(pointing(report, read, verdict), shown), figures(verdict.statistics()));
        return credit == null || cut ? Exit.LIMIT : Exit.verdict(asserting, credit.isFinite());
    }

    private static Report withFormula(Report report, @Nullable String statements) {
        return statements == null
                ? report
                : report.put("formula", statements).line("").line(statements);
    }

    private static Report pointing(Report report, GameFile read, Verdict verdict) {
        boolean lost = !verdict.realizable().orElse(true);
        return lost && read.specification().isPresent()
                ? report.line("to see why, run emu explain on the same game")
                : report;
    }

    private Map<String, Object> figures(Statistics statistics) {
        Map<String, Object> figures = solving.figures(statistics, statistics.figures());
        statistics.sufficientBound().ifPresent(sufficient -> figures.put("sufficientBound", sufficient));
        return figures;
    }
}
