package org.emucalc.spectroscopy.model;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.symbolic.limit.Limits;

/** Lists a system that came as diagrams, path by path. A state is stored as its bits. */
final class EncodedExplorer {
    private final EncodedSystem system;
    private final EncodedNodes nodes;
    private final int maxStates;
    private final Limits limits;
    private final SequenceTable states = new SequenceTable();
    private final int[] target;

    EncodedExplorer(EncodedSystem system, int maxStates, Limits limits) {
        this.system = system;
        this.maxStates = maxStates;
        this.limits = limits;
        nodes = system.nodes();
        target = new int[system.bits() / Integer.SIZE + 1];
    }

    Optional<Lts> list() {
        addAll(system.initial(), 0);
        system.states().ifPresent(edge -> addAll(edge, 0));
        LtsBuilder lts = new LtsBuilder(new Alphabet());
        for (int s = 0; s < states.size() && states.size() <= maxStates; s++) {
            int source = s;
            int[] state = states.toArray(s);
            if (system.states().isPresent() && !contains(system.states().getAsInt(), state)) throw system.notClosed();
            for (EncodedSystem.Relation relation : system.relations()) {
                System.arraycopy(state, 0, target, 0, state.length);
                follow(
                        relation,
                        state,
                        relation.root(),
                        0,
                        end -> relation.labels().get(end).stream()
                                .forEach(label -> lts.add(source, system.names().get(label), states.intern(target))));
            }
        }
        return states.size() > maxStates ? Optional.empty() : Optional.of(lts.build(states.size(), 0));
    }

    private void addAll(int edge, int bit) {
        if (edge == EncodedNodes.FALSE || states.size() > maxStates) return;
        if (bit == system.bits()) {
            limits.check();
            states.intern(target);
            return;
        }
        for (int value = 0; value < 2; value++) {
            set(bit, value);
            addAll(nodes.child(edge, 2 * bit, value == 1), bit + 1);
        }
    }

    private boolean contains(int set, int[] state) {
        int edge = set;
        for (int bit = 0; bit < system.bits(); bit++) edge = nodes.child(edge, 2 * bit, get(state, bit));
        return edge == EncodedNodes.TRUE;
    }

    /** Puts each successor into {@link #target}, and hands on the edge that holds its labels. */
    private void follow(EncodedSystem.Relation relation, int[] state, int edge, int from, IntConsumer found) {
        if (edge == EncodedNodes.FALSE || states.size() > maxStates) return;
        int written = relation.written().nextSetBit(from);
        int bit = Math.min(nodes.variable(edge) / 2, written < 0 ? system.bits() : written);
        if (bit == system.bits()) {
            limits.check();
            found.accept(edge);
            return;
        }
        int read = nodes.child(edge, 2 * bit, get(state, bit));
        if (bit != written) follow(relation, state, read, bit + 1, found);
        for (int value = 0; value < 2 && bit == written; value++) {
            set(bit, value);
            follow(relation, state, nodes.child(read, 2 * bit + 1, value == 1), bit + 1, found);
        }
    }

    private static boolean get(int[] state, int bit) {
        return (state[bit >> 5] >>> bit & 1) == 1;
    }

    private void set(int bit, int value) {
        target[bit >> 5] = (target[bit >> 5] & ~(1 << bit)) | value << bit;
    }
}
