package org.emucalc.cli.output.html;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** The worst credit for each pair of values of two variables. */
final class HeatMap {
    private static final int MOST_BANDS = 24;
    private static final double ROW = 26;

    /** Neighbouring values of a variable. */
    private record Band(String label, Term condition) {}

    private HeatMap() {}

    /** The two variables with most values; among equals, the system's. */
    static List<Variable> defaultAxes(Game game) {
        return Stream.of(Player.SYS, Player.ENV)
                .flatMap(player -> game.side(player).variables().stream())
                .sorted(Comparator.comparing(
                                (Variable variable) -> variable.type().size())
                        .reversed())
                .limit(2)
                .toList();
    }

    static void draw(Markup page, Solution solution, List<Variable> axes, Limits limits) {
        List<Band> columns = solution.game().graph().map(HeatMap::bands).orElseGet(() -> bands(axes.get(0)));
        List<Band> rows = axes.size() > 1 ? bands(axes.get(1)) : List.of(new Band("", Term.TRUE));
        List<List<Credit>> cells = rows.stream()
                .map(row -> {
                    limits.check();
                    return columns.stream()
                            .map(column -> solution.creditAt(row.condition.and(column.condition)))
                            .toList();
                })
                .toList();
        DoubleSummaryStatistics range = cells.stream()
                .flatMap(List::stream)
                .filter(Credit::isFinite)
                .mapToDouble(HeatMap::size)
                .summaryStatistics();
        Stream<String> texts = Stream.concat(
                columns.stream().map(Band::label),
                cells.stream().flatMap(List::stream).map(HeatMap::text));
        double pitch = Math.max(ROW + 4, 10 + Markup.widest(texts));
        String rowAxis = axes.size() > 1 ? Markup.shorten(axes.get(1).name(), 20) : "";
        double left = 10 + Markup.widest(Stream.concat(rows.stream().map(Band::label), Stream.of(rowAxis)));
        double bottom = 20 + ROW * rows.size();
        String columnAxis = Markup.shorten(axes.get(0).name(), 20);
        double width = Math.max(pitch * columns.size(), Markup.width(columnAxis));
        page.picture(left + width, bottom + 40, "heat map of credits");
        page.label(rowAxis, "faint", left - 8, 12, "end");
        for (int r = 0; r < rows.size(); r++) {
            double y = bottom - ROW * (r + 1);
            page.label(rows.get(r).label, "", left - 8, y + 17, "end");
            for (int c = 0; c < columns.size(); c++) cell(page, cells.get(r).get(c), range, left + pitch * c, y, pitch);
        }
        for (int c = 0; c < columns.size(); c++) {
            page.label(columns.get(c).label, "", left + pitch * (c + 0.5), bottom + 15, "middle");
        }
        page.label(columnAxis, "faint", left + width / 2, bottom + 34, "middle");
        page.close().close();
    }

    private static void cell(
            Markup page, Credit credit, DoubleSummaryStatistics range, double x, double y, double pitch) {
        double heat = credit.isFinite()
                ? 0.1 + 0.6 * (size(credit) - range.getMin()) / Math.max(1, range.getMax() - range.getMin())
                : 0.45;
        page.open(
                        "g",
                        "class",
                        credit.isFinite() ? "bar" : "lost",
                        "fill-opacity",
                        String.format(Locale.ROOT, "%.2f", heat))
                .add("title", credit)
                .add("rect", "", "x", x, "y", y, "width", pitch - 1.5, "height", ROW - 1.5)
                .close();
        page.label(text(credit), "", x + pitch / 2, y + 17, "middle");
    }

    static String text(Credit credit) {
        return credit.isFinite() ? Markup.shorten(credit.toString(), 20) : "∞";
    }

    /** Of a front, the least sum of a vector. */
    private static double size(Credit credit) {
        return credit.vectors().stream()
                .mapToDouble(
                        vector -> vector.stream().mapToDouble(Long::doubleValue).sum())
                .min()
                .orElseThrow();
    }

    /** A graph's ids may have gaps, and not all of its vertices are states. */
    private static List<Band> bands(Graph graph) {
        int step = (graph.states() + MOST_BANDS - 1) / MOST_BANDS;
        List<Band> bands = new ArrayList<>();
        for (int first = 0; first < graph.states(); first += step) {
            long low = graph.id(first);
            long high = graph.id(Math.min(first + step, graph.states()) - 1);
            bands.add(new Band(
                    low + (low == high ? "" : "–"),
                    Term.of(low).atMost(graph.vertex()).and(graph.vertex().atMost(Term.of(high)))));
        }
        return bands;
    }

    private static List<Band> bands(Variable variable) {
        Type type = variable.type();
        BigInteger step = type.size().add(BigInteger.valueOf(MOST_BANDS - 1)).divide(BigInteger.valueOf(MOST_BANDS));
        List<Band> bands = new ArrayList<>();
        for (BigInteger first = BigInteger.ZERO; first.compareTo(type.size()) < 0; first = first.add(step)) {
            BigInteger end = first.add(step).min(type.size());
            Object low = type.value(first);
            Object high = type.value(end.subtract(BigInteger.ONE));
            Term condition = type instanceof Type.Enumeration names
                    ? Term.any(names.symbols().subList(first.intValue(), end.intValue()).stream()
                            .map(name -> variable.is(Term.symbol(name)))
                            .toList())
                    : low instanceof Boolean truth
                            ? variable.is(Term.of(truth))
                            : Term.of((BigInteger) low).atMost(variable).and(variable.atMost(Term.of((BigInteger)
                                    high)));
            bands.add(new Band(Markup.shorten(low.equals(high) ? low.toString() : low + "–", 14), condition));
        }
        return bands;
    }
}
