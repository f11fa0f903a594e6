package org.emucalc.spectroscopy.symbolic.quotient;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.symbolic.dd.image.RankSet;
import org.emucalc.symbolic.dd.image.RankedRelation;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/**
 * Refines by strong signatures, with the partition as an array over the states' {@link Ranks}. Where the diagram of a
 * partition has about a node for each state, this is many times as fast, and smaller. The transitions stay a diagram.
 *
 * <p>Only a state with a step to one that has just changed its block gets a new signature, and so differs from all that
 * have none. The largest part of a block keeps its number, so a state changes its own only logarithmically often.
 */
final class RankRefinement {
    /** Its block, its part, and its bits in a few sets. */
    static final int BYTES_PER_STATE = 9;
    /** About so many transitions are sorted by their sources at a time, which fits a core's cache. */
    private static final int TRANSITIONS_PER_CHUNK = 1 << 14;

    /** For an int of a signature, with the slack of growing tables and their union. */
    private static final int BYTES_PER_INT = 12;

    /** Each thread keeps tables of its own, so more would cost more memory than they save time. */
    private static final int MOST_THREADS = 8;

    private final RankedRelation steps;
    private final int threads;
    private final Limits limits;
    private final RankSet all;
    private final int chunkSize;
    private final int[] blockOf;
    /** For a state that was signed in this round, its signature in its signer's table. */
    private final int[] partOf;

    private IntArrayList sizes = new IntArrayList();
    private RankSet moved;

    private boolean isFirstRound = true;

    /** Starts from any partition that is no finer than bisimilarity, and has no empty block. */
    RankRefinement(RankedRelation steps, int[] blockOf, int threads, Limits limits) {
        this.steps = steps;
        this.threads = Math.min(threads, MOST_THREADS);
        this.limits = limits;
        this.blockOf = blockOf;
        partOf = new int[blockOf.length];
        all = RankSet.range(0, blockOf.length);
        moved = all;
        chunkSize = (int) Math.ceil(TRANSITIONS_PER_CHUNK / (1 + steps.transitions() / blockOf.length));
        sizes.size(Bisimilarity.count(blockOf));
        for (int block : blockOf) sizes.elements()[block]++;
    }

    int blocks() {
        return sizes.size();
    }

    /** Refines by one round, and says whether that was the last. */
    boolean refine() {
        BitSet[] signed = new BitSet[(blockOf.length - 1) / chunkSize + 1];
        List<Signer> signers =
                Stream.generate(() -> new Signer(signed)).limit(threads).toList();
        ParallelLoop.run(signed.length, signers);
        split(signers, signed);
        return moved.isEmpty();
    }

    /** The quotient. Its states are in the order of their first members, since the blocks' numbers depend on timing. */
    Lts list(Alphabet alphabet, int initial) {
        int[] numbers = new int[blocks()];
        Arrays.fill(numbers, -1);
        BitSet leaders = new BitSet();
        for (int state = 0, count = 0; state < blockOf.length; state++) {
            if (numbers[blockOf[state]] >= 0) continue;
            numbers[blockOf[state]] = count++;
            leaders.set(state);
        }
        LtsBuilder lts = new LtsBuilder(alphabet);
        steps.walk(new RankSet(0, leaders), all, (source, actions, target) -> {
            for (int action : actions) lts.add(numbers[blockOf[source]], action, numbers[blockOf[target]]);
        });
        return lts.build(blocks(), numbers[blockOf[initial]]);
    }

    private void split(List<Signer> signers, BitSet[] signed) {
        // The parts are the signatures, and after them what is left of each block.
        Signer united = signers.get(0);
        List<int[]> parts = signers.stream().map(united::absorb).toList();
        int signatures = united.table.size();
        IntUnaryOperator whole = part -> part < signatures ? united.table.get(part, 0) : part - signatures;
        int[] members = Arrays.copyOf(united.members.toIntArray(), signatures + blocks());
        sizes.getElements(0, members, signatures, blocks());
        int[] largest = new int[blocks()];
        Arrays.setAll(largest, block -> signatures + block);
        for (int part = 0; part < signatures; part++) members[signatures + whole.applyAsInt(part)] -= members[part];
        for (int part = 0; part < signatures; part++) {
            if (members[part] > members[largest[whole.applyAsInt(part)]]) largest[whole.applyAsInt(part)] = part;
        }
        IntArrayList next = sizes.clone();
        int[] numbers = new int[members.length];
        boolean restMoves = false;
        for (int part = 0; part < members.length; part++) {
            if (members[part] == 0) continue;
            int block = whole.applyAsInt(part);
            numbers[part] = largest[block] == part ? block : next.size();
            if (numbers[part] != block) next.add(0);
            next.set(numbers[part], members[part]);
            restMoves |= part >= signatures && numbers[part] != block;
        }
        BitSet changed = new BitSet(blockOf.length);
        List<int[]> chunks =
                signers.stream().map(signer -> signer.chunks.toIntArray()).toList();
        for (int signer = 0; signer < signers.size(); signer++) {
            for (int chunk : chunks.get(signer)) {
                BitSet own = signed[chunk];
                int end = Math.min(chunkSize, blockOf.length - chunk * chunkSize);
                for (int i = restMoves ? 0 : own.nextSetBit(0);
                        i >= 0 && i < end;
                        i = restMoves ? i + 1 : own.nextSetBit(i + 1)) {
                    int state = chunk * chunkSize + i;
                    int number = numbers[own.get(i) ? parts.get(signer)[partOf[state]] : signatures + blockOf[state]];
                    if (number != blockOf[state]) changed.set(state);
                    blockOf[state] = number;
                }
            }
        }
        sizes = next;
        moved = new RankSet(0, changed);
        isFirstRound = false;
        // How many states move does not depend on the threads, though which of them do may.
        double entries = blockOf.length + steps.transitions() * changed.cardinality() / blockOf.length;
        limits.spend((long) (entries / DiagramQuotient.ENTRIES_PER_STEP));
    }

    /** Signs chunks of neighbouring states. */
    private final class Signer implements IntConsumer {
        /** A signature is the state's block, and then its pairs of action and block, sorted. */
        final SequenceTable table = new SequenceTable();

        final IntArrayList members = new IntArrayList();
        final IntArrayList chunks = new IntArrayList();
        private final BitSet[] signed;
        /** A state's pairs form a linked list. The place 0 ends it. */
        private final int[] latest = new int[chunkSize];

        private int[] earlier = new int[1];
        private long[] pairs = new long[1];
        private int count;
        private long[] own = new long[0];
        private int[] signature = new int[1];

        Signer(BitSet[] signed) {
            this.signed = signed;
        }

        @Override
        public void accept(int chunk) {
            limits.check();
            if ((long) BYTES_PER_INT * threads * table.volume() > limits.memory()) {
                throw LimitException.outOfMemory();
            }
            int start = chunk * chunkSize;
            int end = start + Math.min(chunkSize, blockOf.length - start);
            BitSet touched = new BitSet();
            if (isFirstRound) {
                touched.set(0, end - start);
            } else {
                steps.walk(RankSet.range(start, end), moved, (source, actions, target) -> {
                    if (sizes.getInt(blockOf[source]) > 1) touched.set(source - start);
                });
            }
            signed[chunk] = touched;
            chunks.add(chunk);
            if (touched.isEmpty()) return;
            count = 1;
            steps.walk(new RankSet(start, touched), all, (source, actions, target) -> {
                for (int action : actions) add(source - start, (long) action << 32 | blockOf[target]);
            });
            for (int i = touched.nextSetBit(0); i >= 0; i = touched.nextSetBit(i + 1)) {
                partOf[start + i] = sign(blockOf[start + i], latest[i]);
                latest[i] = 0;
            }
        }

        /** Takes in a signer's signatures, and returns their numbers here. */
        int[] absorb(Signer other) {
            int[] numbers = new int[other.table.size()];
            Arrays.setAll(
                    numbers,
                    i -> other.equals(this) ? i : count(table.intern(other.table.toArray(i)), other.members.getInt(i)));
            return numbers;
        }

        private void add(int source, long pair) {
            if (count == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * count);
                earlier = Arrays.copyOf(earlier, 2 * count);
            }
            pairs[count] = pair;
            earlier[count] = latest[source];
            latest[source] = count++;
        }

        private int sign(int block, int list) {
            int size = 0;
            for (int at = list; at != 0; at = earlier[at]) {
                if (size == own.length) own = LongArrays.grow(own, size + 1);
                own[size++] = pairs[at];
            }
            if (size > 1) Arrays.sort(own, 0, size);
            if (2 * size >= signature.length) signature = new int[4 * size];
            signature[0] = block;
            int length = 1;
            for (int i = 0; i < size; i++) {
                if (i > 0 && own[i] == own[i - 1]) continue;
                signature[length++] = (int) (own[i] >> 32);
                signature[length++] = (int) own[i];
            }
            return count(table.intern(signature, length), 1);
        }

        private int count(int part, int more) {
            if (part == members.size()) members.add(0);
            members.elements()[part] += more;
            return part;
        }
    }
}
