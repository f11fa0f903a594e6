package org.emucalc.cli.system;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.cli.output.Report;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.Direction;
import org.emucalc.spectroscopy.compare.Distinction;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.SystemFile;

/** How a comparison is put. The text names only the finest notions that hold and the coarsest that fail. */
final class ComparisonReport {
    private static final int LONGEST_FORMULA = 2000;

    private final String left;
    private final String right;
    private final Comparison comparison;
    private final boolean preorder;
    private final Map<Hml, String> texts = new HashMap<>();
    private final Report report = new Report();

    ComparisonReport(
            SystemFile.Request request, Comparison comparison, boolean preorder, Function<Hml, String> syntax) {
        left = request.left().name();
        right = request.right().name();
        this.comparison = comparison;
        this.preorder = preorder;
        Stream.of(comparison.leftToRight(), comparison.rightToLeft())
                .flatMap(direction -> direction.distinctions().stream())
                .forEach(distinction -> texts.computeIfAbsent(distinction.formula(), syntax));
    }

    Report report() {
        report.put("spectrum", comparison.spectrum()).put("left", left).put("right", right);
        if (!preorder) report.put("equivalences", comparison.equivalences()).line(verdict(comparison));
        report.put("leftToRight", object(comparison.leftToRight()));
        if (!preorder) report.put("rightToLeft", object(comparison.rightToLeft()));
        if (preorder || !comparison.equivalences().equals(comparison.notions())) {
            describe(left, right, comparison.leftToRight());
            if (!preorder) describe(right, left, comparison.rightToLeft());
        }
        comparison.limit().ifPresent(limit -> report.limit(limit).line("incomplete: " + limit.getMessage()));
        return report;
    }

    static String verdict(Comparison comparison) {
        List<Notion> equivalences = comparison.equivalences();
        List<Notion> all = comparison.notions();
        if (equivalences.equals(all)) {
            if (all.size() == 1) {
                return "equivalent under " + all.get(0) + ": no formula of that notion tells them apart";
            }
            return (comparison.spectrum() == Spectrum.WEAK ? "sr-branching bisimilar" : "bisimilar")
                    + ": every notion holds both ways, and no formula tells them apart";
        }
        boolean open = all.stream()
                .anyMatch(notion -> !equivalences.contains(notion)
                        && comparison.leftToRight().against(notion).isEmpty()
                        && comparison.rightToLeft().against(notion).isEmpty());
        if (!equivalences.isEmpty()) {
            return "equivalent under " + names(finest(equivalences))
                    + (open ? "; finer notions are undecided" : ", and nothing finer");
        }
        if (open) return "undecided";
        return all.size() == 1
                ? "not equivalent under " + all.get(0)
                : "not equivalent under any " + comparison.spectrum() + " notion";
    }

    private void describe(String from, String to, Direction direction) {
        report.line(from + " <= " + to);
        if (!direction.holds().isEmpty()) report.line("  holds      " + names(finest(direction.holds())));
        List<Notion> failing = comparison.notions().stream()
                .filter(notion -> direction.against(notion).isPresent())
                .toList();
        Map<Distinction, List<Notion>> coarsest = new LinkedHashMap<>();
        for (Notion notion : failing) {
            if (failing.stream().anyMatch(other -> !other.equals(notion) && notion.implies(other))) continue;
            coarsest.computeIfAbsent(direction.against(notion).orElseThrow(), key -> new ArrayList<>())
                    .add(notion);
        }
        coarsest.forEach((distinction, notions) ->
                report.line("  fails      " + names(notions) + ":  " + abridged(distinction)));
        if (!direction.undecided().isEmpty()) report.line("  undecided  " + names(direction.undecided()));
        for (Distinction least : direction.exact() ? direction.distinctions() : List.<Distinction>of()) {
            report.line("  budget     (" + least.price() + "):  " + abridged(least));
        }
    }

    private Map<String, Object> object(Direction direction) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("holds", direction.holds());
        object.put("undecided", direction.undecided());
        object.put("budgets", direction.budgets().stream().map(Price::toList).toList());
        object.put("exact", direction.exact());
        object.put(
                "distinctions",
                direction.distinctions().stream().map(this::object).toList());
        return object;
    }

    private Map<String, Object> object(Distinction distinction) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("formula", requireNonNull(texts.get(distinction.formula())));
        object.put("price", distinction.price().toList());
        object.put("refutes", distinction.refutes());
        return object;
    }

    private String abridged(Distinction distinction) {
        String text = requireNonNull(texts.get(distinction.formula()));
        return text.length() <= LONGEST_FORMULA
                ? text
                : text.substring(0, 200) + " ... (" + text.length() + " characters; --json has it whole)";
    }

    private static List<Notion> finest(List<Notion> notions) {
        return notions.stream()
                .filter(notion -> notions.stream().noneMatch(other -> !other.equals(notion) && other.implies(notion)))
                .toList();
    }

    private static String names(List<Notion> notions) {
        return notions.stream().map(Notion::name).collect(Collectors.joining(", "));
    }
}
