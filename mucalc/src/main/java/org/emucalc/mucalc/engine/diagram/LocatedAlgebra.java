package org.emucalc.mucalc.engine.diagram;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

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
    private final List<Memo> memos;

    /** What was last seen behind a location's edges, and what came of it. */
    private static final class Memo {
        final @Nullable Diagram[] targets;
        final List<Diagram> edges;

        @Nullable
        Diagram credits;

        Memo(Location location) {
            targets = new Diagram[location.edges().size()];
            edges = new ArrayList<>(Collections.nCopies(targets.length, location.states()));
        }
    }

    /** The two operators are those of one lattice of credits. */
    public LocatedAlgebra(Manager manager, List<Location> locations, Operator join, Operator meet) {
        this.locations = locations;
        this.join = join;
        this.meet = meet;
        this.manager = manager;
        memos = locations.stream().map(Memo::new).toList();
        places = new int[locations.size()];
        BitSet seen = new BitSet();
        for (int location = 0; location < locations.size(); location++) arrange(location, seen);
    }

    /** In one ECpre, a location's credits rest on new ones only of locations with lower places. */
    public int place(int location) {
        return places[location];
    }

    @Override
    public List<Diagram> ecpre(List<Term> guards, List<List<Diagram>> functions) {
        if (functions.size() != 1) throw new IllegalArgumentException("the moves of locations have no terms");
        List<Diagram> old = functions.get(0);
        List<Diagram> next = new ArrayList<>(old);
        for (int location : order) {
            manager.limits().check();
            next.set(
                    location,
                    credits(location, target -> (locations.get(target).endsRound() ? old : next).get(target)));
        }
        return next;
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

    private Diagram credits(int number, IntFunction<Diagram> behind) {
        Location location = locations.get(number);
        Memo memo = memos.get(number);
        Diagram none = location.system() ? manager.bottom() : location.states();
        for (int i = 0; i < memo.targets.length; i++) {
            Location.Edge edge = location.edges().get(i);
            Diagram target = edge.target() == Location.LOST ? manager.bottom() : behind.apply(edge.target());
            if (target.equals(memo.targets[i])) continue;
            Diagram before =
                    edge.relation().before(location.states(), edge.undo().apply(target));
            before = edge.guard().ite(before, none);
            if (!before.equals(memo.edges.set(i, before))) memo.credits = null;
            memo.targets[i] = target;
        }
        if (memo.credits == null) {
            memo.credits = location.system()
                    ? manager.reduce(join, memo.edges, none).and(location.states())
                    : manager.reduce(meet, memo.edges, none);
        }
        return memo.credits;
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
