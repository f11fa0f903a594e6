package org.emucalc.mucalc.engine.diagram;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;
import org.emucalc.symbolic.term.Term;

/**
 * The energy functions of a game with listed {@link Location}s, as one diagram for each. ECpre then touches only the
 * variables that a move does, and only the locations whose successors have changed.
 *
 * <p>A round runs through the locations until it comes to one that ends it, or to one that it has passed. Only least
 * fixpoints for the system, and greatest ones without the environment's modality, make sense of such rounds.
 */
public final class LocatedAlgebra implements EnergyAlgebra<List<Diagram>> {
    private final Manager manager;
    private final Operator join;
    private final Operator meet;
    private final List<Location> locations;

    /** The locations, each after those that its round goes on to. */
    private final IntList order = new IntArrayList();

    private final int[] places;
    private final List<Pullback> pullbacks;
    private final Scope scope;
    private Pace pace;

    /** The credits that the present ECpre has come to. */
    private List<Diagram> next = List.of();

    /** Whether a limit has cut a sweep short, so that the next ECpre goes on from its credits. */
    private boolean inMidSweep;

    private boolean backwards;

    /** How far one ECpre gets. */
    public enum Pace {
        /** The n-th iterate has the wins of n rounds. */
        ROUNDS,
        /**
         * What one move gains is passed on before the next is looked at. This is only for the iterates of {@code mu X.
         * <sys> X}, which then come to the same end much sooner, and never have to count rounds in their diagrams.
         */
        SWEEPS
    }

    /** The two operators are those of one lattice of credits. The current scope holds what it remembers. */
    public LocatedAlgebra(Manager manager, List<Location> locations, Operator join, Operator meet, Pace pace) {
        this.locations = locations;
        this.join = join;
        this.meet = meet;
        this.manager = manager;
        this.pace = pace;
        scope = manager.scopes().current();
        pullbacks = locations.stream()
                .map(location -> new Pullback(location, join, meet, scope))
                .toList();
        places = new int[locations.size()];
        BitSet seen = new BitSet();
        for (int location = 0; location < locations.size(); location++) arrange(location, seen);
    }

    /** Sets the pace for an iteration that starts afresh. */
    public void restart(Pace other) {
        pace = other;
        inMidSweep = false;
    }

    @Override
    public Scopes scopes() {
        return manager.scopes();
    }

    /** In one round, a location's credits rest on new ones only of locations with lower places. */
    public int place(int location) {
        return places[location];
    }

    @Override
    public List<Diagram> ecpre(List<Term> guards, List<List<Diagram>> functions) {
        if (functions.size() != 1) throw new IllegalArgumentException("the moves of locations have no terms");
        List<Diagram> old = functions.get(0);
        if (!inMidSweep) next = scope.replace(next, new ArrayList<>(old));
        // The wins of a single round are cheap to find together, and a sweep that starts from them has less to add.
        if (pace == Pace.ROUNDS || old.equals(bottom())) {
            round(old);
        } else {
            sweep();
        }
        return scopes().current().keep(List.copyOf(next));
    }

    @Override
    public List<Diagram> top() {
        return locations.stream().map(Location::states).toList();
    }

    @Override
    public List<Diagram> bottom() {
        return Collections.nCopies(locations.size(), manager.bottom());
    }

    @Override
    public List<Diagram> min(List<Diagram> f, List<Diagram> g) {
        return each(join, f, g);
    }

    @Override
    public List<Diagram> max(List<Diagram> f, List<Diagram> g) {
        return each(meet, f, g);
    }

    @Override
    public List<Diagram> assertion(Term term) {
        throw new IllegalArgumentException("the states of locations have no terms");
    }

    @Override
    public List<Diagram> negate(List<Diagram> f) {
        throw new IllegalStateException("negation needs a single energy");
    }

    private void round(List<Diagram> old) {
        for (int location : order) {
            update(location, target -> (locations.get(target).endsRound() ? old : next).get(target));
        }
    }

    private void sweep() {
        inMidSweep = true;
        BitSet seen = new BitSet();
        for (int location : order) {
            if (locations.get(location).endsRound()) sweepMoves(location, seen);
        }
        for (int location : order) {
            if (!seen.get(location)) update(location, next::get);
        }
        inMidSweep = false;
        // Going back and forth lets a win travel far in one sweep.
        backwards = !backwards;
    }

    /** Tries the system's first choice in a round, one move after the other. */
    private void sweepMoves(int start, BitSet seen) {
        List<Location.Edge> first = locations.get(start).edges();
        int choice = first.size() == 1 && goesOn(start, first.get(0).target())
                ? first.get(0).target()
                : start;
        if (!locations.get(choice).system()) return;
        seen.set(choice);
        int moves = locations.get(choice).edges().size();
        for (int i = 0; i < moves; i++) {
            int move = backwards ? moves - 1 - i : i;
            assign(choice, () -> {
                Diagram gain = pullbacks.get(choice).credits(move, target -> latest(choice, target, seen));
                return next.get(choice).apply(join, gain);
            });
            if (choice != start) update(start, next::get);
        }
    }

    /** Brings the rest of the round up to date. */
    private Diagram latest(int source, int location, BitSet seen) {
        if (goesOn(source, location)) {
            seen.set(location);
            update(location, target -> latest(location, target, seen));
        }
        return next.get(location);
    }

    private boolean goesOn(int source, int target) {
        return target != Location.LOST && !locations.get(target).endsRound() && places[target] < places[source];
    }

    private void update(int location, IntFunction<Diagram> behind) {
        manager.limits().check();
        assign(location, () -> pullbacks.get(location).credits(behind));
    }

    private void assign(int location, Supplier<Diagram> work) {
        scopes().run(() -> {
            Diagram credits = work.get();
            scope.replace(next.set(location, credits), credits);
        });
    }

    private void arrange(int location, BitSet seen) {
        if (seen.get(location)) return;
        seen.set(location);
        for (Location.Edge edge : locations.get(location).edges()) {
            if (edge.target() != Location.LOST && !locations.get(edge.target()).endsRound()) {
                arrange(edge.target(), seen);
            }
        }
        places[location] = order.size();
        order.add(location);
    }

    private static List<Diagram> each(Operator operator, List<Diagram> f, List<Diagram> g) {
        return IntStream.range(0, f.size())
                .mapToObj(i -> f.get(i).apply(operator, g.get(i)))
                .toList();
    }
}
