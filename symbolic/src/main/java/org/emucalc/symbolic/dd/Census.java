package org.emucalc.symbolic.dd;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts over the nodes of one diagram, without recursion. */
final class Census {
    private Census() {}

    /** The nodes that {@code root} reaches. */
    static int[] nodes(NodeTable table, int root) {
        IntSet seen = new IntOpenHashSet(new int[] {root});
        IntArrayList nodes = IntArrayList.of(root);
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.getInt(i);
            if (table.isLeaf(node)) continue;
            if (seen.add(table.low(node))) nodes.add(table.low(node));
            if (seen.add(table.high(node))) nodes.add(table.high(node));
        }
        return nodes.toIntArray();
    }

    /** Pours all assignments to the sorted {@code levels} in at the root; each node sends half of its share each way. */
    static SortedMap<Long, BigInteger> histogram(NodeTable table, int root, int[] levels) {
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
