package org.emucalc.spectroscopy.symbolic.game;

import static org.emucalc.spectroscopy.symbolic.system.Registers.P;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.symbolic.system.Denotations;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.graph.Numbering;
import org.jspecify.annotations.Nullable;

/** Sets of states as diagrams, numbered as they turn up. A state's number is that of the set of just that state. */
final class DiagramSpace implements Space {
    private final DiagramSystem system;
    private final Manager manager;
    private final Numbering<Diagram> sets = new Numbering<>();
    private final Long2IntOpenHashMap afters = new Long2IntOpenHashMap();
    private final Int2IntOpenHashMap closures = new Int2IntOpenHashMap();
    private final Denotations denotations;
    private @Nullable Diagram convergent;

    DiagramSpace(DiagramSystem system) {
        this.system = system;
        manager = system.manager;
        denotations = new Denotations(system);
        number(manager::bottom);
    }

    /** The number of a set, which lasts from now on. */
    int number(Supplier<Diagram> work) {
        return sets.of(system.registers.lasting(work));
    }

    Diagram diagram(int set) {
        return sets.get(set);
    }

    /** The actions that some state of a set enables. */
    int[] actions(Diagram set) {
        return IntStream.range(0, alphabet().size())
                .filter(action -> !set.isBelow(manager.or(), system.disabled(action)))
                .toArray();
    }

    /** The states whose menu fits that of one state. */
    Diagram fitting(Diagram among, int state, Fit fit) {
        BitSet bits = diagram(state).example();
        return manager.fold(among, system.actions(), (before, action) -> {
            Diagram fitting = before;
            boolean offered = system.enabled(action).valueAt(bits::get) == Lattice.TOP;
            if (offered && fit != Fit.WITHIN) fitting = fitting.and(system.enabled(action));
            if (!offered && fit != Fit.COVERING) fitting = fitting.and(system.disabled(action));
            if (offered && fit == Fit.CONVERGENT && convergesAfter(action).valueAt(bits::get) == Lattice.TOP) {
                fitting = fitting.and(convergesAfter(action));
            }
            return fitting;
        });
    }

    /** The states that no {@link Fit} tells from one state. */
    Diagram alike(int state, boolean weak) {
        Diagram alike = fitting(manager.top(), state, Fit.EQUAL);
        for (int action : weak && !converges() ? actions(state) : new int[0]) {
            alike = diagram(state).isBelow(manager.or(), convergesAfter(action))
                    ? alike.and(convergesAfter(action))
                    : alike.andNot(convergesAfter(action));
        }
        return alike;
    }

    @Override
    public Alphabet alphabet() {
        return system.alphabet;
    }

    @Override
    public int[] actions(int state) {
        BitSet bits = diagram(state).example();
        return IntStream.range(0, alphabet().size())
                .filter(action -> system.enabled(action).valueAt(bits::get) == Lattice.TOP)
                .toArray();
    }

    @Override
    public int[] successors(int state, int action) {
        return members(after(state, action));
    }

    @Override
    public boolean enables(int state, int action) {
        return after(state, action) != EMPTY;
    }

    @Override
    public boolean converges() {
        return convergent().equals(system.states());
    }

    @Override
    public boolean driftsInOneMove() {
        return false;
    }

    @Override
    public boolean isListed() {
        return false;
    }

    @Override
    public int singleton(int state) {
        return state;
    }

    @Override
    public boolean contains(int set, int state) {
        return diagram(state).isBelow(manager.or(), diagram(set));
    }

    @Override
    public int any(int set) {
        return any(diagram(set));
    }

    int any(Diagram set) {
        return number(() -> system.any(set));
    }

    @Override
    public int[] members(int set) {
        IntArrayList members = new IntArrayList();
        manager.fixpoint(diagram(set), rest -> {
            if (rest.isBottom()) return rest;
            members.push(any(rest));
            return rest.andNot(diagram(members.topInt()));
        });
        return members.toIntArray();
    }

    @Override
    public int union(int a, int b) {
        return number(() -> diagram(a).or(diagram(b)));
    }

    @Override
    public int minus(int a, int b) {
        return number(() -> diagram(a).andNot(diagram(b)));
    }

    @Override
    public int after(int set, int action) {
        long key = (long) set << 32 | action;
        if (!afters.containsKey(key)) afters.put(key, number(() -> system.after(action, P, diagram(set))));
        return afters.get(key);
    }

    @Override
    public int closure(int set) {
        if (!closures.containsKey(set)) closures.put(set, number(() -> system.silentlyAfter(diagram(set))));
        return closures.get(set);
    }

    @Override
    public int stable(int set) {
        return number(() -> diagram(set).and(system.disabled(Alphabet.SILENT)));
    }

    @Override
    public int fitting(int set, int state, Fit fit) {
        return number(() -> fitting(diagram(set), state, fit));
    }

    @Override
    public int satisfying(int set, Hml formula) {
        return number(() -> diagram(set).and(denotations.of(formula)));
    }

    private Diagram convergent() {
        if (convergent == null) {
            convergent = system.registers.lasting(() -> system.silentlyBefore(system.disabled(Alphabet.SILENT)));
        }
        return convergent;
    }

    private Diagram convergesAfter(int action) {
        return system.before(system.relation(action), convergent());
    }
}
