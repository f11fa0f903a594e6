package org.emucalc.mucalc.engine.listing;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.listing.Tuples;

/**
 * Numbers the system's choices. A choice is the set of edges that it has after one input, and an edge is a target, a
 * label and an update. Of edges with the same target and label, only the best updates are kept.
 */
final class ChoiceTable {
    private final Weights weights;
    private final Meter meter;

    /** Two longs for each edge, in ascending order: its target and label, and its update. */
    final Tuples choices;

    private long[] ends = new long[16];
    private long[] updates = new long[16];
    private long[] tuple = new long[32];
    private int count;

    ChoiceTable(Weights weights, Meter meter) {
        this.weights = weights;
        this.meter = meter;
        choices = new Tuples(meter);
    }

    /** Adds an edge to the choice that is being gathered. */
    void add(int target, int label, long update) {
        ends = meter.grow(ends, count + 1L);
        updates = meter.grow(updates, count + 1L);
        ends[count] = (long) target << Integer.SIZE | label;
        updates[count++] = update;
    }

    /** The number of the choice whose edges have been added. */
    int finish() {
        if (count > 1) LongArrays.quickSort(ends, updates, 0, count);
        tuple = meter.grow(tuple, 2L * count);
        int length = 0;
        for (int edge = 0, alike = 0; edge < count; edge++) {
            if (edge > 0 && ends[edge] != ends[edge - 1]) alike = length;
            length = keep(edge, alike, length);
        }
        meter.work(8L * count);
        count = 0;
        return choices.number(tuple, length);
    }

    /** Adds an edge to the tuple, unless one of those from {@code alike} on is as good. Returns the new length. */
    private int keep(int edge, int alike, int length) {
        for (int at = alike; at < length; at += 2) {
            if (weights.isAtMost(updates[edge], tuple[at + 1])) return length;
        }
        int kept = alike;
        for (int at = alike; at < length; at += 2) {
            if (weights.isAtMost(tuple[at + 1], updates[edge])) continue;
            tuple[kept + 1] = tuple[at + 1];
            kept += 2;
        }
        meter.work(length - alike);
        tuple[kept] = ends[edge];
        tuple[kept + 1] = updates[edge];
        return kept + 2;
    }

    int edges(int choice) {
        return choices.length(choice) / 2;
    }

    int target(int choice, int edge) {
        return (int) (choices.get(choice, 2 * edge) >> Integer.SIZE);
    }

    int label(int choice, int edge) {
        return (int) choices.get(choice, 2 * edge);
    }

    long update(int choice, int edge) {
        return choices.get(choice, 2 * edge + 1);
    }

    /** Whether the system can match each edge of one choice in another, so that the environment need never offer that. */
    boolean isHarsher(int harsh, int kind) {
        int length = choices.length(kind);
        int from = 0;
        for (int at = 0; at < choices.length(harsh); at += 2) {
            long end = choices.get(harsh, at);
            while (from < length && choices.get(kind, from) < end) from += 2;
            int match = from;
            while (match < length
                    && choices.get(kind, match) == end
                    && !weights.isAtMost(choices.get(harsh, at + 1), choices.get(kind, match + 1))) {
                match += 2;
            }
            meter.work(4L + match - from);
            if (match == length || choices.get(kind, match) != end) return false;
        }
        return true;
    }
}
