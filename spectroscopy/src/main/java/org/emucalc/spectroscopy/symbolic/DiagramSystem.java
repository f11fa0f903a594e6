package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.P;
import static org.emucalc.spectroscopy.symbolic.Layout.now;
import static org.emucalc.spectroscopy.symbolic.Layout.then;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * One or two transition systems as a partitioned relation. A state says which system it belongs to, and has the other's
 * bits at 0. One more such "system" is the single state that marks lead to.
 */
public final class DiagramSystem {
    final Layout layout;
    final Manager manager;
    final Alphabet alphabet = new Alphabet();

    private final Variable side;
    private final Encoding encoding;
    private final List<Diagram> initial = new ArrayList<>();
    private final List<Diagram> reachableOnSide = new ArrayList<>();
    private final Int2ObjectMap<List<Diagram>> parts = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Diagram> relations = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Diagram> enabled = new Int2ObjectOpenHashMap<>();
    private final Map<Boolean, Diagram> pairs = new HashMap<>();
    private final Product image;
    private final Product preimage;
    private Diagram states;

    private DiagramSystem(List<Component> components, List<View> views, Limits limits) {
        layout = new Layout(limits);
        manager = layout.manager;
        side = new Variable("side", Type.range(0, components.size()));
        encoding = Interleaving.encode(layout, side, components, views);
        image = manager.product(manager.and(), manager.or(), layout.variables(now(P)));
        preimage = manager.primedProduct(manager.and(), manager.or(), layout.variables(then(P)));
        for (int i = 0; i < components.size(); i++) add(i, components.get(i), views.get(i));
        states = manager.any(reachableOnSide);
        for (int i = 0; i < components.size(); i++) {
            for (Mark mark : views.get(i).marks()) mark(mark, reachableOnSide.get(i));
        }
    }

    /** Encodes systems and finds their reachable states. */
    public static DiagramSystem of(List<View> views, Limits limits) {
        return new DiagramSystem(
                views.stream().map(view -> Component.of(view.model(), limits)).toList(), views, limits);
    }

    /** A listed system, with two of its states as the initial ones. */
    public static DiagramSystem of(Lts lts, int left, int right, Limits limits) {
        ListedComponent component = new ListedComponent(lts) {
            @Override
            public Term initial() {
                return is(left).or(is(right));
            }
        };
        DiagramSystem system = new DiagramSystem(List.of(component), List.of(View.of("", lts)), limits);
        Diagram both = system.initial.remove(0);
        for (int state : new int[] {left, right}) {

            system.initial.add(both.and(system.encoding.bool(component.is(state))));
        }
        return system;
    }

    /** The number of reachable states of one of the systems. */
    public BigInteger size(int index) {
        return count(reachableOnSide.get(index));
    }

    /** Whether a formula is true of one of the initial states. */
    public boolean holds(Hml formula, int index) {
        return !denotation(formula, new IdentityHashMap<>()).and(initial(index)).isBottom();
    }

    /** Does some work under tighter limits. */
    <T> T under(Limits limits, Supplier<T> work) {
        Limits outer = manager.limits();
        manager.setLimits(limits);
        try {
            return work.get();
        } finally {
            manager.setLimits(outer);
        }
    }

    Diagram reachableFrom(Diagram start) {
        return saturate(
                start,
                IntStream.range(0, alphabet.size())
                        .mapToObj(this::parts)
                        .flatMap(List::stream)
                        .toList(),
                this::withSuccessors);
    }

    Diagram initial(int index) {
        return initial.get(index);
    }

    /** All reachable states. */
    Diagram states() {
        return states;
    }

    /** The pairs over registers P and Q that a game can meet: those that one trace, or weak trace, leads to. */
    Diagram pairs(boolean weak) {
        return pairs.computeIfAbsent(weak, key -> Lockstep.pairs(this, weak));
    }

    BigInteger count(Diagram set) {
        return set.histogram(layout.variables(now(P))).getOrDefault(Lattice.TOP, BigInteger.ZERO);
    }

    Diagram relation(int action) {
        if (!relations.containsKey(action)) relations.put(action, manager.any(parts(action)));
        return relations.get(action);
    }

    Diagram enabled(int action) {
        if (!enabled.containsKey(action)) enabled.put(action, before(relation(action), manager.top()));
        return enabled.get(action);
    }

    Diagram disabled(int action) {
        return enabled(action).not();
    }

    Diagram after(Diagram relation, Diagram set) {
        return relation.apply(image, set).unprime();
    }

    private Diagram withSuccessors(Diagram relation, Diagram set) {
        return set.or(after(relation, set));
    }

    Diagram before(Diagram relation, Diagram set) {
        return relation.apply(preimage, set);
    }

    Diagram silentlyAfter(Diagram set) {
        return saturate(set, parts(Alphabet.SILENT), this::withSuccessors);
    }

    Diagram silentlyBefore(Diagram set) {
        return saturate(
                set.and(states),
                parts(Alphabet.SILENT),
                (part, known) -> known.or(before(part, known).and(states)));
    }

    /** The silent steps that change the state. */
    Diagram silentMoves() {
        return relation(Alphabet.SILENT).andNot(layout.equal(now(P), then(P)));
    }

    /** The states from which a relation can be followed for ever. */
    Diagram endless(Diagram relation) {
        Diagram alive = states;
        for (Diagram old = manager.bottom(); !alive.equals(old); alive = old.and(before(relation, old))) old = alive;
        return alive;
    }

    /**
     * The relation of one or more silent steps, from the states in {@code from}. It is given up once it has more than
     * {@code mostNodes} nodes.
     */
    Optional<Diagram> silentPaths(Diagram from, int mostNodes) {
        // Register Q keeps the source while register P moves on.
        Diagram first = after(relation(Alphabet.SILENT), from.and(layout.equal(now(P), now(Layout.Q))));
        Diagram paths = saturate(
                first,
                parts(Alphabet.SILENT),
                (part, known) -> known.size() > mostNodes ? known : withSuccessors(part, known));
        if (paths.size() > mostNodes) return Optional.empty();
        int shift = now(Layout.Q);
        BitSet sources = layout.variables(shift);
        return Optional.of(
                manager.renaming(v -> sources.get(v) ? v - shift : v + 1).apply(paths));
    }

    /** The reachable states that satisfy a formula; {@code known} holds those of earlier formulas. */
    Diagram denotation(Hml formula, IdentityHashMap<Hml, Diagram> known) {
        Diagram set = known.get(formula);
        if (set != null) return set;
        List<Diagram> operands = new ArrayList<>();
        for (Hml operand : formula.operands()) operands.add(denotation(operand, known));
        int action = alphabet.find(formula.action());
        set = switch (formula.kind()) {
            case AND -> manager.all(operands);
            case NOT -> operands.get(0).not();
            case DELAY -> silentlyBefore(operands.get(0));
            case OBSERVE -> before(relation(action), operands.get(0));
            case OPTIONAL ->
                before(relation(action), operands.get(0))
                        .or(action == Alphabet.SILENT ? operands.get(0) : manager.bottom());
        };
        set = set.and(states);
        known.put(formula, set);
        return set;
    }

    List<Diagram> parts(int action) {
        return parts.getOrDefault(action, List.of());
    }

    private void add(int index, Component component, View view) {
        Diagram here = encoding.bool(side.is(index));
        List<Diagram> own = new ArrayList<>();
        for (Component.Part part : component.parts(encoding)) {
            Diagram frame = layout.equal(now(P), then(P)).exists(encoding.next(part.written()));
            own.add(part.relation().and(here).and(frame));
            addPart(view.renaming().apply(part.label()), own.get(own.size() - 1));
        }
        BitSet others = layout.variables(now(P));
        others.andNot(encoding.current(component.variables()));
        others.andNot(encoding.current(List.of(side)));
        initial.add(encoding.bool(component.initial()).and(here).and(manager.cube(others, variable -> false)));
        reachableOnSide.add(saturate(initial.get(index), own, this::withSuccessors));
        component.check(encoding, reachableOnSide.get(index));
    }

    private void addPart(String label, Diagram relation) {
        int action = alphabet.add(label);
        parts.putIfAbsent(action, new ArrayList<>());
        parts.get(action).add(relation);
        relations.remove(action);
        enabled.remove(action);
    }

    private void mark(Mark mark, Diagram own) {
        Diagram marked;
        if (mark == Mark.DIVERGENT) {
            Diagram paths = silentPaths(own.and(endless(relation(Alphabet.SILENT))), Integer.MAX_VALUE)
                    .orElseThrow();
            marked = before(paths.and(layout.equal(now(P), then(P))), manager.top());
        } else {
            List<String> marks = Arrays.stream(Mark.values()).map(Mark::label).toList();
            Diagram active = manager.any(IntStream.range(mark == Mark.DEADLOCKED ? 0 : 1, alphabet.size())
                    .filter(action -> !marks.contains(alphabet.label(action)))
                    .mapToObj(this::enabled)
                    .toList());
            marked = own.andNot(silentlyBefore(active));
        }
        BitSet rest = layout.variables(now(P));
        rest.andNot(encoding.current(List.of(side)));
        Diagram sink = encoding.bool(side.is(reachableOnSide.size())).and(manager.cube(rest, variable -> false));
        addPart(mark.label(), marked.and(sink.prime()));
        if (!marked.isBottom()) states = states.or(sink);
    }

    /** Applies the parts one after another, back and forth, so that a change can travel far in one sweep. */
    static <T> Diagram saturate(Diagram start, List<T> parts, BiFunction<T, Diagram, Diagram> step) {
        Diagram known = start;
        for (int sweep = 0; ; sweep++) {
            Diagram old = known;
            for (int i = 0; i < parts.size(); i++) {

                known = step.apply(parts.get(sweep % 2 == 0 ? i : parts.size() - 1 - i), known);
            }
            if (known.equals(old)) return known;
        }
    }
}
