package org.emucalc.spectroscopy.symbolic.system;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.model.Fault;
import org.emucalc.spectroscopy.model.Rule;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Guarded assignments as relations. */
public final class RuleComponent implements Component {
    private final RuleSystem system;
    private final List<Factors> steps;

    RuleComponent(RuleSystem system) {
        this.system = system;
        steps = Factors.of(system).stream()
                .flatMap(factors -> factors.split().stream())
                .toList();
    }

    @Override
    public List<Variable> variables() {
        return system.variables();
    }

    @Override
    public Map<String, List<Term>> constraints() {
        return steps.stream()
                .collect(Collectors.groupingBy(
                        Factors::label,
                        LinkedHashMap::new,
                        Collectors.flatMapping(RuleComponent::alternatives, Collectors.toList())));
    }

    @Override
    public Diagram initial(Encoding encoding) {
        return encoding.bool(Term.all(system.initial().stream()
                .map(start -> start.variable().is(start.value()))
                .toList()));
    }

    @Override
    public List<Group> groups(Encoding encoding) {
        return steps.stream()
                .map(step -> new Group(
                        step.label(),
                        encoding.manager()
                                .scoped(() -> encoding.bool(step.relation())
                                        .and(encoding.domain(step.written()).prime())),
                        step.written()))
                .toList();
    }

    @Override
    public void check(Encoding encoding, Diagram reachable) {
        for (Fault hazard : system.hazards()) refute(hazard, Term.TRUE, encoding, reachable);
        for (Factors step : steps) encoding.manager().scopes().run(() -> check(step, encoding, reachable));
    }

    private void check(Factors step, Encoding encoding, Diagram reachable) {
        Diagram taken = null;
        for (Rule rule : step.choices().stream().flatMap(List::stream).toList()) {
            for (Fault fault : rule.faults()) {
                if (taken == null) {
                    taken = step.choices().size() == 1 ? reachable : reachable.and(encoding.bool(step.enabled()));
                }
                refute(fault, rule.guard(), encoding, taken);
            }
        }
    }

    private void refute(Fault fault, Term guard, Encoding encoding, Diagram states) {
        Diagram offending = encoding.bool(guard.and(fault.condition())).and(states);
        if (offending.isBottom()) return;
        BitSet state = offending.example();
        throw system.error(fault, variable -> encoding.value(state, variable));
    }

    /** Rules that are mere alternatives say nothing about which variables belong together. */
    private static Stream<Term> alternatives(Factors step) {
        Term relation = step.relation();
        return relation.op() == Term.Op.OR ? relation.operands().stream() : Stream.of(relation);
    }
}
