package org.emucalc.mucalc.format.graph;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.emucalc.mucalc.format.json.JsonValue;
import org.emucalc.mucalc.format.shared.GraphNames;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;

/** Reads egsolver's JSON. */
public final class EgsolverReader {
    private EgsolverReader() {}

    public static Reading read(Source source, Limits limits) {
        JsonValue file = JsonValue.read(source, limits);
        JsonValue objective = file.members().get("objective");
        if (objective != null && !objective.scalar().equals("energy")) {
            throw objective.expected("\"energy\", the one objective that is read");
        }
        List<JsonValue> nodes = file.get("nodes").elements();
        if (nodes.isEmpty()) throw file.get("nodes").error("a game needs a node");
        Player[] owners = new Player[nodes.size()];
        for (JsonValue node : nodes) {
            limits.check();
            int id = (int) node.get("id").integer(0, owners.length - 1);
            if (owners[id] != null) throw node.error("there is already a node " + id);
            owners[id] = node.get("owner").integer(0, 1) == 0 ? Player.SYS : Player.ENV;
        }
        Map<Long, List<JsonValue>> edges = file.get("edges").elements().stream()
                .collect(Collectors.groupingBy(edge -> edge.get("source").integer(0, owners.length - 1)));
        Graph.Builder graph = Graph.builder();
        for (int id = 0; id < owners.length; id++) {
            limits.check();
            graph.vertex(owners[id], 0);
            for (JsonValue edge : edges.getOrDefault((long) id, List.of())) {
                graph.edge(
                        (int) edge.get("target").integer(0, owners.length - 1),
                        edge.get("effect").integer(-Bound.MAX, Bound.MAX));
            }
        }
        Graph built = graph.build(0);
        return GraphNames.reading(built, built.vertex(), List.of(), limits);
    }
}
