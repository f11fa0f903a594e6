package org.emucalc.mucalc.controller.code;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.mucalc.controller.circuit.Netlist;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Variable;

/** What the C and the Java of a controller have in common: its fields, its circuit as tables, and the facts for its header. */
public final class Program {
    private static final int NUMBERS_A_LINE = 16;

    final List<Field> inputs;
    final List<Field> outputs;
    private final Circuit circuit;
    private final List<String> notes = new ArrayList<>();

    private Program(Game game, List<Variable> outputs, Circuit guarded) {
        inputs = Field.of(game.side(Player.ENV).variables());
        this.outputs = Field.of(outputs);
        // A copy has no latch that starts at 1.
        Netlist copy = new Netlist(0);
        int[] arguments =
                guarded.inputs().stream().mapToInt(input -> copy.input("")).toArray();
        circuit = copy.circuit(Arrays.stream(copy.include(guarded, arguments))
                        .mapToObj(literal -> new Circuit.Port(literal, ""))
                        .toList())
                .renumbered();
    }

    /** The last output of the circuit tells whether the input is legal. Credit and capacities are empty if unknown. */
    public static Program of(
            Game game, List<Variable> outputs, Circuit guarded, List<Long> credit, List<Long> capacities) {
        Program program = new Program(game, outputs, guarded);
        for (int k = 0; k < credit.size() && game.isWeighted(); k++) {
            program.notes.add("Start with "
                    + Identifiers.comment(game.energies().get(k).name()) + " at " + credit.get(k) + " or more."
                    + (capacities.isEmpty() ? "" : " A battery that holds " + capacities.get(k) + " is enough."));
        }
        if (game.objective() instanceof Objective.Reach) {
            program.notes.add("The play is over once the target is reached; later outputs mean nothing.");
        }
        return program;
    }

    /**
     * Fills the {@code ${KEY}} places of a template: these, and those that both languages have.
     *
     * @param table lays out lines of numbers, each followed by a comma
     * @param text gives a field's row in the table that a program's main reads
     */
    String fill(
            String template,
            Map<String, String> own,
            Function<List<String>, String> table,
            Function<Field, String> text) {
        Map<String, String> values = new HashMap<>(own);
        IntStream operands = circuit.gates().stream().flatMapToInt(gate -> IntStream.of(gate.left(), gate.right()));
        values.put("GATES", table.apply(lines(operands)));
        values.put("LATCHES", table.apply(lines(circuit.latches().stream().mapToInt(Circuit.Latch::next))));
        values.put("RESULTS", table.apply(lines(circuit.outputs().stream().mapToInt(Circuit.Port::literal))));
        values.put("INPUT_TEXTS", each(inputs, "", text));
        values.put("OUTPUT_TEXTS", each(outputs, "", text));
        values.put("NOTES", notes.stream().map(note -> "\n * " + note).collect(Collectors.joining()));
        values.put("SIGNALS", Integer.toString(signals()));
        values.put("FIRST_LATCH", Integer.toString(1 + circuit.inputs().size()));
        values.put(
                "FIRST_GATE",
                Integer.toString(1 + circuit.inputs().size() + circuit.latches().size()));
        values.put("LEGAL", Integer.toString(circuit.outputs().size() - 1));
        values.put("INPUT_COUNT", Integer.toString(inputs.size()));
        values.put("OUTPUT_COUNT", Integer.toString(outputs.size()));
        try (InputStream in = requireNonNull(Program.class.getResourceAsStream(template))) {
            return Pattern.compile("\\$\\{(\\w+)}")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(place -> Matcher.quoteReplacement(requireNonNull(values.get(place.group(1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int signals() {
        return circuit.highest() + 1;
    }

    /** One piece of text for each field. */
    static String each(List<Field> fields, String separator, Function<Field, String> text) {
        return fields.stream().map(text).collect(Collectors.joining(separator));
    }

    private static List<String> lines(IntStream stream) {
        int[] numbers = stream.toArray();
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < numbers.length; from += NUMBERS_A_LINE) {
            lines.add(Arrays.stream(numbers, from, Math.min(numbers.length, from + NUMBERS_A_LINE))
                    .mapToObj(number -> number + ",")
                    .collect(Collectors.joining()));
        }
        return lines;
    }
}
