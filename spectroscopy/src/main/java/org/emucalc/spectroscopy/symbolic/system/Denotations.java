package org.emucalc.spectroscopy.symbolic.system;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.scope.Scope;

/** The reachable states that satisfy formulas. It remembers those of each formula and its parts. */
public final class Denotations {
    private final DiagramSystem system;
    private final Scope scope;
    private final IdentityHashMap<Hml, Diagram> known = new IdentityHashMap<>();

    public Denotations(DiagramSystem system) {
        this.system = system;
        scope = system.manager.scopes().current();
    }

    public Diagram of(Hml formula) {
        Diagram set = known.get(formula);
        if (set != null) return set;
        List<Diagram> operands = new ArrayList<>();
        for (Hml operand : formula.operands()) operands.add(of(operand));
        set = scope.keep(system.manager.scoped(() -> operator(formula, operands).and(system.states())));
        known.put(formula, set);
        return set;
    }

    private Diagram operator(Hml formula, List<Diagram> operands) {
        int action = system.alphabet.find(formula.action());
        return switch (formula.kind()) {
            case AND -> system.manager.all(operands);
            case NOT -> operands.get(0).not();
            case DELAY -> system.silentlyBefore(operands.get(0));
            case OBSERVE -> system.before(system.relation(action), operands.get(0));
            case OPTIONAL ->
                system.before(system.relation(action), operands.get(0))
                        .or(action == Alphabet.SILENT ? operands.get(0) : system.manager.bottom());
        };
    }
}
