package org.emucalc.cli.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.emucalc.cli.job.Exit;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.cli.output.OutputFile;
import org.emucalc.cli.output.Report;
import org.emucalc.cli.output.html.ComparisonPage;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.system.SystemFile;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code emu compare}. */
@Command(name = "compare", description = "Tell which preorders relate two transition systems, and why the others fail.")
public final class CompareCommand extends NotionJob {
    @Parameters(
            index = "0",
            paramLabel = "LEFT",
            description = "FILE, FILE:STATE or FILE:Process. A .ccs file alone runs its @compare and @check lines.")
    String left = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "RIGHT", description = "The other system.")
    @Nullable
    String right;

    @Option(
            names = "--exact",
            order = 3,
            description = "Also find the least prices of all distinguishing formulas; can take exponential time.")
    boolean exact;

    @Option(names = "--preorder", order = 4, description = "Decide only LEFT <= RIGHT.")
    boolean preorder;

    @Option(names = "--formula-format", order = 5, paramLabel = "NAME", description = "hml, or mcf for mCRL2.")
    FormulaSyntax syntax = FormulaSyntax.HML;

    @Option(
            names = "--report",
            order = 6,
            paramLabel = "OUT.html",
            description = "Write a page with the spectrum and the systems drawn.")
    @Nullable
    Path page;

    @Option(names = "--assert", order = 20, description = "Exit with 10 unless all that is asked about holds.")
    boolean asserting;

    public CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected int run(Limits limits, Progress progress) {
        OutputFile output =
                page == null ? null : output(page, fileName(left), fileName(Objects.requireNonNullElse(right, left)));
        List<SystemFile.Request> requests = settled(
                () -> requests(limits),
                all -> all.stream()
                        .flatMap(request -> Stream.of(request.left(), request.right()))
                        .toList());
        Spectroscope spectroscope = spectroscope(limits, progress).exact(exact);
        List<Comparison> comparisons = new ArrayList<>();
        for (SystemFile.Request request : requests) {
            TransitionSystem first =
                    observed(request.left(), request.notions().get(0).spectrum());
            TransitionSystem second =
                    observed(request.right(), request.notions().get(0).spectrum());
            comparisons.add(
                    preorder
                            ? spectroscope.preorder(first, second, request.notions())
                            : spectroscope.compare(first, second, request.notions()));
        }
        progress.close();
        List<Report> reports = new ArrayList<>();
        for (int i = 0; i < requests.size(); i++) {
            reports.add(new ComparisonReport(
                            requests.get(i), comparisons.get(i), preorder, formula -> syntax.write(formula, terminal))
                    .report());
        }
        if (output != null) output.write(out -> out.write(html(requests, comparisons)));
        print(
                right != null ? reports.get(0) : Report.list("comparisons", reports),
                comparisons.get(comparisons.size() - 1).statistics());
        if (comparisons.stream().anyMatch(comparison -> comparison.limit().isPresent())) return Exit.LIMIT;
        boolean refuted = comparisons.stream()
                .anyMatch(c -> !c.leftToRight().distinctions().isEmpty()
                        || !c.rightToLeft().distinctions().isEmpty());
        return Exit.verdict(asserting, !refuted);
    }

    /** Drawing is quick, and is done even after a limit. */
    private String html(List<SystemFile.Request> requests, List<Comparison> comparisons) {
        ComparisonPage html = new ComparisonPage(formula -> syntax.write(formula, terminal), preorder, Limits.none());
        for (int i = 0; i < requests.size(); i++) {
            Comparison comparison = comparisons.get(i);
            html.add(
                    observed(requests.get(i).left(), comparison.spectrum()),
                    observed(requests.get(i).right(), comparison.spectrum()),
                    comparison,
                    preorder ? "Which preorders hold from left to right" : ComparisonReport.verdict(comparison));
        }
        return html.html();
    }

    private List<SystemFile.Request> requests(Limits limits) {
        List<Notion> notions = notions();
        if (right != null) {
            return List.of(
                    new SystemFile.Request(operand(left, false, limits), operand(right, false, limits), notions));
        }
        List<SystemFile.Request> requests =
                fileName(left).equals(left) ? file(left, limits).requests() : List.of();
        if (requests.isEmpty()) {
            if (fileName(left).equals(left)) file(left, limits).warnings().forEach(terminal::warn);

            throw usage("compare needs two systems, or a .ccs file with @compare, @compareSilent or @check lines");
        }
        if (spectrum == null && notion == null) return requests;
        return requests.stream()
                .map(request -> new SystemFile.Request(request.left(), request.right(), notions))
                .toList();
    }
}
