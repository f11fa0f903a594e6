package org.emucalc.cli.output.html;

import java.util.List;

/** A front of two energies: the vectors at or above one of its corners are shaded. */
final class Staircase {
    private static final double LEFT = 64;
    private static final double TOP = 26;
    private static final double WIDTH = 420;
    private static final double HEIGHT = 220;
    private static final int MOST_LABELS = 12;

    private Staircase() {}

    /** The corners are in lexicographic order, and there is at least one. */
    static void draw(Markup page, List<List<Long>> corners, List<String> energies, String description) {
        double right = 1.25 * corners.get(corners.size() - 1).get(0) + 1;
        double top = 1.25 * corners.get(0).get(1) + 1;
        page.picture(LEFT + WIDTH + 60, TOP + HEIGHT + 42, description);
        StringBuilder outline = new StringBuilder();
        for (List<Long> corner : corners) {
            String x = Markup.round(LEFT + WIDTH * corner.get(0) / right);
            outline.append(outline.isEmpty() ? "M" + x + " " + TOP : "H" + x)
                    .append("V" + Markup.round(TOP + HEIGHT * (1 - corner.get(1) / top)));
        }
        page.add("path", "", "class", "region", "d", outline + "H" + (LEFT + WIDTH) + "V" + TOP + "Z")
                .add("path", "", "class", "edge", "d", "M" + LEFT + " " + TOP + "v" + HEIGHT + "h" + WIDTH);
        int every = (corners.size() + MOST_LABELS - 1) / MOST_LABELS;
        for (int i = 0; i < corners.size(); i++) {
            List<Long> corner = corners.get(i);
            double x = LEFT + WIDTH * corner.get(0) / right;
            double y = TOP + HEIGHT * (1 - corner.get(1) / top);
            String label = "(" + corner.get(0) + "," + corner.get(1) + ")";
            page.dot("bar", x, y, label);
            if (i % every == 0) page.add("text", label, "x", x + 7, "y", y - 7);
        }
        page.add("text", "0", "class", "faint", "x", LEFT - 12, "y", TOP + HEIGHT + 16)
                .label(Markup.shorten(energies.get(0), 40), "faint", LEFT + WIDTH, TOP + HEIGHT + 20, "end")
                .add("text", Markup.shorten(energies.get(1), 40), "class", "faint", "x", LEFT - 12, "y", TOP - 10)
                .close()
                .close();
    }
}
