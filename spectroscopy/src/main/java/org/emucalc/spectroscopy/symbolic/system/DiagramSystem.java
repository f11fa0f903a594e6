package org.emucalc.spectroscopy.symbolic.system;

import static org.emucalc.spectroscopy.symbolic.system.Registers.P;
import static org.emucalc.spectroscopy.symbolic.system.Registers.now;
import static org.emucalc.spectroscopy.symbolic.system.Registers.then;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.dd.image.Image;
import org.emucalc.symbolic.dd.image.LocalRelation;
import org.emucalc.symbolic.dd.image.Saturation;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One or two transition systems as a partitioned relation. A state says which system it belongs to, and leaves the other's
 * bits free. One more such "system" is the single state that marks lead to, which has all bits at 0.
 */
public final class DiagramSystem {
    public final Registers registers;
    public final Manager manager;
    public final Encoding encoding;
    public final Alphabet alphabet = new Alphabet();

    private final Variable side;
    private final List<OrderedSystem> sources = new ArrayList<>();
    private final List<Diagram> initial = new ArrayList<>();
    private final List<Diagram> reachableOnSide = new ArrayList<>();
    private final Int2ObjectMap<List<Part>> parts = new Int2ObjectOpenHashMap<>();
    private final List<Diagram> on = new ArrayList<>();

    /** For each system, the current variables of the other one. */
    private final List<BitSet> free = new ArrayList<>();

    private final Map<Integer, List<LocalRelation>> steps = new HashMap<>();
    private final Map<List<Integer>, Image> images = new HashMap<>();
    private final Map<Integer, Saturation> forwards = new HashMap<>();
    private final Int2ObjectMap<Diagram> relations = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Diagram> enabled = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Diagram> disabled = new Int2ObjectOpenHashMap<>();
    private final Product image;
    private final Product preimage;

    private Diagram states;
    private @Nullable SilentClosure backwards;

    /** Encodes one or two systems in a joint order, and finds their reachable states unless those are known. */
    public DiagramSystem(List<OrderedSystem> systems, List<List<Variable>> order, Limits limits) {
        registers = new Registers(limits);
        manager = registers.manager;
        side = new Variable("side", Type.range(0, systems.size()));
        encoding = Encoding.inOrder(
                manager, Stream.concat(Stream.of(List.of(side)), order.stream()).toList(), registers::addStateBit);
        image = manager.product(manager.and(), manager.or(), registers.variables(now(P)));
        preimage = manager.primedProduct(manager.and(), manager.or(), registers.variables(then(P)));
        try (Scope scope = manager.scopes().open()) {
            for (int i = 0; i < systems.size(); i++) add(i, systems.get(i));
            states = manager.any(reachableOnSide);
            for (int i = 0; i < systems.size(); i++) {
                for (Mark mark : systems.get(i).view().marks()) mark(mark, i);
            }
            scope.result(List.of(on, initial, reachableOnSide, states, Part.relations(parts())));
        }
    }

    /** A single system in its own order. */
    public static DiagramSystem of(OrderedSystem system, Limits limits) {
        return new DiagramSystem(List.of(system), system.order(), limits);
    }

    /** A listed system, with two of its states as the initial ones. */
    public static DiagramSystem of(Lts lts, int left, int right, Limits limits) {
        ListedComponent component = new ListedComponent(lts) {
            @Override
            public Diagram initial(Encoding encoding) {
                return encoding.bool(is(left).or(is(right)));
            }
        };
        DiagramSystem system = of(OrderedSystem.of(View.of("", lts), component, limits), limits);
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

    /** How to lay the first system out again, without searching for its states. */
    public OrderedSystem source() {
        return sources.get(0);
    }

    public List<OrderedSystem> sources() {
        return sources;
    }

    /** A set or a relation of a single system with no marks. */
    public Snapshot snapshot(Diagram diagram) {
        BitSet sides = encoding.current(List.of(side));
        sides.or(encoding.next(List.of(side)));
        return new Snapshot(
                diagram.exists(sides), encoding, source().component().variables());
    }

    /** Whether a formula is true of one of the initial states. */
    public boolean holds(Hml formula, int index) {
        return manager.scoped(
                () -> !new Denotations(this).of(formula).and(initial(index)).isBottom());
    }

    public Diagram reachableFrom(Diagram start) {
        return Saturation.of(manager, steps(parts()), Image.Course.FORWARDS, manager.or())
                .apply(start);
    }

    /** Holds where a state belongs to one of the systems. */
    public Diagram on(int index) {
        return on.get(index);
    }

    public List<Integer> actions() {
        return IntStream.range(0, alphabet.size()).boxed().toList();
    }

    public List<Part> parts() {
        return parts.values().stream().flatMap(List::stream).toList();
    }

    /** Some parts, each on its own side only. */
    public List<LocalRelation> steps(List<Part> some) {
        return manager.scoped(() -> Part.steps(some.stream().map(part -> part.from(on(part.side())))));
    }

    public List<LocalRelation> steps(int action) {
        return steps.computeIfAbsent(action, key -> steps(parts(action)));
    }

    public Diagram initial(int index) {
        return initial.get(index);
    }

    /** All reachable states. */
    public Diagram states() {
        return states;
    }

    public BigInteger count(Diagram set) {
        BigInteger count = BigInteger.ZERO;
        Diagram rest = set;
        for (int index = 0; index < on.size(); index++) {
            SortedMap<Long, BigInteger> own = set.and(on(index)).histogram(registers.variables(now(P)));
            count = count.add(own.getOrDefault(Lattice.TOP, BigInteger.ZERO)
                    .shiftRight(free.get(index).cardinality()));
            rest = rest.andNot(on(index));
        }
        return rest.isBottom() ? count : count.add(BigInteger.ONE);
    }

    /** The set of just one of a set's states. */
    public Diagram any(Diagram set) {
        BitSet example = set.example();
        BitSet own = registers.variables(now(P));
        for (int index = 0; index < on.size(); index++) {
            if (on(index).valueAt(example::get) == Lattice.TOP) own.andNot(free.get(index));
        }
        return manager.cube(own, example::get);
    }

    /** A part's relation over all bits of its system. */
    public Diagram framed(Part part) {
        BitSet loose = (BitSet) part.written().clone();
        free.get(part.side()).stream().forEach(variable -> loose.set(variable + then(P)));
        return part.relation().and(registers.equal(now(P), then(P)).exists(loose));
    }

    public Diagram relation(int action) {
        if (!relations.containsKey(action)) relations.put(action, anyPart(action, this::framed));
        return relations.get(action);
    }

    public Diagram enabled(int action) {
        if (!enabled.containsKey(action)) enabled.put(action, anyPart(action, Part::enabled));
        return enabled.get(action);
    }

    public Diagram disabled(int action) {
        if (!disabled.containsKey(action)) {
            disabled.put(action, registers.lasting(() -> enabled(action).not()));
        }
        return disabled.get(action);
    }

    public Diagram after(Diagram relation, Diagram set) {
        return relation.apply(image, set).unprime();
    }

    /** Lets one register take a step. */
    public Diagram after(int action, int register, Diagram set) {
        return images.computeIfAbsent(
                        List.of(action, register),
                        key -> Image.of(manager, steps(action), new Image.Course(true, register), manager.or()))
                .pull(manager.top(), manager.bottom(), set);
    }

    public Diagram before(Diagram relation, Diagram set) {
        return relation.apply(preimage, set);
    }

    public Diagram silentlyAfter(Diagram set) {
        return silentlyAfter(set, P);
    }

    /** Lets one register take any number of silent steps. */
    public Diagram silentlyAfter(Diagram set, int register) {
        return forwards.computeIfAbsent(
                        register,
                        key -> Saturation.of(
                                manager, steps(Alphabet.SILENT), new Image.Course(true, register), manager.or()))
                .apply(set);
    }

    public Diagram silentlyBefore(Diagram set) {
        if (backwards == null) backwards = new SilentClosure(this, Lattice.CREDITS);
        return backwards.within(states, set);
    }

    public List<Part> parts(int action) {
        return parts.getOrDefault(action, List.of());
    }

    private Diagram anyPart(int action, Function<Part, Diagram> of) {
        return registers.lasting(() -> manager.any(parts(action).stream()
                .map(part -> of.apply(part).and(on(part.side())))
                .toList()));
    }

    private void add(int index, OrderedSystem system) {
        Component component = system.component();
        on.add(encoding.bool(side.is(index)));
        List<Part> own = new ArrayList<>();
        for (Component.Group group : component.groups(encoding)) {
            int action = alphabet.add(system.view().renaming().apply(group.label()));
            own.add(new Part(index, action, group.relation(), encoding.next(group.written())));
        }
        own.forEach(this::addPart);
        BitSet others = registers.variables(now(P));
        others.andNot(encoding.current(component.variables()));
        others.andNot(encoding.current(List.of(side)));
        free.add(others);
        Diagram start = component.initial(encoding);
        initial.add(start.and(on(index)));
        Snapshot known = system.states();
        Diagram reachable = known != null
                ? known.in(encoding)
                : component.states(
                        encoding,
                        start,
                        Saturation.of(manager, Part.steps(own.stream()), Image.Course.FORWARDS, manager.or())::apply);
        if (known == null) {
            component.check(encoding, reachable);
            known = new Snapshot(reachable, encoding, component.variables());
        }
        reachableOnSide.add(reachable.and(on(index)));
        sources.add(new OrderedSystem(system.view(), component, system.order(), known));
    }

    private void addPart(Part part) {
        parts.putIfAbsent(part.action(), new ArrayList<>());
        parts.get(part.action()).add(part);
        relations.remove(part.action());
        enabled.remove(part.action());
        disabled.remove(part.action());
    }

    private void mark(Mark mark, int index) {
        Diagram marked = MarkedStates.among(reachableOnSide.get(index), mark, this);
        BitSet rest = registers.variables(now(P));
        rest.andNot(encoding.current(List.of(side)));
        Diagram sink = encoding.bool(side.is(reachableOnSide.size())).and(manager.cube(rest, variable -> false));
        addPart(new Part(index, alphabet.add(mark.label()), marked.and(sink.prime()), registers.variables(then(P))));
        if (!marked.isBottom()) states = states.or(sink);
    }
}
