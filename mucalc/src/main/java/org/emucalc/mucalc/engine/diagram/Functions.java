package org.emucalc.mucalc.engine.diagram;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.dd.Diagram;

/**
 * The system's next variables that are functions of others.
 *
 * @param early those that ECpre substitutes before it quantifies; nothing in an arena reads their variables
 * @param late those that do not depend on the system's choice. Until after the environment's, each variable stands for
 *     all that its function reads, so the diagrams stay free of that. A function reads only those before it.
 */
public record Functions(Map<Integer, Diagram> early, Map<Integer, Diagram> late) {
    public static Functions none() {
        return new Functions(new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    /** Each variable with its function. */
    public Map<Integer, Diagram> all() {
        Map<Integer, Diagram> all = new LinkedHashMap<>(late);
        all.putAll(early);
        return all;
    }

    /** Those of the system's next variables that it really chooses. */
    public BitSet chosen(BitSet sysNext) {
        BitSet chosen = (BitSet) sysNext.clone();
        all().keySet().forEach(chosen::clear);
        return chosen;
    }

    /** A diagram with the early functions put in for their variables. */
    Diagram substitute(Diagram diagram) {
        if (early.isEmpty() || diagram.support().stream().noneMatch(early::containsKey)) return diagram;
        return diagram.substitute(early, false);
    }

    static List<Diagram> equations(Map<Integer, Diagram> functions) {
        return functions.entrySet().stream()
                .map(entry ->
                        entry.getValue().manager().variable(entry.getKey()).iff(entry.getValue()))
                .toList();
    }
}
