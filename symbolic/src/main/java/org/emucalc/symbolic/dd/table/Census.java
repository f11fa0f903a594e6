package org.emucalc.symbolic.dd.table;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts over the nodes of one diagram, without recursion. */
public final class Census {
    private Census() {}

    /** The nodes that {@code root} reaches, each after its children. */
    public static int[] nodes(NodeTable table, int root) {
        BitSet seen = table.scratch;
        IntArrayList nodes = new IntArrayList();
        IntArrayList pending = IntArrayList.of(root);
        try {
            while (!pending.isEmpty()) {
                int node = pending.popInt();
                if (node < 0) {
                    nodes.add(~node);
                } else if (!seen.get(node)) {
                    pending.push(~node);
                    seen.set(node);
                    if (table.isLeaf(node)) continue;
                    pending.push(table.high(node));
                    pending.push(table.low(node));
                }
            }
            return nodes.toIntArray();
        } finally {
            seen.clear();
        }
    }

    /** Pours all assignments to the sorted {@code levels} in at the root; each node sends half of its share each way. */
    public static SortedMap<Long, BigInteger> histogram(NodeTable table, int root, int[] levels) {
        int[] nodes = nodes(table, root);
        IntArrays.unstableSort(nodes, (a, b) -> Integer.compare(table.level(a), table.level(b)));
        Int2ObjectMap<BigInteger> shares = new Int2ObjectOpenHashMap<>();
        shares.put(root, BigInteger.ONE.shiftLeft(levels.length));
        SortedMap<Long, BigInteger> histogram = new TreeMap<>();
        for (int node : nodes) {
            BigInteger share = shares.remove(node);
            if (table.isLeaf(node)) {
                histogram.put(table.value(node), share);
            } else if (Arrays.binarySearch(levels, table.level(node)) < 0) {
                throw new IllegalArgumentException("the diagram depends on a variable that is not counted");
            } else {
                shares.merge(table.low(node), share.shiftRight(1), BigInteger::add);
                shares.merge(table.high(node), share.shiftRight(1), BigInteger::add);
            }
        }
        return histogram;
    }
}
