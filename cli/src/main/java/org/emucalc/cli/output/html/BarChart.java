package org.emucalc.cli.output.html;

import java.util.List;
import java.util.stream.Stream;

/** Bars over labelled categories. */
final class BarChart {
    private static final double HEIGHT = 170;
    private static final double TOP = 22;

    /** {@code caption} stands over the bar and {@code label} under it. */
    record Bar(String label, double height, String caption, String style) {}

    private BarChart() {}

    static void draw(Markup page, List<Bar> bars, String description, String axis) {
        Stream<String> texts = bars.stream().flatMap(bar -> Stream.of(Markup.shorten(bar.label, 24), bar.caption));
        double pitch = Math.max(30, 10 + Markup.widest(texts));
        double highest = bars.stream()
                .mapToDouble(Bar::height)
                .filter(height -> height > 0)
                .max()
                .orElse(1);
        double width = Math.max(pitch * bars.size(), Markup.width(axis));
        page.picture(width, TOP + HEIGHT + 42, description);
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double height = Math.max(1.5, HEIGHT * bar.height / highest);
            double middle = pitch * (i + 0.5);
            page.open("g", "text-anchor", "middle")
                    .add("title", bar.label + ": " + bar.caption)
                    .rectangle(bar.style, middle - 0.4 * pitch, TOP + HEIGHT - height, 0.8 * pitch, height)
                    .add("text", bar.caption, "class", "faint", "x", middle, "y", TOP + HEIGHT - height - 5)
                    .add("text", Markup.shorten(bar.label, 24), "x", middle, "y", TOP + HEIGHT + 16)
                    .close();
        }
        page.label(axis, "faint", width / 2, TOP + HEIGHT + 36, "middle")
                .close()
                .close();
    }
}
