package org.emucalc.spectroscopy.symbolic.system;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Variable;

/** A Boolean diagram outside any manager. It names the bits of variables, so it can be rebuilt in another encoding. */
public final class Snapshot {
    private static final int BOTTOM = 0;
    private static final int TOP = 1;

    private record Bit(Variable variable, int place, boolean next) {}

    private record Node(Bit bit, int low, int high) {}

    /** The inner nodes, each after its children. They are numbered from 2. */
    private final List<Node> nodes = new ArrayList<>();

    private final int root;

    /** The diagram must read no other variables than these. */
    Snapshot(Diagram diagram, Encoding encoding, List<Variable> variables) {
        Map<Integer, Bit> bits = new HashMap<>();
        for (Variable variable : variables) {
            int[] own = encoding.bits(variable);
            for (int place = 0; place < own.length; place++) {
                bits.put(Manager.current(own[place]), new Bit(variable, place, false));
                bits.put(Manager.next(own[place]), new Bit(variable, place, true));
            }
        }
        root = diagram.fold(leaf -> leaf == Lattice.TOP ? TOP : BOTTOM, (variable, low, high) -> {
            nodes.add(new Node(requireNonNull(bits.get(variable)), low, high));
            return TOP + nodes.size();
        });
    }

    public Diagram in(Encoding encoding) {
        return encoding.manager().scoped(() -> rebuilt(encoding));
    }

    private Diagram rebuilt(Encoding encoding) {
        Manager manager = encoding.manager();
        List<Diagram> built = new ArrayList<>(List.of(manager.bottom(), manager.top()));
        for (Node node : nodes) {
            int bit = encoding.bits(node.bit.variable)[node.bit.place];
            built.add(manager.variable(node.bit.next ? Manager.next(bit) : Manager.current(bit))
                    .ite(built.get(node.high), built.get(node.low)));
        }
        return built.get(root);
    }
}
