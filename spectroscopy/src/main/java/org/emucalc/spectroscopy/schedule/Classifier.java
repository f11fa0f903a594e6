package org.emucalc.spectroscopy.schedule;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.explicit.ExplicitEngine;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Partition;
import org.emucalc.spectroscopy.lts.Semantics;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a listed system under any notion. Every formula within a notion's price splits them, so one game
 * serves many pairs; and if a set splits them, so does the set of its predecessors, which needs no game at all.
 */
final class Classifier {
    private final Lts lts;
    private final Lts reversed;
    private final boolean weak;
    private final RunSettings settings;
    private final Limits limits;
    private final Map<Notion, int[]> known = new LinkedHashMap<>();
    private final BitSet scratch = new BitSet();
    private @Nullable GameEngine engine;
    private Partition partition = new Partition(1);

    /** For each block, the member that all its settled members are equivalent to; or -1. */
    private int[] leader = {};

    /** Classifies a system that is already reduced by the finest notion of its spectrum. */
    Classifier(Lts reduced, Spectrum spectrum, RunSettings settings, Limits limits) {
        this.settings = settings;
        lts = reduced;
        reversed = reduced.reversed();
        weak = spectrum == Spectrum.WEAK;
        this.limits = limits;
    }

    /** Each state's class. Asking for coarser notions first saves work. */
    int[] classes(Notion notion) {
        int[] classes = shortcut(notion).orElseGet(() -> refine(notion));
        known.put(notion, classes);
        return classes;
    }

    private Optional<int[]> shortcut(Notion notion) {
        if (notion.name().equals("branching-bisimulation")) {
            return Optional.of(Bisimilarity.BRANCHING.classes(lts, limits));
        }
        boolean discrete =
                notion.coordinate().equals(Price.uniform(notion.spectrum().dimensions(), Price.INFINITE));
        for (Map.Entry<Notion, int[]> coarser : known.entrySet()) {
            discrete |= notion.implies(coarser.getKey()) && Bisimilarity.count(coarser.getValue()) == lts.states();
        }
        return discrete ? Optional.of(IntStream.range(0, lts.states()).toArray()) : Optional.empty();
    }

    private int[] refine(Notion notion) {
        partition = new Partition(lts.states());
        leader = new int[lts.states()];
        Arrays.fill(leader, -1);
        for (Map.Entry<Notion, int[]> coarser : known.entrySet()) {
            if (notion.implies(coarser.getKey())) splitByClasses(coarser.getValue());
        }
        int[] all = IntStream.range(0, lts.states()).toArray();
        int depth = notion.coordinate().get(1);
        if (depth > 0) propagate(all, depth == Price.INFINITE);
        // Depth 1 without conjunctions is exactly what the first predecessors tell.
        if (notion.coordinate()
                .equals(Price.uniform(notion.spectrum().dimensions(), 0).with(1, 1))) {
            return partition.toArray();
        }
        for (int s = 0; s < all.length; s++) settle(s, notion);
        return partition.toArray();
    }

    private void settle(int state, Notion notion) {
        while (leader[partition.blockOf(state)] >= 0) {
            int other = leader[partition.blockOf(state)];
            Optional<Hml> formula = distinction(state, other, notion).or(() -> distinction(other, state, notion));
            if (formula.isEmpty()) return;
            Semantics semantics = new Semantics(lts, limits);
            int[] satisfying = IntStream.range(0, lts.states())
                    .filter(s -> semantics.holds(formula.get(), s))
                    .toArray();
            split(satisfying);
            if (notion.coordinate().isInfinite(1)) propagate(satisfying, true);
        }
        leader[partition.blockOf(state)] = state;
    }

    private Optional<Hml> distinction(int p, int q, Notion notion) {
        if (engine == null) engine = new ExplicitEngine(lts, limits);
        Semantics semantics = new Semantics(lts, limits);
        Findings findings =
                new Findings(List.of(notion), formula -> semantics.holds(formula, p) && !semantics.holds(formula, q));
        new GameSchedule(
                        List.of(new PreorderCheck(engine, p, q, findings, limits)),
                        settings.allowances().games(),
                        limits)
                .settle();
        return findings.formulas().entrySet().stream()
                .filter(found -> found.getValue().isWithin(notion.coordinate()))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Splits by the predecessors of a set under each action; if {@code deep}, by theirs too, while that splits. */
    private void propagate(int[] first, boolean deep) {
        Deque<int[]> splitters = new ArrayDeque<>();
        splitters.add(first);
        for (boolean shallow = true; !splitters.isEmpty() && partition.blocks() < lts.states(); shallow = false) {
            limits.check();
            long[] steps = stepsInto(splitters.remove());
            for (int from = 0, to = 0; from < steps.length; from = to) {
                while (to < steps.length && steps[to] >> 32 == steps[from] >> 32) to++;
                int[] sources = sources(steps, from, to);
                if ((split(sources) || shallow) && deep) splitters.add(sources);
            }
        }
    }

    /** The observable steps into a set, as action and source, sorted. */
    private long[] stepsInto(int[] set) {
        LongArrayList steps = new LongArrayList();
        for (int s : set) {
            for (int t = weak ? reversed.first(s, Alphabet.SILENT + 1) : reversed.first(s);
                    t < reversed.first(s + 1);
                    t++) {
                steps.add((long) reversed.action(t) << 32 | reversed.target(t));
            }
        }
        long[] sorted = steps.toLongArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private int[] sources(long[] steps, int from, int to) {
        IntArrayList sources = new IntArrayList();
        for (int i = from; i < to; i++) {
            if (i == from || steps[i] != steps[i - 1]) sources.add((int) steps[i]);
        }
        if (!weak) return sources.toIntArray();
        scratch.clear();
        for (int source : sources) scratch.set(source);
        reversed.closeSilently(scratch);
        return scratch.stream().toArray();
    }

    private boolean split(int[] set) {
        int before = partition.blocks();
        IntArrayList touched = new IntArrayList();
        for (int s : set) {
            if (partition.size(partition.blockOf(s)) > 1 && partition.mark(s)) touched.add(partition.blockOf(s));
        }
        for (int i = 0; i < touched.size(); i++) {
            int block = touched.getInt(i);
            partition.split(block, 1, s -> 0);
            int old = leader[block];
            leader[block] = -1;
            if (old >= 0) leader[partition.blockOf(old)] = old;
        }
        return partition.blocks() > before;
    }

    private void splitByClasses(int[] classes) {
        for (int block = partition.blocks() - 1; block >= 0; block--) {
            Int2IntOpenHashMap keys = new Int2IntOpenHashMap();
            for (int i = 0; i < partition.size(block); i++) {
                keys.putIfAbsent(classes[partition.member(block, i)], keys.size());
                partition.mark(partition.member(block, i));
            }
            partition.split(block, keys.size(), s -> keys.get(classes[s]));
        }
    }
}
