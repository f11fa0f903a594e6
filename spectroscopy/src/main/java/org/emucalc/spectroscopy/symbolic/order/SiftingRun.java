package org.emucalc.spectroscopy.symbolic.order;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.symbolic.system.Component;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Variable;

/**
 * Looks for a better variable order by running systems step by step in a manager of its own, which sifts as their
 * states grow. Saturation cannot do that, since its steps are tied to the order. Two systems run side by side.
 */
final class SiftingRun {
    /** The manager by itself sifts less and less while relations are most of what it holds. */
    private static final int FIRST_SIFT = 1000;

    private final Manager manager;
    private final Scope scope;
    private final Encoding encoding;
    private final List<List<Variable>> groups;
    private final List<UnaryOperator<Diagram>> moves = new ArrayList<>();
    private Diagram reached;
    private int next;
    private int siftAt = FIRST_SIFT;

    /** How many moves in a row have found nothing new. */
    private int idle;

    /** Starts from some order. If {@code weak}, each system takes its silent steps alone. */
    SiftingRun(List<OrderedSystem> systems, List<List<Variable>> groups, boolean weak, Limits limits) {
        this.groups = groups;
        manager = new Manager(limits);
        scope = manager.scopes().current();
        encoding = Encoding.inOrder(manager, groups, manager::addBit);
        reached = manager.scoped(() -> manager.all(systems.stream()
                .map(system -> system.component().initial(encoding))
                .toList()));
        List<Map<String, List<UnaryOperator<Diagram>>>> joint = new ArrayList<>();
        for (OrderedSystem system : systems) {
            Map<String, List<UnaryOperator<Diagram>>> own = new LinkedHashMap<>();
            for (Component.Group group : system.component().groups(encoding)) {
                String label = system.view().renaming().apply(group.label());
                boolean alone = systems.size() == 1 || (weak && label.equals(Hml.SILENT));
                (alone ? moves : own.computeIfAbsent(label, key -> new ArrayList<>())).add(image(group));
            }
            joint.add(own);
        }
        for (String label : joint.get(0).keySet()) moves.add(set -> together(joint, label, set));
        // Going back and forth lets a change travel far in one sweep.
        for (int i = moves.size() - 2; i > 0; i--) moves.add(moves.get(i));
    }

    /** Goes on until it has all states, or for about so many steps. */
    SiftingRun advance(long steps) {
        manager.within(steps, this::run);
        return this;
    }

    /** How many states it has found. */
    BigInteger progress() {
        BitSet bits = encoding.current(groups.stream().flatMap(List::stream).toList());
        return requireNonNull(reached.histogram(bits).get(Lattice.TOP));
    }

    /** The groups by the mean place of their bits, in the order that suits the states found so far. */
    List<List<Variable>> order() {
        manager.reorder();
        return groups.stream().sorted(Comparator.comparingDouble(this::place)).toList();
    }

    private Diagram run() {
        for (; idle < moves.size(); next = (next + 1) % moves.size()) {
            manager.scopes().run(this::move);
            if (idle == 0 && reached.size() > siftAt) {
                manager.reorder();
                siftAt = Math.max(siftAt, 2 * reached.size());
            }
        }
        return reached;
    }

    private void move() {
        Diagram more = reached.or(moves.get(next).apply(reached));
        idle = more.equals(reached) ? idle + 1 : 0;
        reached = scope.replace(reached, more);
    }

    private double place(List<Variable> group) {
        return encoding.current(group).stream().map(manager::level).average().orElse(0);
    }

    private UnaryOperator<Diagram> image(Component.Group group) {
        Product image = manager.product(manager.and(), manager.or(), encoding.current(group.written()));
        return set -> manager.scoped(() -> group.relation().apply(image, set).unprime());
    }

    private Diagram together(List<Map<String, List<UnaryOperator<Diagram>>>> systems, String label, Diagram set) {
        Diagram moved = set;
        for (Map<String, List<UnaryOperator<Diagram>>> own : systems) {
            Diagram before = moved;
            moved = manager.any(own.getOrDefault(label, List.of()).stream()
                    .map(step -> step.apply(before))
                    .toList());
        }
        return moved;
    }
}
