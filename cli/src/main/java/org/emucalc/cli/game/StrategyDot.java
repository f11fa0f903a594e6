package org.emucalc.cli.game;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;
import org.emucalc.cli.output.html.GamePage;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.StrategyGraph;

/** A strategy for Graphviz. */
final class StrategyDot {
    private StrategyDot() {}

    static void write(StrategyGraph strategy, Game game, Writer out) throws IOException {
        out.write("digraph strategy {\n  node [shape=box];\n  start [shape=point];\n");
        for (int first : strategy.initial()) out.write("  start -> " + first + ";\n");
        for (int place = 0; place < strategy.nodes().size(); place++) {
            StrategyGraph.Node node = strategy.nodes().get(place);
            out.write("  " + place + " [label=\""
                    + GamePage.lines(node, game).stream()
                            .map(StrategyDot::escape)
                            .collect(Collectors.joining("\\n")) + "\"];\n");
            for (int next : node.next()) out.write("  " + place + " -> " + next + ";\n");
        }
        out.write("}\n");
    }

    /** Graphviz also reads entities in plain labels. */
    private static String escape(String text) {
        return text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("&", "&amp;")
                .replaceAll("\\p{Cc}", " ");
    }
}
