package org.emucalc.cli.output.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.Direction;
import org.emucalc.spectroscopy.compare.Distinction;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.limit.Limits;

/** The report of {@code emu compare}: a section for each comparison. */
public final class ComparisonPage {
    private static final int MOST_STATES = 30;
    private static final int MOST_TRANSITIONS = 70;
    private static final int LONGEST_FORMULA = 4000;

    /** How a notion relates the two systems. */
    private enum Standing {
        BOTH("=", "holds both ways"),
        FORTH("≤", "only left ≤ right"),
        BACK("≥", "only right ≤ left"),
        NEITHER("×", "fails both ways"),
        OPEN("?", "not decided");

        final String sign;
        final String meaning;

        Standing(String sign, String meaning) {
            this.sign = sign;
            this.meaning = meaning;
        }

        String style() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Markup page = new Markup();
    private final Function<Hml, String> syntax;
    private final boolean oneWay;
    private final Limits limits;

    /** A page that writes formulas with {@code syntax}; if {@code oneWay}, only left ≼ right was asked. */
    public ComparisonPage(Function<Hml, String> syntax, boolean oneWay, Limits limits) {
        this.syntax = syntax;
        this.oneWay = oneWay;
        this.limits = limits;
    }

    public void add(TransitionSystem left, TransitionSystem right, Comparison comparison, String verdict) {
        page.add("p", "left: " + left.name() + "\nright: " + right.name(), "class", "source")
                .add("h1", verdict);
        comparison.limit().ifPresent(limit -> page.add("p", "Incomplete: " + limit.getMessage() + "."));
        page.add("h2", "The " + comparison.spectrum() + " spectrum").add("p", "Each notion implies those below it.");
        spectrum(comparison);
        failures("left ≤ right", "true of left and false of right", comparison.leftToRight(), comparison.notions());
        if (!oneWay) {
            failures("right ≤ left", "true of right and false of left", comparison.rightToLeft(), comparison.notions());
        }
        page.add("h2", "The systems").open("div", "class", "pair");
        system(left);
        system(right);
        page.close();
    }

    public String html() {
        return page.page("emu compare");
    }

    private void spectrum(Comparison comparison) {
        List<Notion> notions = new ArrayList<>(comparison.notions());
        Collections.reverse(notions);
        page.open("p", "class", "legend");
        notions.stream()
                .map(notion -> standing(notion, comparison))
                .distinct()
                .sorted()
                .forEach(standing -> page.add(
                        "span",
                        standing.sign + " "
                                + (oneWay
                                        ? standing.meaning.replace("only ", "").replace(" both ways", "")
                                        : standing.meaning),
                        "class",
                        standing.style()));
        page.close();
        Drawing drawing = new Drawing(false);
        for (Notion notion : notions) {
            drawing.node(
                    List.of(standing(notion, comparison).sign + " " + notion.name()),
                    standing(notion, comparison).style());
        }
        for (Notion finer : notions) {
            List<Notion> below = notions.stream()
                    .filter(other -> !other.equals(finer) && finer.implies(other))
                    .toList();
            below.stream()
                    .filter(notion ->
                            below.stream().noneMatch(between -> !between.equals(notion) && between.implies(notion)))
                    .forEach(notion -> drawing.edge(notions.indexOf(finer), notions.indexOf(notion), ""));
        }
        drawing.draw(page, "the spectrum");
    }

    private Standing standing(Notion notion, Comparison comparison) {
        if (comparison.leftToRight().undecided().contains(notion)
                || (!oneWay && comparison.rightToLeft().undecided().contains(notion))) {
            return Standing.OPEN;
        }
        boolean back = comparison.rightToLeft().holds().contains(notion);
        if (comparison.leftToRight().holds().contains(notion)) return back ? Standing.BOTH : Standing.FORTH;
        return back ? Standing.BACK : Standing.NEITHER;
    }

    private void failures(String claim, String meaning, Direction direction, List<Notion> notions) {
        Map<Distinction, List<String>> refuted = new LinkedHashMap<>();
        for (Notion notion : notions) {
            direction
                    .against(notion)
                    .ifPresent(distinction -> refuted.computeIfAbsent(distinction, key -> new ArrayList<>())
                            .add(notion.name()));
        }
        if (refuted.isEmpty()) return;
        page.add("h2", "Why " + claim + " fails").open("table").headings("Notions", "Formula, " + meaning, "Price");
        refuted.forEach((distinction, names) -> {
            page.open("tr").open("td");
            for (int i = 0; i < names.size(); i++) {
                page.add("span", names.get(i) + (i + 1 < names.size() ? "," : ""))
                        .text(" ");
            }
            page.close()
                    .open("td")
                    .add("code", Markup.shorten(syntax.apply(distinction.formula()), LONGEST_FORMULA))
                    .close()
                    .add("td", distinction.price(), "class", "price")
                    .close();
        });
        page.close();
    }

    private void system(TransitionSystem system) {
        page.open("section").add("p", system.name(), "class", "source");
        List<TransitionSystem.Transition> steps = system.transitions(MOST_STATES, limits)
                .filter(all -> all.size() <= MOST_TRANSITIONS)
                .orElse(null);
        if (steps == null) {
            page.add("p", "It is too large to draw.").close();
            return;
        }
        Drawing drawing = new Drawing(true);
        long last = steps.stream()
                .mapToLong(TransitionSystem.Transition::target)
                .max()
                .orElse(0);
        for (int state = 0; state <= last; state++) drawing.node(List.of(), state == 0 ? "initial" : "");
        steps.forEach(step -> drawing.edge(
                (int) step.source(), (int) step.target(), step.label().equals(Hml.SILENT) ? "τ" : step.label()));
        drawing.draw(page, system.name());
        page.close();
    }
}
