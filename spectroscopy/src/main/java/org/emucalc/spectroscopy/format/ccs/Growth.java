package org.emucalc.spectroscopy.format.ccs;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.SilentCycles;
import org.emucalc.symbolic.limit.Limits;

/** Looks for a run on which a process spawns ever more components. Breadth first, that would take too long. */
final class Growth {
    private static final int MAX_VISITS = 2000;

    private record Candidate(int term, long width, int age) {}

    private final Processes processes;
    private final Int2LongOpenHashMap widths = new Int2LongOpenHashMap();

    Growth(Processes processes) {
        this.processes = processes;
    }

    /** Whether a recursion passes through {@code |} or {@code ;}, and some run outgrows all that is written by far. */
    boolean seemsEndless(List<Integer> roots, Limits limits) {
        IntSet written = processes.subterms(roots);
        if (!spawns(written)) return false;
        long most = 64 + 4 * written.intStream().mapToLong(this::width).max().orElse(0);
        PriorityQueue<Candidate> pending = new PriorityQueue<>(Comparator.comparingLong(Candidate::width)
                .thenComparingInt(Candidate::age)
                .reversed());
        roots.forEach(root -> pending.add(new Candidate(root, width(root), 0)));
        IntSet seen = new IntOpenHashSet();
        for (int visit = 0; visit < MAX_VISITS && !pending.isEmpty(); visit++) {
            limits.check();
            Candidate widest = pending.remove();
            if (widest.width > most) return true;
            for (long step : processes.steps(widest.term)) {
                if (seen.add((int) step)) pending.add(new Candidate((int) step, width((int) step), visit));
            }
        }
        return false;
    }

    private boolean spawns(IntSet written) {
        LtsBuilder graph = new LtsBuilder(new Alphabet());
        for (int term : written) {
            for (int part : processes.parts(term)) graph.add(term, Alphabet.SILENT, part);
        }
        BitSet recursive =
                SilentCycles.members(graph.build(written.intStream().max().orElse(0) + 1, 0));
        return recursive.stream()
                .map(processes::operator)
                .anyMatch(operator -> operator == Processes.PARALLEL || operator == Processes.SEQUENCE);
    }

    /** The number of components. */
    private long width(int folded) {
        int term = processes.unfolded(folded);
        if (widths.containsKey(term)) return widths.get(term);
        long width = switch (processes.operator(term)) {
            case Processes.PARALLEL -> width(processes.left(term)) + width(processes.right(term));
            case Processes.SEQUENCE -> width(processes.left(term)) + 1;
            case Processes.RENAME -> width(processes.left(term));
            default -> 1;
        };
        widths.put(term, Math.min(width, Integer.MAX_VALUE));
        return widths.get(term);
    }
}
