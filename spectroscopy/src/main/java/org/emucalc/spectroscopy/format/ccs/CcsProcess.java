package org.emucalc.spectroscopy.format.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;

/** Processes of a CCS file as a transition system that starts at the first of them. */
final class CcsProcess implements Model {
    /** How much deeper than at the start a term may grow before the state space is taken to be infinite. */
    private static final int MAX_GROWTH = 200;

    /** A process with fewer states is simply listed. */
    private static final int SUSPICIOUS = 10_000;

    private final Processes processes;
    private final List<Integer> roots;
    private final Token place;

    CcsProcess(Processes processes, List<Integer> roots, Token place) {
        this.processes = processes;
        this.roots = roots;
        this.place = place;
    }

    @Override
    public Optional<Lts> list(int maxStates, Limits limits) {
        Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
        IntArrayList states = new IntArrayList();
        IntUnaryOperator number = term -> {
            if (!numbers.containsKey(term)) {
                numbers.put(term, states.size());
                states.add(term);
            }
            return numbers.get(term);
        };
        int[] starts = roots.stream().mapToInt(processes::unfolded).map(number).toArray();
        int deepest = MAX_GROWTH
                + processes.bodies.values().stream().mapToInt(processes::depth).sum();
        LtsBuilder lts = new LtsBuilder(new Alphabet());
        for (int s = 0; s < states.size(); s++) {
            if (states.size() > maxStates) return Optional.empty();
            if (processes.depth(states.getInt(s)) > deepest) throw infinite();
            if (s == SUSPICIOUS && new Growth(processes).seemsEndless(roots, limits)) throw infinite();
            limits.check();
            for (long step : processes.steps(states.getInt(s))) {
                lts.add(s, processes.label(Processes.action(step)), number.applyAsInt((int) step));
            }
        }
        return Optional.of(lts.build(states.size(), starts[0]));
    }

    @Override
    public Optional<RuleSystem> rules(Limits limits) {
        return roots.size() == 1 ? Network.of(processes, roots.get(0), place, limits) : Optional.empty();
    }

    @Override
    public Collection<String> labels() {
        return processes.actions(roots).intStream().mapToObj(processes::label).toList();
    }

    private LimitException infinite() {
        return new LimitException(
                LimitException.Kind.SIZE,
                "the process " + place.text()
                        + " seems to have no finite state space: recursion through | or ; nests it deeper and deeper");
    }
}
