package org.emucalc.mucalc.format.aiger;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes Biere's AIGER. */
public final class CircuitWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private CircuitWriter() {}

    /** As text, with the circuit's own literals. */
    public static byte[] text(Circuit circuit) {
        return new CircuitWriter().write(circuit, false);
    }

    public static byte[] binary(Circuit circuit) {
        return new CircuitWriter().write(circuit.renumbered(), true);
    }

    private byte[] write(Circuit circuit, boolean binary) {
        line((binary ? "aig " : "aag ") + circuit.highest() + " "
                + circuit.inputs().size() + " " + circuit.latches().size() + " "
                + circuit.outputs().size() + " " + circuit.gates().size());
        if (!binary) circuit.inputs().forEach(input -> line(Integer.toString(input.literal())));
        for (Circuit.Latch latch : circuit.latches()) {
            line((binary ? "" : latch.literal() + " ") + latch.next() + (latch.reset() ? " 1" : ""));
        }
        circuit.outputs().forEach(output -> line(Integer.toString(output.literal())));
        for (Circuit.Gate gate : circuit.gates()) {
            if (binary) {
                packed(gate.literal() - Math.max(gate.left(), gate.right()));
                packed(Math.abs(gate.left() - gate.right()));
            } else {
                line(gate.literal() + " " + gate.left() + " " + gate.right());
            }
        }
        symbols('i', circuit.inputs().stream().map(Circuit.Port::name).toList());
        symbols('l', circuit.latches().stream().map(Circuit.Latch::name).toList());
        symbols('o', circuit.outputs().stream().map(Circuit.Port::name).toList());
        if (!circuit.comments().isEmpty()) line("c");
        circuit.comments().forEach(this::line);
        return out.toByteArray();
    }

    private void symbols(char kind, List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) line(kind + Integer.toString(i) + " " + names.get(i));
        }
    }

    private void packed(int number) {
        int rest = number;
        for (; rest >= 0x80; rest >>>= 7) out.write((rest & 0x7f) | 0x80);
        out.write(rest);
    }

    private void line(String text) {
        out.writeBytes((text.replace('\n', ' ') + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
