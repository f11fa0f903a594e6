package org.emucalc.spectroscopy.system;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Writes {@code .bdd} files of systems whose states are two slots of two bits, with a negated edge wherever the format has one. */
final class BddFiles {
    private static final int ACTION_BITS = 2;
    private static final long NEGATED = Long.MIN_VALUE;

    /** Steps that read and write one slot, and leave the other alone. */
    record Step(int slot, int source, int label, int target) {}

    private final ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final boolean early;
    private final List<long[]> pending = new ArrayList<>();
    private final Map<List<Long>, Long> numbers = new HashMap<>();

    private BddFiles(boolean early) {
        this.early = early;
    }

    /** A file whose initial states are below {@code initial}, and whose set of states those below {@code states}, if any. */
    static byte[] of(boolean early, List<Step> steps, int initial, int states, List<String> labels) {
        BddFiles file = new BddFiles(early);
        file.ints(early ? new int[] {2, 2, ACTION_BITS} : new int[] {2, 2, 2, ACTION_BITS});
        file.set(initial);
        file.ints(2);
        if (!early) file.ints(1, 1, 0, 0, 1, 1, 1, 1);
        for (int slot = 0; slot < 2; slot++) file.relation(slot, steps);
        file.ints(states > 0 ? 1 : 0);
        if (states > 0) file.set(states);
        file.ints(labels.size());
        for (String label : labels) file.out.putInt(label.length()).put(label.getBytes(StandardCharsets.UTF_8));
        return Arrays.copyOf(file.out.array(), file.out.position());
    }

    private void ints(int... values) {
        for (int value : values) out.putInt(value);
    }

    private void set(int below) {
        if (!early) ints(-1);
        finish(diagram(new int[] {0, 2, 4, 6}, 0, 0, state -> state < below));
        if (early) out.putLong(-1).putLong(0);
    }

    private void relation(int slot, List<Step> steps) {
        int[] variables = {4 * slot, 4 * slot + 1, 4 * slot + 2, 4 * slot + 3, 1_000_000, 1_000_001};
        long root = diagram(
                variables,
                0,
                0,
                v -> steps.contains(new Step(slot, (v >> 4 & 2) | (v >> 3 & 1), v & 3, (v >> 3 & 2) | (v >> 2 & 1))));
        long cube = early ? diagram(Arrays.copyOf(variables, 4), 0, 0, v -> v == 15) : 0;
        finish(root);
        if (early) out.putLong(cube);
    }

    private void finish(long root) {
        out.putLong(pending.size());
        for (long[] node : pending) out.putLong(node[0]).putLong(node[1]);
        pending.clear();
        if (!early) {
            numbers.clear();
            ints(1);
        }
        out.putLong(root);
    }

    private long diagram(int[] variables, int index, int values, IntPredicate holds) {
        if (index == variables.length) return holds.test(values) ? NEGATED : 0;
        long low = diagram(variables, index + 1, 2 * values, holds);
        long high = diagram(variables, index + 1, 2 * values + 1, holds);
        if (low == high) return low;
        long sign = low & NEGATED;
        long[] node = {high ^ sign, (long) variables[index] << 40 | (low ^ sign)};
        if (numbers.putIfAbsent(List.of(node[0], node[1]), numbers.size() + 1L) == null) pending.add(node);
        return requireNonNull(numbers.get(List.of(node[0], node[1]))) | sign;
    }
}
