package org.emucalc.mucalc.controller.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;

/** The BDDs of a circuit's signals. Each is dropped after its last reader, so that reordering sees only what counts. */
final class Signals {
    private final Circuit circuit;
    private final Map<Integer, Diagram> values = new HashMap<>();

    Signals(Circuit circuit, Manager manager) {
        this.circuit = circuit;
        values.put(0, manager.bottom());
    }

    void set(int literal, Diagram value) {
        values.put(literal / 2, literal % 2 == 0 ? value : value.not());
    }

    Diagram get(int literal) {
        return literal % 2 == 0 ? plain(literal) : plain(literal).not();
    }

    /** Works the gates out, once the inputs and latches are set. {@code done} hears of each, and may set it anew. */
    void evaluate(IntConsumer done) {
        Map<Integer, Integer> lastReader = new HashMap<>();
        for (Circuit.Gate gate : circuit.gates()) {
            lastReader.put(gate.left() / 2, gate.literal());
            lastReader.put(gate.right() / 2, gate.literal());
        }
        circuit.outputs().forEach(output -> lastReader.remove(output.literal() / 2));
        circuit.latches().forEach(latch -> lastReader.remove(latch.next() / 2));
        for (Circuit.Gate gate : circuit.gates()) {
            Diagram left = plain(gate.left());
            left.manager().limits().check();
            Diagram right = plain(gate.right());
            set(
                    gate.literal(),
                    switch (gate.left() % 2 * 2 + gate.right() % 2) {
                        case 0 -> left.and(right);
                        case 1 -> left.andNot(right);
                        case 2 -> right.andNot(left);
                        default -> left.or(right).not();
                    });
            done.accept(gate.literal());
            for (int read : new int[] {gate.left() / 2, gate.right() / 2}) {
                if (lastReader.getOrDefault(read, 0) == gate.literal()) values.remove(read);
            }
        }
    }

    private Diagram plain(int literal) {
        return requireNonNull(values.get(literal / 2));
    }
}
