package org.emucalc.symbolic.encoding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Term.Op;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * The static variable order. Variables that meet in a comparison or a sum form a group whose bits are interleaved;
 * groups that meet in a constraint stand close together.
 */
public final class VariableOrder {
    private static final int FEWEST_SELECTED = 4;
    private static final int MOST_SELECTED = 4096;

    private final Map<Variable, List<Variable>> groupOf = new LinkedHashMap<>();
    /** For each variable, those among which it selects as an index does. */
    private final Map<Variable, Set<Variable>> selections = new LinkedHashMap<>();

    private final List<List<Variable>> edges = new ArrayList<>();

    /** Only variables of more bits than this are interleaved. */
    private final int narrow;

    private VariableOrder(List<Variable> variables, List<Term> constraints, int narrow, Limits limits) {
        this.narrow = narrow;
        for (Variable variable : variables) groupOf.put(variable, new ArrayList<>(List.of(variable)));
        read(constraints, limits);
    }

    /** The groups, from the top of the order down. */
    public static List<List<Variable>> groups(List<Variable> variables, List<Term> constraints, Limits limits) {
        return groups(variables, constraints, 1, limits);
    }

    /** The same, where variables of up to {@code narrow} bits stay by themselves. */
    public static List<List<Variable>> groups(
            List<Variable> variables, List<Term> constraints, int narrow, Limits limits) {
        VariableOrder order = new VariableOrder(variables, constraints, narrow, limits);
        return order.withIndicesFirst(order.arrange(limits));
    }

    /** The same groups, each where its first variable is declared. */
    public static List<List<Variable>> asDeclared(List<Variable> variables, List<Term> constraints, Limits limits) {
        return new VariableOrder(variables, constraints, 1, limits).declaredGroups();
    }

    private List<List<Variable>> declaredGroups() {
        return groupOf.values().stream().distinct().toList();
    }

    private void read(List<Term> constraints, Limits limits) {
        Map<Term, Set<Variable>> wide = new HashMap<>();
        Map<Term, Set<Variable>> reads = new HashMap<>();
        Map<Term, Set<Variable>> selected = new HashMap<>();
        for (Term term : Subterms.expanded(constraints)) {
            limits.check();
            Set<Variable> own = new LinkedHashSet<>();
            Set<Variable> all = new LinkedHashSet<>();
            Variable variable = Subterms.variable(term);
            if (variable != null) {
                all.add(variable);
                if (variable.type().width() > narrow) own.add(variable);
            } else {
                for (Term operand : term.operands()) {
                    own.addAll(requireNonNull(wide.get(operand)));
                    all.addAll(requireNonNull(reads.get(operand)));
                }
                interleave(own);
                // Once a subterm has pulled its few variables together, one of them can stand for all.
                if (all.size() > 1 && term.type() instanceof Type.Bool) edges.add(List.copyOf(all));
                if (all.size() > 8 && term.type() instanceof Type.Bool) {
                    all = Set.of(all.iterator().next());
                }
                if (all.size() > 64) all = Set.of();
            }
            if (term.op() == Op.IF) select(term, reads, selected);
            wide.put(term, term.type() instanceof Type.Bool || own.size() > 64 ? Set.of() : own);
            reads.put(term, all);
        }
    }

    /** An index is a tree of conditions on it, whose leaves are the elements. */
    private void select(Term conditional, Map<Term, Set<Variable>> reads, Map<Term, Set<Variable>> selected) {
        Set<Variable> elements = new HashSet<>();
        for (Term branch : conditional.operands().subList(1, 3)) {
            Set<Variable> below = selected.remove(branch);
            elements.addAll(below != null ? below : requireNonNull(reads.get(branch)));
        }
        if (elements.size() > MOST_SELECTED) return;
        selected.put(conditional, elements);
        if (elements.size() < FEWEST_SELECTED) return;
        for (Variable index : requireNonNull(reads.get(conditional.operands().get(0)))) {
            if (index.type().width() > 1) {
                selections.computeIfAbsent(index, key -> new HashSet<>()).addAll(elements);
            }
        }
    }

    /** Read after its elements, an index would make a diagram remember them all. */
    private List<List<Variable>> withIndicesFirst(List<List<Variable>> groups) {
        List<List<Variable>> row = new ArrayList<>(groups);
        selections.forEach((index, elements) -> {
            int own = row.indexOf(groupOf.get(index));
            int first = 0;
            while (first < own && Collections.disjoint(elements, row.get(first))) first++;
            if (first < own) row.add(first, row.remove(own));
        });
        return row;
    }

    /** Interleaving k variables costs about 2^k nodes and separating them 2^width, so a group stays that small. */
    private void interleave(Set<Variable> variables) {
        List<Variable> first = null;
        for (Variable variable : variables) {
            List<Variable> group = groupOf.get(variable);
            if (first == null) first = group;
            if (first == null || group == null || group.equals(first)) continue;
            if (first.size() + group.size() > Math.min(width(first), width(group))) continue;
            first.addAll(group);
            for (Variable member : group) groupOf.put(member, first);
        }
    }

    private static int width(List<Variable> group) {
        return group.stream()
                .mapToInt(variable -> variable.type().width())
                .max()
                .orElse(0);
    }

    private List<List<Variable>> arrange(Limits limits) {
        List<List<Variable>> groups = declaredGroups();
        Map<Variable, Integer> number = new HashMap<>();
        for (int i = 0; i < groups.size(); i++) {
            for (Variable member : groups.get(i)) number.put(member, i);
        }
        List<int[]> hyperedges = edges.stream()
                .map(edge -> edge.stream()
                        .filter(number::containsKey)
                        .mapToInt(number::get)
                        .distinct()
                        .toArray())
                .filter(edge -> edge.length > 1)
                .toList();
        return Arrays.stream(Placement.hubsFirst(groups.size(), hyperedges, limits))
                .mapToObj(groups::get)
                .toList();
    }
}
