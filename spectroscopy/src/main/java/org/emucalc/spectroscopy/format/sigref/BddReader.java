package org.emucalc.spectroscopy.format.sigref;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.model.EncodedNodes;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/**
 * Reads both layouts of {@code .bdd} files. The early one gives all slots of a state one width, and numbers its nodes
 * through the file. That of LTSmin 3 has a width for each slot, and numbers each diagram on its own.
 */
public final class BddReader {
    private static final int MOST_BITS = 1 << 16;
    private static final int WIDEST_SLOT = 64;
    private static final int MOST_ACTION_BITS = 32;

    /** In place of the number of slots that a set is projected onto. */
    private static final int ALL_SLOTS = -1;

    private final Source source;
    private final Bytes in;
    private final boolean early;

    /** The first bit of each slot, and then the number of bits. */
    private final IntArrayList firstBit = IntArrayList.of(0);

    private final int actionBits;
    private final NodeReader diagrams;
    private final ActionNumbers actions;
    private final List<String> warnings = new ArrayList<>();

    /** Reads the header. */
    public BddReader(Source source) {
        this.source = source;
        if (source.ending().equals("ldd")) {
            throw new InputException(
                    source.name(), "emu does not read .ldd files; convert this one with LTSmin's ldd2bdd");
        }
        in = new Bytes(source);
        early = !hasWidths(in);
        int slots = in.integer("the number of slots of a state", 0, MOST_BITS);
        int width = early ? in.integer("the width of a slot", 0, WIDEST_SLOT) : 0;
        for (int slot = 0; slot < slots; slot++) {
            firstBit.push(firstBit.topInt() + (early ? width : in.integer("the width of a slot", 0, WIDEST_SLOT)));
            if (firstBit.topInt() > MOST_BITS) throw in.error("a state has more than " + MOST_BITS + " bits");
        }
        actionBits = in.integer("the number of action bits", 0, MOST_ACTION_BITS);
        diagrams = new NodeReader(in, firstBit.topInt(), actionBits, source.limits());
        actions = new ActionNumbers(in, diagrams.nodes, actionBits, source.limits());
    }

    /** Whether an input begins with small numbers in binary, as these files do and no text does. */
    public static boolean recognises(Source source) {
        return Pattern.compile("(?s)..\\x00{2}.\\x00{3}.\\x00{3}")
                .matcher(source.preview())
                .lookingAt();
    }

    public EncodedSystem read() {
        int initial = states();
        if (initial == EncodedNodes.FALSE) throw in.error("there is no initial state");
        List<EncodedSystem.Relation> relations = early ? earlyRelations() : laterRelations();
        boolean hasStates = in.hasMore() && in.integer("the flag for a set of states", 0, 1) == 1;
        OptionalInt states = hasStates ? OptionalInt.of(states()) : OptionalInt.empty();
        List<String> labels = new ArrayList<>();
        for (int left = in.hasMore() ? in.count("labels", Integer.BYTES) : 0; left > 0; left--) {
            labels.add(in.text("a label"));
        }
        in.requireEnd();
        return new EncodedSystem(
                source.name(), firstBit.topInt(), diagrams.nodes, initial, states, relations, names(labels));
    }

    /** What {@link #read} found odd. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether the header goes on with a width for each slot, the action bits, and a set over all slots. */
    private static boolean hasWidths(Bytes in) {
        long slots = Integer.toUnsignedLong(in.peek(0).orElse(0));
        return in.peek(slots + 2).orElse(0) == ALL_SLOTS
                && LongStream.rangeClosed(1, slots + 1)
                        .allMatch(
                                index -> Integer.compareUnsigned(in.peek(index).orElseThrow(), WIDEST_SLOT) <= 0);
    }

    private int states() {
        if (!early) {
            in.integer("the mark of a set over all slots", ALL_SLOTS, ALL_SLOTS);
            return diagrams.states(diagrams.separate());
        }
        int set = diagrams.states(diagrams.continued());
        in.word("the length of a set's states");
        in.word("the variables of a set");
        return set;
    }

    private List<EncodedSystem.Relation> earlyRelations() {
        List<EncodedSystem.Relation> relations = new ArrayList<>();
        for (int left = in.count("relations", 3 * Long.BYTES); left > 0; left--) {
            int root = diagrams.continued();
            relations.add(actions.relation(root, diagrams.cube(diagrams.edge())));
        }
        return relations;
    }

    /** The slots that each relation reads and writes come first. It spells out that it keeps those it only reads. */
    private List<EncodedSystem.Relation> laterRelations() {
        List<BitSet> touched = new ArrayList<>();
        for (int left = in.count("relations", 3 * Long.BYTES); left > 0; left--) {
            int read = in.count("slots that are read", Integer.BYTES);
            int written = in.count("slots that are written", Integer.BYTES);
            BitSet bits = new BitSet();
            for (int i = 0; i < read + written; i++) {
                int slot = in.integer("a relation's slot", 0, firstBit.size() - 2);
                bits.set(firstBit.getInt(slot), firstBit.getInt(slot + 1));
            }
            touched.add(bits);
        }
        List<EncodedSystem.Relation> relations = new ArrayList<>();
        for (BitSet bits : touched) relations.add(actions.relation(diagrams.separate(), bits));
        return relations;
    }

    private List<String> names(List<String> labels) {
        long numbers = 1L << actionBits;
        if (labels.size() > numbers) {
            warnings.add(source.name() + ": there are " + labels.size() + " labels, but the action bits number only "
                    + numbers + ", so some labels have merged; each number goes by its first label, or by tau");
        }
        int tau = labels.isEmpty() ? 0 : labels.indexOf(Hml.SILENT);
        long silent = tau < 0 ? tau : tau % numbers;
        if (labels.isEmpty() && actionBits == 0) {
            warnings.add(source.name() + ": the file has no actions, so all its steps are silent");
        }
        return actions.found()
                .mapToLong(Integer::toUnsignedLong)
                .mapToObj(n -> n == silent ? Hml.SILENT : n < labels.size() ? labels.get((int) n) : Long.toString(n))
                .toList();
    }
}
