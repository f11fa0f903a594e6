package org.emucalc.mucalc.play;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.emucalc.mucalc.format.json.JsonValue;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;

/** Strategy files. */
public final class StrategyJson {
    private StrategyJson() {}

    /** Writes one node on each line. */
    public static void write(StrategyGraph strategy, Game game, Writer out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.setPrettyPrinter(new MinimalPrettyPrinter() {
                @Override
                public void writeStartObject(JsonGenerator generator) throws IOException {
                    generator.writeRaw(generator.getOutputContext().getNestingDepth() == 3 ? "\n{" : "{");
                }
            });
            json.writeStartObject();
            json.writeStringField("player", strategy.player() == Player.SYS ? "sys" : "env");
            write("initial", ids(strategy, strategy.initial()), json);
            json.writeArrayFieldStart("nodes");
            for (StrategyGraph.Node node : strategy.nodes()) write(node, strategy, game, json);
            json.writeEndArray();
            json.writeEndObject();
        }
        out.write('\n');
    }

    /** Reads a strategy for a game; throws {@link InputException} if the text is none. Other keys are ignored. */
    public static StrategyGraph read(Source source, Game game, Limits limits) {
        JsonValue file = JsonValue.read(source, limits);
        Object player = file.get("player").scalar();
        if (!player.equals("sys") && !player.equals("env")) {
            throw file.get("player").expected("\"sys\" or \"env\"");
        }
        Map<Long, Integer> places = new HashMap<>();
        for (JsonValue node : file.get("nodes").elements()) {
            limits.check();
            if (places.put(whole(node.get("id")), places.size()) != null) {
                throw node.get("id").error("there is already a node with this id");
            }
        }
        List<StrategyGraph.Node> nodes = new ArrayList<>();
        for (JsonValue node : file.get("nodes").elements()) {
            limits.check();
            List<Long> energy = node.get("energy").elements().stream()
                    .map(StrategyJson::whole)
                    .toList();
            if (energy.size() != game.energies().size()) {
                throw node.get("energy")
                        .error("expected one level for each of the game's "
                                + game.energies().size() + " energies");
            }
            int goal =
                    node.members().containsKey("goal") ? (int) node.get("goal").integer(0, Integer.MAX_VALUE) : 0;
            nodes.add(new StrategyGraph.Node(
                    whole(node.get("id")),
                    state(node.get("state"), game),
                    energy,
                    goal,
                    references(node.get("next"), places)));
        }
        return new StrategyGraph(
                player.equals("sys") ? Player.SYS : Player.ENV, references(file.get("initial"), places), nodes);
    }

    private static void write(StrategyGraph.Node node, StrategyGraph strategy, Game game, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeNumberField("id", node.id());
        json.writeObjectFieldStart("state");
        for (int i = 0; i < node.state().values().size(); i++) {
            json.writeObjectField(
                    node.state().variables().get(i).name(),
                    node.state().values().get(i));
        }
        json.writeEndObject();
        Optional<String> label = game.graph().flatMap(graph -> graph.label(graph.vertexOf(node.state())));
        if (label.isPresent()) json.writeStringField("label", label.get());
        write("energy", node.energy(), json);
        if (node.goal() > 0) json.writeNumberField("goal", node.goal());
        write("next", ids(strategy, node.next()), json);
        json.writeEndObject();
    }

    private static void write(String key, List<Long> numbers, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(numbers.stream().mapToLong(Long::longValue).toArray(), 0, numbers.size());
    }

    private static List<Long> ids(StrategyGraph strategy, List<Integer> places) {
        return places.stream().map(place -> strategy.nodes().get(place).id()).toList();
    }

    private static Assignment state(JsonValue state, Game game) {
        if (state.members().size() > game.variables().size()) {
            Set<String> names = game.variables().stream().map(Variable::name).collect(Collectors.toSet());
            state.members().forEach((name, value) -> {
                if (!names.contains(name)) {
                    throw value.error("the game has no variable \"" + name
                            + "\"; is this a strategy for another game, or for other -D values?");
                }
            });
        }
        List<Object> values = new ArrayList<>();
        for (Variable variable : game.variables()) {
            JsonValue value = state.get(variable.name());
            if (variable.type().index(value.scalar()).isEmpty()) {
                throw value.error("expected a value of " + variable + ", which has the type " + variable.type());
            }
            values.add(value.scalar());
        }
        Assignment assignment = new Assignment(game.variables(), values);
        if (game.graph().filter(graph -> graph.vertexOf(assignment) < 0).isPresent()) {
            throw state.error("the game has no vertex " + values.get(0));
        }
        return assignment;
    }

    private static List<Integer> references(JsonValue list, Map<Long, Integer> places) {
        return list.elements().stream()
                .map(id -> Optional.ofNullable(places.get(whole(id)))
                        .orElseThrow(() -> id.error("there is no node with this id")))
                .toList();
    }

    private static long whole(JsonValue number) {
        return number.integer(Long.MIN_VALUE, Long.MAX_VALUE);
    }
}
