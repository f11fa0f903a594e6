package org.emucalc.spectroscopy.symbolic;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.spectroscopy.model.Nodes;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** A system that came as diagrams: each bit is a variable, and they keep their order. */
final class EncodedComponent implements Component {
    private final EncodedSystem system;
    private final Nodes nodes;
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
        return new Copy(encoding, edge -> true).of(system.initial());
    }

    @Override
    public Diagram states(Encoding encoding, Diagram initial, UnaryOperator<Diagram> closure) {
        if (system.states().isEmpty()) return closure.apply(initial);
        Diagram declared = new Copy(encoding, edge -> true).of(system.states().getAsInt());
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
                Copy copy =
                        new Copy(encoding, edge -> relation.labels().get(edge).get(label));
                groups.add(new Group(system.names().get(label), copy.of(relation.root()), written));
            });
        }
        return groups;
    }

    /** Copies the paths whose edges are all wanted, down to where the variables of states end. */
    private final class Copy {
        private final Encoding encoding;
        private final IntPredicate wanted;
        private final Int2ObjectMap<Diagram> known = new Int2ObjectOpenHashMap<>();

        Copy(Encoding encoding, IntPredicate wanted) {
            this.encoding = encoding;
            this.wanted = wanted;
        }

        Diagram of(int edge) {
            Manager manager = encoding.manager();
            if (edge == Nodes.FALSE || !wanted.test(edge)) return manager.bottom();
            int variable = nodes.variable(edge);
            if (variable >= 2 * bits.size()) return manager.top();
            Diagram copy = known.get(edge);
            if (copy == null) {
                int bit = encoding.bits(bits.get(variable / 2))[0];
                copy = manager.variable(variable % 2 == 0 ? Manager.current(bit) : Manager.next(bit))
                        .ite(of(nodes.child(edge, variable, true)), of(nodes.child(edge, variable, false)));
                known.put(edge, copy);
            }
            return copy;
        }
    }
}
