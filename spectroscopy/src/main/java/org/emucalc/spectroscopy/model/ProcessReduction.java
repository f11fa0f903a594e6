package org.emucalc.spectroscopy.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.spectroscopy.model.Synchronisation.Participant;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;

/**
 * Replaces processes by their quotients before they are composed. Strong and stability-respecting branching
 * bisimilarity are kept by synchronisation and hiding, so every verdict of the spectrum is.
 */
public final class ProcessReduction {
    private static final int MOST_STATES = 20_000;

    /** Each transition of a quotient becomes a rule. */
    private static final int MOST_TRANSITIONS = 5000;

    /** Numbering more classes than this loses the structure of a process's data, which must spare half its states. */
    private static final int FEW_STATES = 64;

    private final RuleSystem system;
    private final Bisimilarity bisimilarity;
    private final Limits limits;

    /** For each process, its labels that some step takes, and those of them that can be seen or need a partner. */
    private final List<Set<String>> used = new ArrayList<>();

    private final List<Set<String>> visible = new ArrayList<>();

    private ProcessReduction(View view, RuleSystem system, Bisimilarity bisimilarity, Limits limits) {
        this.system = system;
        this.bisimilarity = bisimilarity;
        this.limits = limits;
        for (int p = 0; p < system.processes().size(); p++) {
            used.add(new HashSet<>());
            visible.add(new HashSet<>());
        }
        for (Synchronisation vector : system.synchronisations()) {
            boolean internal = vector.participants().size() == 1
                    && view.renaming().apply(vector.label()).equals(Hml.SILENT);
            for (Participant participant : vector.participants()) {
                used.get(participant.process()).add(participant.label());
                if (!internal) visible.get(participant.process()).add(participant.label());
            }
        }
    }

    /** An equivalent view, if some process gets smaller. Faults are not kept: they must be sought in the original. */
    public static Optional<View> of(View view, Bisimilarity bisimilarity, Limits limits) {
        // No bisimilarity keeps which states lie on a cycle.
        if (view.marks().contains(Mark.DIVERGENT)) return Optional.empty();
        return view.model()
                .rules(limits)
                .filter(rules -> rules.processes().size() > 1)
                .flatMap(rules -> new ProcessReduction(view, rules, bisimilarity, limits).reduced())
                .map(view::with);
    }

    private Optional<RuleSystem> reduced() {
        List<RuleProcess> processes = new ArrayList<>(system.processes());
        BitSet replaced = new BitSet();
        BitSet sharing = sharing();
        for (int p = sharing.nextClearBit(0); p < processes.size(); p = sharing.nextClearBit(p + 1)) {
            Optional<RuleProcess> smaller = smaller(p);
            replaced.set(p, smaller.isPresent());
            processes.set(p, smaller.orElse(processes.get(p)));
        }
        if (replaced.isEmpty()) return Optional.empty();
        List<Synchronisation> vectors = new ArrayList<>();
        for (Synchronisation vector : system.synchronisations()) {
            Participant first = vector.participants().get(0);
            if (!replaced.get(first.process()) || visible.get(first.process()).contains(first.label())) {
                vectors.add(vector);
            }
        }
        replaced.stream().forEach(p -> vectors.add(alone(Hml.SILENT, p, Hml.SILENT)));
        return Optional.of(new RuleSystem(processes, vectors));
    }

    /** The processes that use another's variables, or whose own are used by another. */
    private BitSet sharing() {
        Map<Variable, Integer> owners = new HashMap<>();
        for (int p = 0; p < system.processes().size(); p++) {
            for (Variable variable : system.processes().get(p).variables()) owners.put(variable, p);
        }
        BitSet sharing = new BitSet();
        for (int p = 0; p < system.processes().size(); p++) {
            RuleProcess process = system.processes().get(p);
            Set<Variable> mentioned = new HashSet<>();
            process.terms().distinct().forEach(term -> mentioned.addAll(term.currentReads()));
            process.rules().forEach(rule -> mentioned.addAll(rule.written()));
            for (Variable variable : mentioned) {
                int owner = requireNonNull(owners.get(variable));
                if (owner == p) continue;
                sharing.set(owner);
                sharing.set(p);
            }
        }
        return sharing;
    }

    private Optional<RuleProcess> smaller(int p) {
        RuleProcess process = system.processes().get(p);
        List<Synchronisation> steps = used.get(p).stream()
                .sorted()
                .map(label -> alone(visible.get(p).contains(label) ? label : Hml.SILENT, 0, label))
                .toList();
        Lts lts;
        try {
            lts = new RuleSystem(List.of(process), steps)
                    .list(MOST_STATES, limits)
                    .orElse(null);
        } catch (InputException e) {
            // On its own a process may run into a fault that its partners keep it from.
            return Optional.empty();
        }
        if (lts == null) return Optional.empty();
        Lts quotient = bisimilarity.reduce(lts, limits).reachable();
        boolean worthwhile = quotient.transitions() <= MOST_TRANSITIONS
                && quotient.states() < (quotient.states() <= FEW_STATES ? lts.states() : lts.states() / 2);
        return worthwhile
                ? Optional.of(RuleProcess.of(
                        process.name() + "#" + p,
                        quotient,
                        process.initial().get(0).place()))
                : Optional.empty();
    }

    private static Synchronisation alone(String label, int process, String own) {
        return new Synchronisation(label, List.of(new Participant(process, own)));
    }
}
