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
        double pitch = Math.max(
                30,
                10
                        + bars.stream()
                                .flatMap(bar -> Stream.of(Markup.shorten(bar.label, 24), bar.caption))
                                .mapToDouble(Markup::width)
                                .max()
                                .orElse(0));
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
                    .add(
                            "rect",
                            "",
                            "class",
                            bar.style,
                            "x",
                            middle - 0.4 * pitch,
                            "y",
                            TOP + HEIGHT - height,
                            "width",
                            0.8 * pitch,
                            "height",
                            height)
                    .add("text", bar.caption, "class", "faint", "x", middle, "y", TOP + HEIGHT - height - 5)
                    .add("text", Markup.shorten(bar.label, 24), "x", middle, "y", TOP + HEIGHT + 16)
                    .close();
        }
        page.add("text", axis, "class", "faint", "x", width / 2, "y", TOP + HEIGHT + 36, "text-anchor", "middle")
                .close()
                .close();
    }
}
