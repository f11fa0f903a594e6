package org.emucalc.spectroscopy.symbolic.system;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.model.EncodedNodes;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** A system that came as diagrams: each bit is a variable, and they keep their order. */
public final class EncodedComponent implements Component {
    private final EncodedSystem system;
    private final EncodedNodes nodes;
    private final List<Variable> bits;

    EncodedComponent(EncodedSystem system) {
        this.system = system;
        nodes = system.nodes();
        bits = IntStream.range(0, system.bits())
                .mapToObj(bit -> new Variable("bit" + bit, Type.range(0, 1)))
                .toList();
    }

    @Override
    public List<Variable> variables() {
        return bits;
    }

    @Override
    public Map<String, List<Term>> constraints() {
        return Map.of();
    }

    @Override
    public Diagram initial(Encoding encoding) {
        return copy(encoding, system.initial(), edge -> true);
    }

    @Override
    public Diagram states(Encoding encoding, Diagram initial, UnaryOperator<Diagram> closure) {
        if (system.states().isEmpty()) return closure.apply(initial);
        Diagram declared = copy(encoding, system.states().getAsInt(), edge -> true);
        if (!closure.apply(declared.or(initial)).equals(declared)) throw system.notClosed();
        return declared;
    }

    @Override
    public List<Group> groups(Encoding encoding) {
        List<Group> groups = new ArrayList<>();
        for (EncodedSystem.Relation relation : system.relations()) {
            List<Variable> written =
                    relation.written().stream().mapToObj(bits::get).toList();
            relation.labels().get(relation.root()).stream().forEach(label -> {
                Diagram steps = copy(
                        encoding,
                        relation.root(),
                        edge -> relation.labels().get(edge).get(label));
                groups.add(new Group(system.names().get(label), steps, written));
            });
        }
        return groups;
    }

    /** Copies the paths whose edges are all wanted, down to where the variables of states end. */
    private Diagram copy(Encoding encoding, int root, IntPredicate wanted) {
        return encoding.manager().scoped(() -> copy(encoding, root, wanted, new Int2ObjectOpenHashMap<>()));
    }

    private Diagram copy(Encoding encoding, int edge, IntPredicate wanted, Int2ObjectMap<Diagram> known) {
        Manager manager = encoding.manager();
        if (edge == EncodedNodes.FALSE || !wanted.test(edge)) return manager.bottom();
        int variable = nodes.variable(edge);
        if (variable >= 2 * bits.size()) return manager.top();
        Diagram copy = known.get(edge);
        if (copy == null) {
            int bit = encoding.bits(bits.get(variable / 2))[0];
            Diagram high = copy(encoding, nodes.child(edge, variable, true), wanted, known);
            Diagram low = copy(encoding, nodes.child(edge, variable, false), wanted, known);
            copy = manager.variable(variable % 2 == 0 ? Manager.current(bit) : Manager.next(bit))
                    .ite(high, low);
            known.put(edge, copy);
        }
        return copy;
    }
}
