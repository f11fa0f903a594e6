package org.emucalc.mucalc.engine.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.scope.Scope;
import org.jspecify.annotations.Nullable;

/** Early quantification: in which order to take the parts of a relation, which to merge, and when a variable can go. */
public final class EarlyQuantification {
    /** Ordering takes quadratic time, so more parts than this are first merged with their neighbours. */
    private static final int MOST_PARTS = 600;

    private static final int STEPS_PER_NODE = 20;

    private EarlyQuantification() {}

    /**
     * The parts in an order that lets {@code quantified} go early, with neighbours merged while that gives at most
     * {@code limit} nodes, or no more than they have apart.
     */
    public static List<Diagram> clusters(
            Manager manager, List<Diagram> parts, BitSet quantified, BinaryOperator<Diagram> merge, int limit) {
        List<Diagram> proper = parts.stream().filter(part -> !part.isTop()).toList();
        return proper.isEmpty()
                ? List.of(manager.top())
                : manager.scoped(() -> clusters(proper, quantified, merge, limit));
    }

    private static List<Diagram> clusters(
            List<Diagram> parts, BitSet quantified, BinaryOperator<Diagram> merge, int limit) {
        List<Diagram> few = parts;
        List<Diagram> layers = layers(few, merge, limit);
        Diagram whole = whole(layers, merge, limit);
        if (whole != null) {
            return List.of(whole);
        }
        if (few.size() > MOST_PARTS) few = layers;
        while (few.size() > MOST_PARTS) few = pairs(few, merge);
        List<Diagram> clusters = new ArrayList<>();
        List<Diagram> ordered = ordered(few, quantified);
        Diagram cluster = ordered.get(0);
        try (Scope temporaries = cluster.manager().scopes().open()) {
            for (Diagram part : ordered.subList(1, ordered.size())) {
                Diagram merged = merged(cluster, part, merge, limit);
                if (merged == null) clusters.add(temporaries.result(cluster));
                cluster = merged == null ? part : merged;
                temporaries.keepOnly(cluster);
            }
            clusters.add(temporaries.result(cluster));
        }
        return clusters;
    }

    /** For each part, those of the {@code variables} that no later part reads and no earlier one took. */
    public static List<BitSet> lastReads(List<Diagram> parts, BitSet variables) {
        BitSet[] last = new BitSet[parts.size()];
        BitSet left = (BitSet) variables.clone();
        for (int i = parts.size() - 1; i > 0; i--) {
            last[i] = parts.get(i).support();
            last[i].and(left);
            left.andNot(last[i]);
        }
        last[0] = left;
        return List.of(last);
    }

    /** Where the conjunction of {@code start} and the parts holds for some values of the variables. */
    public static Diagram exists(Diagram start, List<Diagram> parts, BitSet variables) {
        return exists(start, parts, lastReads(parts, variables));
    }

    /** The same, given the {@link #lastReads}. */
    public static Diagram exists(Diagram start, List<Diagram> parts, List<BitSet> lastReads) {
        Iterator<BitSet> gone = lastReads.iterator();
        return start.manager().fold(start, parts, (result, part) -> part.andExists(result, gone.next()));
    }

    /** The parts from the bottom of the order up, with those merged that begin at the same level. */
    private static List<Diagram> layers(List<Diagram> parts, BinaryOperator<Diagram> merge, int limit) {
        List<Diagram> sorted = new ArrayList<>(parts);
        sorted.sort(Comparator.comparingInt(Diagram::topLevel).reversed());
        if (parts.size() <= MOST_PARTS) return sorted;
        List<Diagram> layers = new ArrayList<>();
        for (Diagram part : sorted) {
            int last = layers.size() - 1;
            Diagram merged = last >= 0 && layers.get(last).topLevel() == part.topLevel()
                    ? merged(layers.get(last), part, merge, limit)
                    : null;
            if (merged != null) layers.remove(last);
            layers.add(merged != null ? merged : part);
        }
        return layers;
    }

    private static @Nullable Diagram whole(List<Diagram> layers, BinaryOperator<Diagram> merge, int limit) {
        Diagram whole = layers.get(0);
        try (Scope temporaries = whole.manager().scopes().open()) {
            for (Diagram layer : layers.subList(1, layers.size())) {
                whole = merged(whole, layer, merge, limit);
                if (whole == null) return null;
                temporaries.keepOnly(whole);
            }
            return temporaries.result(whole);
        }
    }

    private static @Nullable Diagram merged(Diagram a, Diagram b, BinaryOperator<Diagram> merge, int limit) {
        if (limit == Integer.MAX_VALUE) return merge.apply(a, b);
        int most = limit == 0 ? 0 : Math.max(limit, a.size() + b.size());
        return a.manager()
                .within((long) STEPS_PER_NODE * most, () -> merge.apply(a, b))
                .filter(both -> both.size() <= most)
                .orElse(null);
    }

    private static List<Diagram> pairs(List<Diagram> parts, BinaryOperator<Diagram> merge) {
        List<Diagram> pairs = new ArrayList<>();
        for (int i = 0; i < parts.size(); i += 2) {
            pairs.add(i + 1 < parts.size() ? merge.apply(parts.get(i), parts.get(i + 1)) : parts.get(i));
        }
        return pairs;
    }

    /** Each time, takes all the parts that read one variable: the one for which they bring in the fewest others. */
    private static List<Diagram> ordered(List<Diagram> parts, BitSet quantified) {
        List<BitSet> supports = parts.stream().map(Diagram::support).toList();
        Map<Integer, BitSet> readers = new TreeMap<>();
        for (int i = 0; i < parts.size(); i++) {
            for (int variable : supports.get(i).stream().filter(quantified::get).toArray()) {
                readers.computeIfAbsent(variable, key -> new BitSet()).set(i);
            }
        }
        Map<BitSet, Bucket> alike = new LinkedHashMap<>();
        readers.values().forEach(set -> alike.computeIfAbsent(set, key -> new Bucket(key, supports)).variables++);
        List<Bucket> buckets = new ArrayList<>(alike.values());
        List<Diagram> ordered = new ArrayList<>();
        BitSet taken = new BitSet();
        BitSet present = (BitSet) quantified.clone();
        while (!buckets.isEmpty()) {
            parts.get(0).manager().limits().check();
            buckets.forEach(bucket -> bucket.without(taken, present));
            Bucket best = Collections.min(buckets, Comparator.comparingDouble(Bucket::cost));
            best.parts.stream().forEach(i -> ordered.add(parts.get(i)));
            taken.or(best.parts);
            present.or(best.reads);
            buckets.remove(best);
        }
        for (int i = taken.nextClearBit(0); i < parts.size(); i = taken.nextClearBit(i + 1)) ordered.add(parts.get(i));
        return ordered;
    }

    /** The parts that stand between some variables and their quantification, and what else those parts read. */
    private static final class Bucket {
        final BitSet parts;
        final BitSet reads = new BitSet();
        int variables;

        Bucket(BitSet parts, List<BitSet> supports) {
            this.parts = (BitSet) parts.clone();
            parts.stream().forEach(i -> reads.or(supports.get(i)));
        }

        void without(BitSet taken, BitSet present) {
            parts.andNot(taken);
            reads.andNot(present);
        }

        double cost() {
            return (reads.cardinality() + parts.cardinality() / 16.0) / variables;
        }
    }
}
