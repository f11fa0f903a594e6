package org.emucalc.spectroscopy.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Matches the variables of two versions of one model. */
final class Twins {
    private record Declaration(String name, Type type) {
        static Declaration of(Variable variable) {
            return new Declaration(variable.name(), variable.type());
        }
    }

    private Twins() {}

    /**
     * For variables of the first system, those of the second with the same name and type; none unless at least half of
     * one system's variables have such a twin.
     */
    static Map<Variable, Variable> of(Blueprint first, Blueprint second) {
        if (!(first.component() instanceof RuleComponent && second.component() instanceof RuleComponent)) {
            return Map.of();
        }
        Map<Declaration, Variable> declared = new HashMap<>();
        for (Variable variable : second.component().variables()) declared.put(Declaration.of(variable), variable);
        Map<Variable, Variable> twins = new LinkedHashMap<>();
        for (Variable variable : first.component().variables()) {
            Variable twin = declared.get(Declaration.of(variable));
            if (twin != null) twins.put(variable, twin);
        }
        return 2 * twins.size() >= Math.min(first.component().variables().size(), declared.size()) ? twins : Map.of();
    }

    /** The pairs, of a state of the first system and one of the second, in which twins agree, if there are any twins. */
    static Optional<Diagram> agreeing(DiagramSystem system) {
        if (system.blueprints().size() < 2) return Optional.empty();
        Manager manager = system.manager;
        List<Diagram> equations = new ArrayList<>();
        of(system.blueprints().get(0), system.blueprints().get(1)).forEach((variable, twin) -> {
            int[] own = system.encoding.bits(variable);
            int[] other = system.encoding.bits(twin);
            for (int place = 0; place < own.length; place++) {
                equations.add(manager.variable(Manager.current(own[place]))
                        .iff(manager.variable(Manager.current(other[place]) + Layout.now(Layout.Q))));
            }
        });
        if (equations.isEmpty()) return Optional.empty();
        return Optional.of(manager.all(equations)
                .and(system.states().andNot(system.on(1)))
                .and(system.layout.moved(system.states().andNot(system.on(0)), Layout.now(Layout.Q))));
    }
}
