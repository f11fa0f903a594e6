package org.emucalc.spectroscopy.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.encoding.VariableOrder;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * The variable order for systems that are to be compared. Each keeps the order that suits its own rules, and the two
 * are merged so that variables which the same visible actions touch stand together.
 */
final class Interleaving {
    private Interleaving() {}

    static Encoding encode(Layout layout, Variable side, List<Component> components, List<View> views) {
        Limits limits = layout.manager.limits();
        List<List<List<Variable>>> orders = new ArrayList<>();
        List<Map<String, Set<Variable>>> touched = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            Map<String, List<Term>> constraints = components.get(i).constraints();
            orders.add(VariableOrder.groups(
                    components.get(i).variables(),
                    constraints.values().stream().flatMap(List::stream).toList(),
                    limits));
            touched.add(touched(constraints, views.get(i).renaming()));
        }
        List<List<Variable>> groups = new ArrayList<>(List.of(List.of(side)));
        if (components.size() == 1) {
            groups.addAll(orders.get(0));
        } else if (touched.stream().allMatch(Map::isEmpty)) {
            groups.addAll(spread(orders.get(0), orders.get(1)));
        } else {
            int leader = orders.get(0).size() >= orders.get(1).size() ? 0 : 1;
            groups.addAll(
                    merge(orders.get(leader), touched.get(leader), orders.get(1 - leader), touched.get(1 - leader)));
        }
        return Encoding.inOrder(layout.manager, groups, layout::addStateBit);
    }

    /** For each visible label, the variables that its rules write, or else read. */
    private static Map<String, Set<Variable>> touched(
            Map<String, List<Term>> constraints, UnaryOperator<String> renaming) {
        Map<String, Set<Variable>> touched = new LinkedHashMap<>();
        constraints.forEach((label, terms) -> {
            Term all = Term.any(terms);
            touched.put(
                    renaming.apply(label),
                    new LinkedHashSet<>(all.nextReads().isEmpty() ? all.currentReads() : all.nextReads()));
        });
        touched.remove(Hml.SILENT);
        return touched;
    }

    private static List<List<Variable>> merge(
            List<List<Variable>> leading,
            Map<String, Set<Variable>> leaderTouches,
            List<List<Variable>> following,
            Map<String, Set<Variable>> followerTouches) {
        Map<Variable, Integer> position = new HashMap<>();
        for (int i = 0; i < leading.size(); i++) {
            for (Variable variable : leading.get(i)) position.put(variable, i);
        }
        Map<Variable, List<List<Integer>>> partners = new HashMap<>();
        followerTouches.forEach((label, variables) -> {
            List<Integer> places = leaderTouches.getOrDefault(label, Set.of()).stream()
                    .map(position::get)
                    .toList();
            for (Variable variable : variables) {
                if (!places.isEmpty()) {
                    partners.computeIfAbsent(variable, key -> new ArrayList<>()).add(places);
                }
            }
        });
        // Slot i + 1 comes right after the leader's group i. A group that no shared action touches follows its
        // neighbour.
        List<List<List<Variable>>> slots = Stream.<List<List<Variable>>>generate(ArrayList::new)
                .limit(leading.size() + 1L)
                .toList();
        List<List<Variable>> merged = new ArrayList<>(leading);
        int slot = 0;
        for (List<Variable> group : following) {
            SortedSet<Integer> places = new TreeSet<>();
            group.forEach(variable -> places.addAll(closest(partners.getOrDefault(variable, List.of()))));
            // What answers to many variables, as a counter does, is best known before any of them.
            if (!places.isEmpty()) slot = places.size() > 1 ? places.first() : places.first() + 1;
            if (places.size() == 1 && isWide(group) && isWide(leading.get(places.first()))) {
                merged.set(
                        places.first(),
                        Stream.concat(merged.get(places.first()).stream(), group.stream())
                                .toList());
            } else {
                slots.get(slot).add(group);
            }
        }
        List<List<Variable>> order = new ArrayList<>(slots.get(0));
        for (int i = 0; i < merged.size(); i++) {
            order.add(merged.get(i));
            order.addAll(slots.get(i + 1));
        }
        return order;
    }

    /** The places that all of a variable's actions touch, or else those that any does. */
    private static Set<Integer> closest(List<List<Integer>> byAction) {
        Set<Integer> any = new HashSet<>();
        byAction.forEach(any::addAll);
        Set<Integer> all = new HashSet<>(any);
        byAction.forEach(places -> all.retainAll(new HashSet<>(places)));
        return all.isEmpty() ? any : all;
    }

    /** Two orders of which nothing else is known, each spread evenly over the other. */
    private static List<List<Variable>> spread(List<List<Variable>> first, List<List<Variable>> second) {
        List<List<Variable>> order = new ArrayList<>();
        for (int i = 0, j = 0; i < first.size() || j < second.size(); ) {
            boolean firstIsBehind =
                    j == second.size() || (i < first.size() && (long) i * second.size() <= (long) j * first.size());
            order.add(firstIsBehind ? first.get(i++) : second.get(j++));
        }
        return order;
    }

    /** Wide partners are likely to be equal or close, which only interleaved bits can say briefly. */
    private static boolean isWide(List<Variable> group) {
        return group.stream().anyMatch(variable -> variable.type().width() > 4);
    }
}
