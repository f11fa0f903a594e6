package org.emucalc.spectroscopy.symbolic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.spectroscopy.model.RuleSystem.Assignment;
import org.emucalc.spectroscopy.model.RuleSystem.Rule;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Guarded assignments as relations. */
final class RuleComponent implements Component {
    private record Shape(String label, List<Variable> written) {}

    private final RuleSystem system;

    RuleComponent(RuleSystem system) {
        this.system = system;
    }

    @Override
    public List<Variable> variables() {
        return system.variables();
    }

    @Override
    public Map<String, List<Term>> constraints() {
        return system.rules().stream()
                .collect(Collectors.groupingBy(
                        Rule::label,
                        LinkedHashMap::new,
                        Collectors.mapping(RuleComponent::relation, Collectors.toList())));
    }

    @Override
    public Term initial() {
        return Term.all(system.initial().stream()
                .map(start -> start.variable().is(start.value()))
                .toList());
    }

    @Override
    public List<Part> parts(Encoding encoding) {
        Map<Shape, List<Term>> relations = new LinkedHashMap<>();
        for (Rule rule : system.rules()) {
            Shape shape = new Shape(
                    rule.label(),
                    rule.assignments().stream().map(Assignment::variable).toList());
            relations.computeIfAbsent(shape, key -> new ArrayList<>()).add(relation(rule));
        }
        List<Part> parts = new ArrayList<>();
        relations.forEach((shape, terms) -> parts.add(new Part(
                shape.label,
                encoding.bool(Term.any(terms))
                        .and(encoding.domain(shape.written).prime()),
                shape.written)));
        return parts;
    }

    @Override
    public void check(Encoding encoding, Diagram reachable) {
        for (Rule rule : system.rules()) {
            for (Assignment assignment : rule.assignments()) {
                Diagram offending = encoding.bool(
                                rule.guard().and(assignment.inRange().not()))
                        .and(reachable);
                if (offending.isBottom()) continue;
                BitSet state = offending.example();
                throw system.outOfRange(rule, assignment, variable -> encoding.value(state, variable));
            }
        }
    }

    private static Term relation(Rule rule) {
        return rule.guard()
                .and(Term.all(rule.assignments().stream()
                        .map(a -> a.variable().next().is(a.value()))
                        .toList()));
    }
}
