package org.emucalc.mucalc.engine.diagram;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.scope.Scope;

/** The states that plays can reach, found forwards over the parts of an arena. */
public final class Reachability {
    private static final int CLUSTER_LIMIT = 2500;

    /** Reachable states are worth this many steps to find, and half of those taken so far. */
    private static final long MOST_STEPS = 1_000_000;

    /** Every iterate is cut to them, so beyond this many nodes they cost more than they save. */
    private static final int MOST_NODES = 20_000;

    private final List<Diagram> parts;
    private final List<BitSet> quantified;
    private final BitSet untracked = new BitSet();

    /** A variable that no move reads has no bearing on what is reached next, so its values are not told apart. */
    private Reachability(Arena arena) {
        Manager manager = arena.manager();
        List<Diagram> relations = arena.constraints();
        relations.addAll(Functions.equations(arena.functions().all()));
        BitSet read = new BitSet();
        relations.forEach(relation -> read.or(relation.support()));
        BitSet gone = new BitSet();
        for (int bit = 0; bit < manager.bits(); bit++) {
            boolean tracked = read.get(Manager.current(bit));
            untracked.set(Manager.current(bit), !tracked);
            gone.set(Manager.current(bit));
            gone.set(Manager.next(bit), !tracked);
        }
        parts = EarlyQuantification.clusters(manager, relations, gone, Diagram::and, CLUSTER_LIMIT);
        quantified = EarlyQuantification.lastReads(parts, gone);
    }

    /**
     * A subset of {@code within} that holds all that plays from some states reach without leaving it, and is closed under
     * their moves. It is all of {@code within} unless a smaller one is cheap to find and to keep.
     */
    public static Diagram ifWorthwhile(EncodedGame game, Diagram starts, Diagram within) {
        Supplier<Diagram> reachable = () -> new Reachability(game.arena()).from(starts, within);
        Manager manager = within.manager();
        return manager.within(MOST_STEPS + manager.usage().steps() / 2, () -> manager.scoped(reachable))
                .filter(states -> states.size() <= Math.max(MOST_NODES, within.size()))
                .orElse(within);
    }

    private Diagram from(Diagram initial, Diagram within) {
        Manager manager = within.manager();
        try (Scope temporaries = manager.scopes().open()) {
            Diagram reached = initial.and(within).exists(untracked).and(within);
            for (Diagram frontier = reached; ; temporaries.keepOnly(reached, frontier)) {
                Diagram fresh = EarlyQuantification.exists(frontier, parts, quantified)
                        .unprime()
                        .and(within)
                        .andNot(reached);
                if (fresh.isBottom()) return temporaries.result(reached);
                Diagram simpler = fresh.restrict(reached.not());
                reached = reached.or(fresh);
                frontier = simpler.size() < reached.size() ? simpler : reached;
            }
        }
    }
}
