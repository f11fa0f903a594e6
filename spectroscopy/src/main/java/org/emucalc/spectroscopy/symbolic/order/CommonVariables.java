package org.emucalc.spectroscopy.symbolic.order;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.spectroscopy.symbolic.system.Registers;
import org.emucalc.spectroscopy.symbolic.system.RuleComponent;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Matches the variables of two versions of one model. */
public final class CommonVariables {
    private record Declaration(String name, Type type) {
        static Declaration of(Variable variable) {
            return new Declaration(variable.name(), variable.type());
        }
    }

    private CommonVariables() {}

    /**
     * For variables of the first system, those of the second with the same name and type; none unless at least half of
     * one system's variables have such a partner.
     */
    static Map<Variable, Variable> of(OrderedSystem first, OrderedSystem second) {
        if (!(first.component() instanceof RuleComponent && second.component() instanceof RuleComponent)) {
            return Map.of();
        }
        Map<Declaration, Variable> declared = new HashMap<>();
        for (Variable variable : second.component().variables()) declared.put(Declaration.of(variable), variable);
        Map<Variable, Variable> partners = new LinkedHashMap<>();
        for (Variable variable : first.component().variables()) {
            Variable partner = declared.get(Declaration.of(variable));
            if (partner != null) partners.put(variable, partner);
        }
        return 2 * partners.size() >= Math.min(first.component().variables().size(), declared.size())
                ? partners
                : Map.of();
    }

    /** The pairs, of a state of the first system and one of the second, that agree on their common variables, if any are. */
    public static Optional<Diagram> agreeing(DiagramSystem system) {
        if (system.sources().size() < 2) return Optional.empty();
        Manager manager = system.manager;
        List<Diagram> equations = new ArrayList<>();
        of(system.sources().get(0), system.sources().get(1)).forEach((variable, partner) -> {
            int[] own = system.encoding.bits(variable);
            int[] other = system.encoding.bits(partner);
            for (int place = 0; place < own.length; place++) {
                equations.add(manager.variable(Manager.current(own[place]))
                        .iff(manager.variable(Manager.current(other[place]) + Registers.now(Registers.Q))));
            }
        });
        if (equations.isEmpty()) return Optional.empty();
        return Optional.of(manager.all(equations)
                .and(system.states().andNot(system.on(1)))
                .and(system.registers.moved(system.states().andNot(system.on(0)), Registers.now(Registers.Q))));
    }
}
