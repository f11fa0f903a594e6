package org.emucalc.spectroscopy.symbolic.game;

import static org.emucalc.spectroscopy.symbolic.system.Registers.Q;
import static org.emucalc.spectroscopy.symbolic.system.Registers.now;
import static org.emucalc.spectroscopy.symbolic.system.Registers.then;

import java.util.function.Supplier;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.Registers;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;

/**
 * Proves strong linear-time preorders without sets, where the right system chooses earlier than the left.
 *
 * <p>A backward simulation [LynchVaandrager95] B relates the left initial state only to the right one, and whenever p steps to p′ and
 * B(p′,q′), some q with B(p,q) steps to q′ by the same action. By induction, for each run of the left system to p, each
 * q with B(p,q) ends a run of the right one with the same trace whose states B relates one by one. So if every p has
 * such a q, traces are included; and what B demands of all its pairs, or of the last, decorates them.
 */
final class BackwardSimulation {
    private final DiagramSystem system;
    private final Registers registers;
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
        registers = system.registers;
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
        Diagram all = reachable
                .and(pairs)
                .and(registers.moved(system.reachableFrom(right), now(Q)))
                .and(left.not().or(registers.moved(right, now(Q))))
                .and(always);
        Manager manager = system.manager;
        return !manager.fixpoint(all, relation -> {
                    Diagram smaller =
                            manager.fold(relation, system.actions(), (rest, a) -> answering(rest, a, reachable));
                    Diagram covered = smaller.andExists(atTheEnd, registers.variables(now(Q)));
                    return reachable.isBelow(manager.or(), covered) ? smaller : manager.bottom();
                })
                .isBottom();
    }

    /** Removes the pairs (p′,q′) in which q′ has no answer to some step into p′ by an action. */
    private Diagram answering(Diagram relation, int action, Diagram reachable) {
        Diagram steps = system.relation(action);
        Diagram answered = relation.andExists(registers.moved(steps, now(Q), then(Q)), registers.variables(now(Q)))
                .unprime();
        return relation.andNot(system.after(steps, reachable.andNot(answered)));
    }

    /** The pairs in which q enables no action that p does not. */
    private Diagram refusesAsMuch() {
        return system.manager.fold(
                pairs.or(converse(pairs)),
                system.actions(),
                (fitting, action) ->
                        fitting.and(system.enabled(action).or(registers.moved(system.disabled(action), now(Q)))));
    }

    private Diagram mutual(Diagram relation) {
        return relation.and(converse(relation));
    }

    private Diagram converse(Diagram relation) {
        return registers.exchanged(Registers.P, Q, relation);
    }
}
