package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.now;
import static org.emucalc.spectroscopy.symbolic.Layout.then;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Product;

/** Runs the two initial states side by side, in registers P and Q. */
final class Lockstep {
    private Lockstep() {}

    /** The pairs that one trace leads to, both ways round. If {@code weak}, each side takes silent steps alone. */
    static Diagram pairs(DiagramSystem system, boolean weak) {
        Layout layout = system.layout;
        Product image = system.manager.product(system.manager.and(), system.manager.or(), layout.variables(now(Q)));
        List<UnaryOperator<Diagram>> steps = new ArrayList<>();
        for (int action = 0; action < system.alphabet.size(); action++) {
            boolean alone = weak && action == Alphabet.SILENT;
            for (Diagram relation : alone ? system.parts(action) : List.of(system.relation(action))) {
                Diagram onQ = layout.moved(relation, now(Q), then(Q));
                UnaryOperator<Diagram> first = pairs -> system.after(relation, pairs);
                UnaryOperator<Diagram> second = pairs -> onQ.apply(image, pairs).unprime();
                steps.addAll(alone ? List.of(first, second) : List.of(pairs -> second.apply(first.apply(pairs))));
            }
        }
        Diagram start = system.initial(0).and(layout.moved(system.initial(1), now(Q)));
        Diagram pairs = DiagramSystem.saturate(start, steps, (step, known) -> known.or(step.apply(known)));
        return pairs.or(layout.converse(pairs));
    }
}
