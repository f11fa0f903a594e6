package org.emucalc.spectroscopy.format.ccs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.RuleProcess;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.spectroscopy.model.Synchronisation;
import org.emucalc.spectroscopy.model.Synchronisation.Participant;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.Token;

/** Turns a parallel composition into its sequential components and their handshakes. Only those are listed. */
final class Network {
    private static final int MAX_COMPONENT_STATES = 100_000;

    /** An action of one component, or of several at once. */
    private record Step(int action, List<Participant> participants) {}

    private final Processes processes;
    private final Token place;
    private final Limits limits;
    private final List<RuleProcess> components = new ArrayList<>();
    private boolean listable = true;

    private Network(Processes processes, Token place, Limits limits) {
        this.processes = processes;
        this.place = place;
        this.limits = limits;
    }

    /** The rules, if the process has several components and each is small. */
    static Optional<RuleSystem> of(Processes processes, int term, Token place, Limits limits) {
        Network network = new Network(processes, place, limits);
        List<Synchronisation> vectors = network.steps(term).stream()
                .map(step -> new Synchronisation(processes.label(step.action), step.participants))
                .toList();
        return network.listable && network.components.size() > 1
                ? Optional.of(new RuleSystem(network.components, vectors))
                : Optional.empty();
    }

    private List<Step> steps(int folded) {
        limits.check();
        int term = processes.unfolded(folded);
        List<Step> steps = new ArrayList<>();
        if (!listable) return steps;
        switch (processes.operator(term)) {
            case Processes.PARALLEL -> compose(steps(processes.left(term)), steps(processes.right(term)), steps);
            case Processes.RENAME -> {
                for (Step step : steps(processes.left(term))) {
                    int action = processes.through(term, step.action);
                    if (action >= 0) steps.add(new Step(action, step.participants));
                }
            }
            default -> component(term, steps);
        }
        return steps;
    }

    private static void compose(List<Step> left, List<Step> right, List<Step> steps) {
        Stream.concat(left.stream(), right.stream())
                .filter(step -> step.action != Processes.EXIT)
                .forEach(steps::add);
        Map<Integer, List<Step>> partners = right.stream()
                .collect(Collectors.groupingBy(step -> step.action == Processes.EXIT ? step.action : step.action ^ 1));
        for (Step step : left) {
            for (Step partner : partners.getOrDefault(step.action, List.of())) {
                List<Participant> both = Stream.concat(step.participants.stream(), partner.participants.stream())
                        .toList();
                steps.add(new Step(step.action == Processes.EXIT ? step.action : Processes.SILENT, both));
            }
        }
    }

    private void component(int term, List<Step> steps) {
        Optional<Lts> listed = new CcsProcess(processes, List.of(term), place).list(MAX_COMPONENT_STATES, limits);
        listable = listed.isPresent() && components.size() < ModelParser.MAX_VARIABLES;
        if (!listable) return;
        Lts lts = Bisimilarity.STRONG.reduce(listed.orElseThrow(), limits).reachable();
        Map<String, Integer> actions = new HashMap<>();
        for (int action : processes.actions(List.of(term))) actions.put(processes.label(action), action);
        RuleProcess component = RuleProcess.of("component" + components.size(), lts, place::error);
        for (String label : component.rulesByLabel().keySet()) {
            steps.add(new Step(requireNonNull(actions.get(label)), List.of(new Participant(components.size(), label))));
        }
        components.add(component);
    }
}
