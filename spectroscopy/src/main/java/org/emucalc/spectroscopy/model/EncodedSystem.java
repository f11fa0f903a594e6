package org.emucalc.spectroscopy.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.Limits;

/**
 * A system that came as diagrams. Bit i of a state is variable 2i, and its next value is variable 2i + 1.
 *
 * @param file for messages
 * @param initial the edge of the initial states
 * @param states the edge of the states that count, if those are not just the reachable ones
 * @param names the labels that occur, by their numbers in the relations
 */
public record EncodedSystem(
        String file,
        int bits,
        EncodedNodes nodes,
        int initial,
        OptionalInt states,
        List<Relation> relations,
        List<String> names)
        implements Model {
    /**
     * Steps that change only the bits in {@code written}.
     *
     * @param labels for each edge below {@code root}, down to where the states' variables end, the labels that it leads to
     */
    public record Relation(int root, BitSet written, Int2ObjectMap<BitSet> labels) {}

    /** This system with just the states that its initial one reaches. */
    public EncodedSystem reachable() {
        return new EncodedSystem(file, bits, nodes, initial, OptionalInt.empty(), relations, names);
    }

    @Override
    public Optional<Lts> list(int maxStates, Limits limits) {
        return new EncodedExplorer(this, maxStates, limits).list();
    }

    @Override
    public Optional<RuleSystem> rules(Limits limits) {
        return Optional.empty();
    }

    @Override
    public Collection<String> labels() {
        return new LinkedHashSet<>(names);
    }

    /** The error for a set of states that lacks some reachable one. */
    public InputException notClosed() {
        return new InputException(
                file, "the file's set of states lacks some that can be reached; write it after a complete exploration");
    }
}
