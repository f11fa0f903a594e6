package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.now;
import static org.emucalc.spectroscopy.symbolic.Layout.then;

import java.util.ArrayList;
import java.util.Collections;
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
        for (int action = weak ? Alphabet.SILENT + 1 : 0; action < system.alphabet.size(); action++) {
            Diagram relation = system.relation(action);
            Diagram onQ = layout.moved(relation, now(Q), then(Q));
            steps.add(pairs -> onQ.apply(image, system.after(relation, pairs)).unprime());
        }
        UnaryOperator<Diagram> closure = pairs -> weak ? system.silentlyAfter(system.silentlyAfter(pairs), Q) : pairs;
        Diagram pairs = closure.apply(system.initial(0).and(layout.moved(system.initial(1), now(Q))));
        // Going back and forth lets a change travel far in one sweep.
        for (Diagram old = system.manager.bottom(); !pairs.equals(old); Collections.reverse(steps)) {
            old = pairs;
            for (UnaryOperator<Diagram> step : steps) pairs = closure.apply(pairs.or(step.apply(pairs)));
        }
        return pairs.or(layout.converse(pairs));
    }
}
