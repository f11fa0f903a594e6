package org.emucalc.mucalc.controller.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.scope.Scope;

/** The BDDs of a circuit's signals. Each is dropped after its last reader, so that reordering sees only what counts. */
final class Signals {
    private final Circuit circuit;
    private final Manager manager;
    private final Scope scope;
    private final Map<Integer, Diagram> values = new HashMap<>();

    Signals(Circuit circuit, Manager manager) {
        this.circuit = circuit;
        this.manager = manager;
        scope = manager.scopes().current();
        set(0, manager.bottom());
    }

    void set(int literal, Diagram value) {
        Diagram plain = literal % 2 == 0 ? value : value.not();
        scope.replace(values.put(literal / 2, plain), plain);
    }

    Diagram get(int literal) {
        return literal % 2 == 0
                ? manager.scopes().current().keep(plain(literal))
                : plain(literal).not();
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
            manager.limits().check();
            manager.scoped(() -> {
                set(gate.literal(), value(gate));
                for (int read : new int[] {gate.left() / 2, gate.right() / 2}) {
                    if (lastReader.getOrDefault(read, 0) == gate.literal()) scope.drop(values.remove(read));
                }
                return gate;
            });
            done.accept(gate.literal());
        }
    }

    private Diagram value(Circuit.Gate gate) {
        Diagram left = plain(gate.left());
        Diagram right = plain(gate.right());
        return switch (gate.left() % 2 * 2 + gate.right() % 2) {
            case 0 -> left.and(right);
            case 1 -> left.andNot(right);
            case 2 -> right.andNot(left);
            default -> left.or(right).not();
        };
    }

    private Diagram plain(int literal) {
        return requireNonNull(values.get(literal / 2));
    }
}
