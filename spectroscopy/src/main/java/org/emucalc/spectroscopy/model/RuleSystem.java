package org.emucalc.spectroscopy.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;

/**
 * Processes side by side. Its transitions are those of the synchronisations, so a rule that is in none is never taken.
 * The global variables of a {@code .system} file belong to its first process, which has the rules outside all others.
 */
public record RuleSystem(List<RuleProcess> processes, List<Synchronisation> synchronisations) implements Model {
    public List<RuleAssignment> initial() {
        return processes.stream().flatMap(process -> process.initial().stream()).toList();
    }

    public List<Variable> variables() {
        return initial().stream().map(RuleAssignment::variable).toList();
    }

    /** What must not hold in any reachable state. */
    public List<Fault> hazards() {
        return processes.stream().flatMap(process -> process.hazards().stream()).toList();
    }

    @Override
    public Optional<Lts> list(int maxStates, Limits limits) {
        return RuleExplorer.list(this, maxStates, limits);
    }

    @Override
    public Optional<RuleSystem> rules(Limits limits) {
        return Optional.of(this);
    }

    @Override
    public Collection<String> labels() {
        return synchronisations.stream().map(Synchronisation::label).distinct().toList();
    }

    /** The error for a fault that shows in a reachable state. */
    public InputException error(Fault fault, Function<Variable, Object> state) {
        String shown = variables().stream()
                .map(variable -> variable + " = " + state.apply(variable))
                .collect(Collectors.joining(", "));
        return fault.place().error(fault.problem().apply(state) + " in the reachable state " + shown);
    }
}
