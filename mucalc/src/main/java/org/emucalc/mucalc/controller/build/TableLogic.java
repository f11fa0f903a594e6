package org.emucalc.mucalc.controller.build;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.controller.circuit.Netlist;
import org.emucalc.mucalc.extract.ThresholdTable;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.listing.Tuples;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * The gates of one round of a {@link ThresholdTable}. Each output gets a decision tree over the bits of the columns, with
 * comparisons of the levels at its leaves. What no row has may be answered in any way, so a bit is tested only where it
 * tells rows apart.
 */
final class TableLogic {
    private final Netlist netlist;
    private final ThresholdTable table;
    private final ThresholdTable.Round round;
    private final List<Word> levels;
    private final Meter meter;

    /** The signals of each column, lowest bit first. */
    private final List<int[]> signals = new ArrayList<>();

    private final Map<Long, Integer> affordable = new HashMap<>();

    TableLogic(
            Netlist netlist,
            Wiring wiring,
            ThresholdTable table,
            ThresholdTable.Round round,
            int[] goal,
            List<Word> levels) {
        this.netlist = netlist;
        this.table = table;
        this.round = round;
        this.levels = levels;
        meter = new Meter(table.encoding().manager().limits());
        for (Term column : round.columns()) signals.add(wiring.signals(column));
        signals.add(goal);
    }

    /** The signals of an output's next value. */
    int[] signals(Variable output) {
        return new Tree(output).whole();
    }

    private int affords(long needed) {
        return affordable.computeIfAbsent(needed, key -> {
            int some = Netlist.FALSE;
            for (List<Long> vector : table.levels(needed).vectors()) {
                int all = Netlist.TRUE;
                for (int k = 0; k < vector.size(); k++) {
                    all = netlist.and(all, levels.get(k).isAtLeast(vector.get(k)));
                }
                some = netlist.or(some, all);
            }
            return some;
        });
    }

    private static long hash(int column, long value) {
        return HashCommon.murmurHash3(HashCommon.murmurHash3(column + 1L) + value);
    }

    private final class Tree {
        private final Variable output;
        private final long[][] keys = new long[round.rows().size()][];

        /** A decision is values of the output, each but the last followed by what it needs. */
        private final Tuples decisions = new Tuples(meter);

        private final int[] decisionOf = new int[keys.length];
        private final Map<Integer, int[]> leaves = new HashMap<>();
        private final int[] order;

        Tree(Variable output) {
            this.output = output;
            int place = table.outputs().indexOf(output);
            for (int row = 0; row < keys.length; row++) {
                keys[row] = round.rows().get(row).key();
                decisionOf[row] = decision(round.rows().get(row).options(), place);
            }
            order = order();
        }

        int[] whole() {
            return keys.length == 0 ? new int[output.type().width()] : node(0, keys.length, 0, 0);
        }

        private int decision(List<ThresholdTable.Option> options, int place) {
            long[] decision = new long[2 * options.size()];
            int length = 0;
            for (ThresholdTable.Option option : options) {
                if (length > 0 && decision[length - 2] == option.answer()[place]) {
                    decision[length - 1] = table.either(decision[length - 1], option.needed());
                } else {
                    decision[length++] = option.answer()[place];
                    decision[length++] = option.needed();
                }
            }
            return decisions.number(decision, length - 1);
        }

        /**
         * The columns, with those last that the decision can do without. That is judged by hashes, since a mistake would
         * only make the tree larger.
         */
        private int[] order() {
            Set<Term> neighbours = table.neighbours(output);
            IntArrayList trials = new IntArrayList();
            for (boolean near : new boolean[] {false, true}) {
                for (int column = signals.size() - 1; column >= 0; column--) {
                    boolean isGoal = column == round.columns().size();
                    if (near == (!isGoal && neighbours.contains(round.columns().get(column)))) trials.add(column);
                }
            }
            long[] hashes = new long[keys.length];
            for (int row = 0; row < keys.length; row++) {
                for (int column = 0; column < signals.size(); column++) hashes[row] += hash(column, keys[row][column]);
            }
            IntArrayList columns = new IntArrayList();
            for (int column : trials) columns.add(tryWithout(column, hashes) ? columns.size() : 0, column);
            return columns.toIntArray();
        }

        private boolean tryWithout(int column, long[] hashes) {
            meter.work(8L * keys.length);
            Long2IntOpenHashMap seen = new Long2IntOpenHashMap();
            for (int row = 0; row < keys.length; row++) {
                int other = seen.put(hashes[row] - hash(column, keys[row][column]), decisionOf[row] + 1);
                if (other != 0 && other != decisionOf[row] + 1) return false;
            }
            for (int row = 0; row < keys.length; row++) hashes[row] -= hash(column, keys[row][column]);
            return true;
        }

        /** The subtree for a range of rows that agree in the columns before one, and in so many of its highest bits. */
        private int[] node(int from, int to, int firstPlace, int firstBit) {
            int same = from + 1;
            while (same < to && decisionOf[same] == decisionOf[from]) same++;
            if (same == to) return leaves.computeIfAbsent(decisionOf[from], this::leaf);
            for (int place = firstPlace, done = firstBit; ; place++, done = 0) {
                int[] bits = signals.get(order[place]);
                for (; done < bits.length; done++) {
                    int bit = bits.length - 1 - done;
                    int middle = partition(from, to, order[place], bit);
                    if (middle == from || middle == to) continue;
                    int[] clear = node(from, middle, place, done + 1);
                    int[] set = node(middle, to, place, done + 1);
                    int[] either = new int[set.length];
                    Arrays.setAll(either, k -> netlist.mux(bits[bit], set[k], clear[k]));
                    return either;
                }
            }
        }

        /** Puts the rows first in which a bit is clear, and says where they end. */
        private int partition(int from, int to, int column, int bit) {
            meter.work(2L * (to - from));
            int middle = from;
            for (int row = from; row < to; row++) {
                if ((keys[row][column] >>> bit & 1) != 0) continue;
                ObjectArrays.swap(keys, row, middle);
                IntArrays.swap(decisionOf, row, middle++);
            }
            return middle;
        }

        private int[] leaf(int decision) {
            int[] bits = new int[output.type().width()];
            for (int at = decisions.length(decision) - 1; at >= 0; at -= 2) {
                int takes =
                        at + 1 < decisions.length(decision) ? affords(decisions.get(decision, at + 1)) : Netlist.TRUE;
                for (int k = 0; k < bits.length; k++) {
                    bits[k] = netlist.mux(takes, (int) (decisions.get(decision, at) >>> k & 1), bits[k]);
                }
            }
            return bits;
        }
    }
}
