package org.emucalc.spectroscopy.symbolic.order;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * The variable order for systems that are to be compared. Each keeps the order that suits its own rules, and the two
 * are merged so that {@link CommonVariables}, and variables which the same visible actions touch, stand together.
 */
public final class Interleaving {
    /** Places whose pull is at least this share of the strongest are as good as that. */
    private static final double TIE = 0.4;

    private Interleaving() {}

    /** Encodes two systems with their orders merged. */
    public static DiagramSystem encode(List<OrderedSystem> systems, Limits limits) {
        return new DiagramSystem(systems, groups(systems), limits);
    }

    /** The variables from the top of the order down. The bits of a group are interleaved. */
    private static List<List<Variable>> groups(List<OrderedSystem> systems) {
        List<List<List<Variable>>> orders =
                systems.stream().map(OrderedSystem::order).toList();

        List<Map<String, Set<Variable>>> touched = systems.stream()
                .map(system ->
                        touched(system.component().constraints(), system.view().renaming()))
                .toList();
        if (touched.stream().allMatch(Map::isEmpty)) return spread(orders.get(0), orders.get(1));
        int leader = orders.get(0).size() >= orders.get(1).size() ? 0 : 1;
        List<List<Variable>> leading = orders.get(leader);
        Map<Variable, Integer> position = new HashMap<>();
        for (int i = 0; i < leading.size(); i++) {
            for (Variable variable : leading.get(i)) position.put(variable, i);
        }
        Map<Variable, Map<Integer, Double>> pulls = pulls(position, touched.get(leader), touched.get(1 - leader));
        CommonVariables.of(systems.get(1 - leader), systems.get(leader))
                .forEach(
                        (variable, partner) -> pulls.put(variable, Map.of(requireNonNull(position.get(partner)), 1.0)));
        return merge(leading, orders.get(1 - leader), pulls);
    }

    /**
     * Orders to try for two systems. Actions that touch all of a system, as those of a shifting queue do, say nothing
     * about its parts, but these may still match the other's one by one, from either end.
     */
    static List<List<List<Variable>>> guesses(List<OrderedSystem> systems) {
        List<List<Variable>> first = systems.get(0).order();
        List<List<Variable>> reverse = new ArrayList<>(systems.get(1).order());
        Collections.reverse(reverse);
        return List.of(groups(systems), spread(first, systems.get(1).order()), spread(first, reverse));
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
            List<List<Variable>> leading, List<List<Variable>> following, Map<Variable, Map<Integer, Double>> pulls) {
        // Slot i + 1 comes right after the leader's group i. A group that no shared action touches follows its
        // neighbour.
        List<List<List<Variable>>> slots = Stream.<List<List<Variable>>>generate(ArrayList::new)
                .limit(leading.size() + 1L)
                .toList();
        List<List<Variable>> merged = new ArrayList<>(leading);
        int slot = 0;
        for (List<Variable> group : following) {
            SortedSet<Integer> places = new TreeSet<>();
            group.forEach(variable -> places.addAll(strongest(pulls.getOrDefault(variable, Map.of()))));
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

    /**
     * How strongly each place in the leader's order pulls a variable of the follower. An action counts the less, the more
     * variables it touches, and a variable the less, the more actions touch it.
     */
    private static Map<Variable, Map<Integer, Double>> pulls(
            Map<Variable, Integer> position,
            Map<String, Set<Variable>> leaderTouches,
            Map<String, Set<Variable>> followerTouches) {
        Map<Variable, Long> actions = leaderTouches.values().stream()
                .flatMap(Set::stream)
                .collect(Collectors.groupingBy(variable -> variable, Collectors.counting()));
        Map<Variable, Map<Integer, Double>> pulls = new HashMap<>();
        followerTouches.forEach((label, followers) -> {
            Set<Variable> leaders = leaderTouches.getOrDefault(label, Set.of());
            for (Variable leader : leaders) {
                double pull = 1.0 / followers.size() / leaders.size() / requireNonNull(actions.get(leader));
                for (Variable follower : followers) {
                    pulls.computeIfAbsent(follower, key -> new HashMap<>())
                            .merge(position.get(leader), pull, Double::sum);
                }
            }
        });
        return pulls;
    }

    private static List<Integer> strongest(Map<Integer, Double> pulls) {
        double most = pulls.values().stream().reduce(0.0, Math::max);
        return pulls.keySet().stream()
                .filter(place -> requireNonNull(pulls.get(place)) >= TIE * most)
                .toList();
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
