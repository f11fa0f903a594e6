package org.emucalc.cli.output.html;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.mucalc.play.Position;

/** The level of one energy after each round of a play. */
final class EnergyPlot {
    private static final double HEIGHT = 170;
    private static final double TOP = 30;
    private static final double WIDEST = 760;
    private static final double PITCH = 70;
    private static final int MOST_DOTS = 100;

    private final Markup page;
    private final List<Position> play;
    private final long highest;
    private final double left;
    private final double width;

    private EnergyPlot(Markup page, List<Position> play) {
        this.page = page;
        this.play = play;
        highest = IntStream.range(0, play.size()).mapToLong(this::level).reduce(1, Math::max);
        left = 24 + Markup.width(Long.toString(highest));
        width = Math.min(WIDEST, PITCH * Math.max(4, play.size() - 1));
    }

    /** The play has two rounds or more. */
    static void draw(Markup page, List<Position> play) {
        new EnergyPlot(page, play).draw();
    }

    private void draw() {
        page.picture(left + width + 30, TOP + HEIGHT + 46, "the energy after each round");
        axes();
        String points = IntStream.range(0, play.size())
                .mapToObj(round -> Markup.round(x(round)) + "," + Markup.round(y(level(round))))
                .distinct()
                .collect(Collectors.joining(" "));
        page.add("polyline", "", "class", "curve", "points", points);
        for (int round = 0; round < play.size(); round++) {
            boolean last = round == play.size() - 1;
            if (play.size() > MOST_DOTS && !last) continue;
            String title = "energy " + level(round) + ": " + play.get(round).state();
            page.dot(last ? "lost" : "bar", x(round), y(level(round)), title);
        }
        page.close().close();
    }

    private void axes() {
        for (long level = 0, step = step(highest, 6); level <= highest; level += step) {
            page.add("line", "", "class", "grid", "x1", left, "x2", left + width, "y1", y(level), "y2", y(level));
            page.add("text", level, "x", left - 12, "y", y(level) + 4, "text-anchor", "end");
        }
        for (int round = 0, step = (int) step(play.size() - 1, 12); round < play.size(); round += step) {
            page.add("text", round, "x", x(round), "y", TOP + HEIGHT + 20, "text-anchor", "middle");
        }
        page.add("text", "energy", "class", "faint", "x", 0, "y", 12);
        page.label("round", "faint", left + width / 2, TOP + HEIGHT + 40, "middle");
    }

    /** The least of 1, 2, 5, 10, 20 and so on that covers a range in so many steps. */
    private static long step(long range, int steps) {
        for (long power = 1; ; power *= 10) {
            for (long digit : List.of(1L, 2L, 5L)) {
                if (range / (digit * power) <= steps) return digit * power;
            }
        }
    }

    private long level(int round) {
        return play.get(round).energy().get(0);
    }

    private double x(int round) {
        return left + width * round / (play.size() - 1);
    }

    private double y(long level) {
        return TOP + HEIGHT - HEIGHT * (double) level / (double) highest;
    }
}
