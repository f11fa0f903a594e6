package org.emucalc.spectroscopy.symbolic.quotient;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.system.Component;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.spectroscopy.symbolic.system.Snapshot;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** What is left of a system once its confluent steps are skipped, so that it can be laid out beside another. */
final class ReducedComponent implements Component {
    private record Step(String label, Snapshot relation) {}

    private final List<Variable> variables;
    private final Map<String, List<Term>> constraints = new LinkedHashMap<>();
    private final Snapshot initial;
    private final List<Step> steps;

    private ReducedComponent(DiagramSystem system, ReducedSystem reduced) {
        OrderedSystem whole = system.source();
        variables = whole.component().variables();
        whole.component()
                .constraints()
                .forEach((label, terms) -> constraints
                        .computeIfAbsent(whole.view().renaming().apply(label), key -> new ArrayList<>())
                        .addAll(terms));
        initial = system.snapshot(reduced.initial());
        steps = reduced.parts().stream()
                .map(part -> new Step(system.alphabet.label(part.action()), system.snapshot(part.relation())))
                .toList();
    }

    /** The system must have no marks. */
    static OrderedSystem of(DiagramSystem system, ReducedSystem reduced) {
        View view = system.source().view();
        return new OrderedSystem(
                new View(view.name(), view.model(), UnaryOperator.identity(), Set.of()),
                new ReducedComponent(system, reduced),
                system.source().order(),
                system.snapshot(reduced.states()));
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public Map<String, List<Term>> constraints() {
        return constraints;
    }

    @Override
    public Diagram initial(Encoding encoding) {
        return initial.in(encoding);
    }

    @Override
    public List<Group> groups(Encoding encoding) {
        return steps.stream()
                .map(step -> new Group(step.label, step.relation.in(encoding), variables))
                .toList();
    }
}
