package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.now;
import static org.emucalc.spectroscopy.symbolic.Layout.then;

import java.util.function.Supplier;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.symbolic.dd.Diagram;

/**
 * Proves strong linear-time preorders without sets, where the right system chooses earlier than the left.
 *
 * <p>A backward simulation B relates the left initial state only to the right one, and whenever p steps to p′ and
 * B(p′,q′), some q with B(p,q) steps to q′ by the same action. By induction, for each run of the left system to p, each
 * q with B(p,q) ends a run of the right one with the same trace whose states B relates one by one. So if every p has
 * such a q, traces are included; and what B demands of all its pairs, or of the last, decorates them.
 */
final class BackwardSimulation {
    private final DiagramSystem system;
    private final Layout layout;
    private final Diagram left;
    private final Diagram right;

    /** Those that one trace leads to. */
    private final Diagram pairs;

    private final Supplier<Diagram> simulation;

    BackwardSimulation(DiagramSystem system, Diagram left, Diagram right, Diagram pairs, Supplier<Diagram> simulation) {
        this.system = system;
        this.left = left;
        this.right = right;
        this.pairs = pairs;
        this.simulation = simulation;
        layout = system.layout;
    }

    boolean proves(Notion notion) {
        Diagram any = system.manager.top();
        return switch (notion.name()) {
            case "trace" -> isTotal(any, any);
            case "failure" -> isTotal(any, refusesAsMuch());
            case "readiness" -> isTotal(any, mutual(refusesAsMuch()));
            case "revivals", "failure-trace" -> isTotal(refusesAsMuch(), any);
            case "ready-trace" -> isTotal(mutual(refusesAsMuch()), any);
            case "impossible-future" -> isTotal(any, converse(simulation.get()));
            case "possible-future" -> isTotal(any, mutual(simulation.get()));
            default -> false;
        };
    }

    /** Whether the greatest backward simulation within {@code always} gives each p a q with {@code atTheEnd}. */
    private boolean isTotal(Diagram always, Diagram atTheEnd) {
        Diagram reachable = system.reachableFrom(left);
        Diagram relation = reachable
                .and(pairs)
                .and(layout.moved(system.reachableFrom(right), now(Q)))
                .and(left.not().or(layout.moved(right, now(Q))))
                .and(always);
        for (Diagram old = system.manager.bottom(); !relation.equals(old); ) {
            old = relation;
            for (int action = 0; action < system.alphabet.size(); action++) {
                Diagram steps = system.relation(action);
                Diagram answered = relation.andExists(layout.moved(steps, now(Q), then(Q)), layout.variables(now(Q)))
                        .unprime();
                relation = relation.andNot(system.after(steps, reachable.andNot(answered)));
            }
            if (!reachable.isBelow(system.manager.or(), relation.andExists(atTheEnd, layout.variables(now(Q))))) {
                return false;
            }
        }
        return !relation.isBottom();
    }

    /** The pairs in which q enables no action that p does not. */
    private Diagram refusesAsMuch() {
        Diagram fitting = pairs.or(converse(pairs));
        for (int action = 0; action < system.alphabet.size(); action++) {
            fitting = fitting.and(system.enabled(action).or(layout.moved(system.disabled(action), now(Q))));
        }
        return fitting;
    }

    private Diagram mutual(Diagram relation) {
        return relation.and(converse(relation));
    }

    private Diagram converse(Diagram relation) {
        return layout.exchanged(Layout.P, Q, relation);
    }
}
