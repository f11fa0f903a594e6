package org.emucalc.cli.output.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** A graph, laid out from the top down by ELK. */
final class Drawing {
    private static final double LINE = 15;
    private static final int LONGEST_TEXT = 36;

    private record Box(ElkNode node, List<String> lines, String style) {}

    private final ElkNode graph;
    private final boolean directed;
    private final List<Box> boxes = new ArrayList<>();

    /** Edges get arrows if {@code directed}; otherwise they are straight lines, as in a Hasse diagram. */
    Drawing(boolean directed) {
        this.directed = directed;
        // This registers the options that follow.
        LayoutMetaDataService.getInstance();
        graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN)
                .setProperty(LayeredOptions.EDGE_ROUTING, directed ? EdgeRouting.ORTHOGONAL : EdgeRouting.POLYLINE)
                .setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER)
                .setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX)
                .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, directed ? 16.0 : 24.0)
                .setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0)
                .setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 16.0);
    }

    /** Adds a node, numbered from 0. One with no text is a dot. */
    void node(List<String> lines, String style) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        double width = Markup.widest(lines.stream().map(line -> Markup.shorten(line, LONGEST_TEXT)));
        node.setDimensions((lines.isEmpty() ? 40 : 22) + width, lines.isEmpty() ? 22 : 12 + LINE * lines.size());
        boxes.add(new Box(node, lines, style));
    }

    void edge(int from, int to, String label) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(boxes.get(from).node, boxes.get(to).node);
        if (!label.isEmpty()) {
            ElkLabel text = ElkGraphUtil.createLabel(label, edge);
            text.setDimensions(6 + Markup.width(Markup.shorten(label, LONGEST_TEXT)), LINE);
            // On the edge itself, a label cannot be taken for its neighbour's.
            text.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
        }
    }

    void draw(Markup page, String description) {
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        page.picture(graph.getWidth(), graph.getHeight(), description);
        graph.getContainedEdges().forEach(edge -> draw(edge, page));
        for (Box box : boxes) {
            ElkNode node = box.node;
            page.open("g", "class", "node " + box.style).add("title", String.join("\n", box.lines));
            page.add(
                    "rect",
                    "",
                    "x",
                    node.getX(),
                    "y",
                    node.getY(),
                    "width",
                    node.getWidth(),
                    "height",
                    node.getHeight(),
                    "rx",
                    box.lines.isEmpty() ? 11 : 6);
            for (int i = 0; i < box.lines.size(); i++) {
                page.add(
                        "text",
                        Markup.shorten(box.lines.get(i), LONGEST_TEXT),
                        "x",
                        node.getX() + node.getWidth() / 2,
                        "y",
                        node.getY() + 2.5 + LINE * (i + 1),
                        "text-anchor",
                        "middle");
            }
            page.close();
        }
        page.close().close();
    }

    private void draw(ElkEdge edge, Markup page) {
        ElkEdgeSection route = edge.getSections().get(0);
        List<double[]> points = new ArrayList<>();
        points.add(new double[] {route.getStartX(), route.getStartY()});
        route.getBendPoints().forEach(bend -> points.add(new double[] {bend.getX(), bend.getY()}));
        points.add(new double[] {route.getEndX(), route.getEndY()});
        page.add("polyline", "", "class", "edge", "points", join(points.stream()));
        if (directed) page.add("polygon", "", "class", "arrow", "points", join(arrow(points)));
        for (ElkLabel label : edge.getLabels()) {
            page.rectangle("label", label.getX(), label.getY(), label.getWidth(), LINE);
            page.open("text", "x", label.getX() + 3, "y", label.getY() + LINE - 4)
                    .text(Markup.shorten(label.getText(), LONGEST_TEXT))
                    .add("title", label.getText())
                    .close();
        }
    }

    /** The corners of the arrowhead at the end of a route. */
    private static Stream<double[]> arrow(List<double[]> route) {
        double[] from = route.get(route.size() - 2);
        double[] tip = route.get(route.size() - 1);
        double angle = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
        DoubleFunction<double[]> barb =
                turn -> new double[] {tip[0] - 8 * Math.cos(angle + turn), tip[1] - 8 * Math.sin(angle + turn)};
        return Stream.of(barb.apply(0.45), barb.apply(-0.45), tip);
    }

    private static String join(Stream<double[]> points) {
        return points.map(point -> Markup.round(point[0]) + "," + Markup.round(point[1]))
                .collect(Collectors.joining(" "));
    }
}
