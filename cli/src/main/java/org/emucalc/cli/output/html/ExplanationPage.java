package org.emucalc.cli.output.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.cli.output.Excerpt;
import org.emucalc.mucalc.explain.Explanation;
import org.emucalc.mucalc.play.Position;
import org.emucalc.symbolic.input.Source;

/** The report of {@code emu explain}. */
public final class ExplanationPage {
    /** Of a longer file, only this many lines around each marked one are shown at first. */
    private static final int SHORT_FILE = 80;

    private static final int CONTEXT = 3;
    private static final int MOST_ROWS = 200;

    private final Markup page;
    private final String text;

    /** Where each line begins, and last where one more would. */
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    private final BitSet marked = new BitSet();
    private final Map<Integer, String> turns = new HashMap<>();

    private ExplanationPage(Markup page, Source source, List<Excerpt> excerpts) {
        this.page = page;
        text = source.text().stripTrailing() + "\n";
        for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) starts.add(i + 1);
        for (Excerpt excerpt : excerpts) {
            int from = starts.get(excerpt.line() - 1) + excerpt.column() - 1;
            marked.set(from, from + excerpt.text().length());
            int last = excerpt.line() - 2 + (int) excerpt.text().lines().count();
            if (!excerpt.turns().isEmpty()) turns.merge(last, excerpt.turns(), (a, b) -> a + " · " + b);
        }
    }

    public static String of(Source source, String verdict, List<String> summary, Explanation explanation) {
        boolean won = explanation.verdict().realizable().orElse(false);
        Markup page =
                new Markup().add("p", source.name(), "class", "source").add("h1", verdict, "class", won ? "won" : "");
        summary.forEach(sentence -> page.add("p", sentence));
        explanation.play().ifPresent(play -> play(page, play));
        List<Excerpt> excerpts =
                Excerpt.of(explanation.core().or(explanation::needed).orElse(List.of()));
        page.add("h2", "Specification");
        if (!excerpts.isEmpty()) {
            page.add(
                    "p",
                    won ? "The constraints that are needed of the environment are marked." : "The core is marked.");
        }
        page.open("div", "class", won ? "listing needed" : "listing");
        new ExplanationPage(page, source, excerpts).listing();
        return page.close().page("emu explain " + source.name());
    }

    private static void play(Markup page, List<Position> play) {
        page.add("h2", "Why no less will do").add("p", "In this play of the winning strategy, the energy falls to 0.");
        EnergyPlot.draw(page, play);
        page.open("details").add("summary", "The states of the play").open("table", "class", "rounds");
        page.headings("round", "energy", "state");
        for (int i = 0; i < Math.min(play.size(), MOST_ROWS); i++) {
            page.open("tr").add("td", i).add("td", play.get(i).energy().get(0));
            page.open("td")
                    .add("code", String.valueOf(play.get(i).state()))
                    .close()
                    .close();
        }
        page.close();
        if (play.size() > MOST_ROWS) page.add("p", "--json has the other " + (play.size() - MOST_ROWS) + " rounds.");
        page.close();
    }

    private void listing() {
        int lines = starts.size() - 1;
        BitSet near = new BitSet();
        near.set(0, lines, lines <= SHORT_FILE);
        for (int line = 0; line < lines; line++) {
            if (isMarked(line)) near.set(Math.max(0, line - CONTEXT), line + CONTEXT + 1);
        }
        for (int line = 0; line < lines; ) {
            int next = near.nextSetBit(line) < 0 ? lines : Math.min(lines, near.nextSetBit(line));
            if (next - line > CONTEXT) {
                page.open("details").add("summary", "lines " + (line + 1) + " to " + next);
                while (line < next) line(line++);
                page.close();
            } else {
                line(line++);
            }
        }
    }

    private boolean isMarked(int line) {
        return !marked.get(starts.get(line), starts.get(line + 1)).isEmpty();
    }

    private void line(int line) {
        page.open("div", "class", isMarked(line) ? "line marked" : "line")
                .add("span", line + 1)
                .open("code");
        int end = starts.get(line + 1) - 1;
        for (int from = starts.get(line), to; from < end; from = to) {
            to = marked.get(from) ? marked.nextClearBit(from) : marked.nextSetBit(from);
            if (to < 0 || to > end) to = end;
            if (marked.get(from)) page.add("mark", text.substring(from, to));
            else page.text(text.substring(from, to));
        }
        String where = turns.get(line);
        if (where != null) page.add("em", where);
        page.close().close();
    }
}
