package org.emucalc.spectroscopy.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.system.TransitionSystem.Transition;

/**
 * Random processes as text, and their product worked out state by state. A state has the global array {@code g[2]} and
 * then the variable of each process; all lie in 0..2. Any mistake in a reachable step throws {@link Mistake}.
 */
final class RandomProcesses {
    static final class Mistake extends RuntimeException {}

    private record Value(String text, ToIntFunction<List<Integer>> in) {}

    /** The value of {@code target} is a place in the state. */
    private record Update(Value target, Value value) {}

    private record Rule(String action, Optional<Value> argument, Value guard, List<Update> updates) {
        boolean knows(String label) {
            if (argument.isEmpty()) return label.equals(action);
            String text = argument.get().text;
            return text.matches("\\d") ? label.equals(action + "(" + text + ")") : label.startsWith(action + "(");
        }

        boolean offers(String label, List<Integer> state) {
            return guard.in.applyAsInt(state) == 1
                    && label.equals(action
                            + argument.map(value -> "(" + value.in.applyAsInt(state) + ")")
                                    .orElse(""));
        }
    }

    private static final List<String> VISIBLE = List.of("a", "b", "c(0)", "c(1)", "c(2)", "d(0)", "d(1)", "d(2)");

    final StringBuilder text = new StringBuilder("var g[2] : 0..2 = 0;\n");

    private final Random random;
    private final List<List<Rule>> processes = new ArrayList<>();
    private final String hidden;

    RandomProcesses(long seed) {
        random = new Random(seed);
        random.nextInt();
        for (int p = 0, count = 2 + random.nextInt(2); p < count; p++) {
            processes.add(new ArrayList<>());
            text.append("process p[").append(p).append("] {\n  var x : 0..2 = 0;\n");
            for (int rules = 2 + random.nextInt(3); rules > 0; rules--) rule(p);
            text.append("}\n");
        }
        hidden = List.of("a", "c", "c(1)", "d(0)").get(random.nextInt(4));
        text.append("hide ").append(hidden).append(";\n");
    }

    List<Transition> product() {
        List<List<Integer>> states = new ArrayList<>(List.of(Collections.nCopies(2 + processes.size(), 0)));
        Set<Transition> transitions = new LinkedHashSet<>();
        for (int s = 0; s < states.size(); s++) {
            List<Integer> state = states.get(s);
            for (String label :
                    Stream.concat(Stream.of("tau"), VISIBLE.stream()).toList()) {
                for (List<Rule> step : steps(label, state)) {
                    List<Integer> next = after(step, state);
                    if (!states.contains(next)) states.add(next);
                    transitions.add(new Transition(s, label.startsWith(hidden) ? "tau" : label, states.indexOf(next)));
                }
            }
        }
        return List.copyOf(transitions);
    }

    private List<List<Rule>> steps(String label, List<Integer> state) {
        if (label.equals("tau")) {
            return processes.stream()
                    .flatMap(List::stream)
                    .filter(rule -> rule.offers(label, state))
                    .map(List::of)
                    .toList();
        }
        List<List<Rule>> steps = List.of(List.of());
        for (List<Rule> process : processes) {
            if (process.stream().noneMatch(rule -> rule.knows(label))) continue;
            List<Rule> enabled =
                    process.stream().filter(rule -> rule.offers(label, state)).toList();
            steps = steps.stream()
                    .flatMap(step -> enabled.stream()
                            .map(rule -> Stream.concat(step.stream(), Stream.of(rule))
                                    .toList()))
                    .toList();
        }
        return steps.stream().filter(step -> !step.isEmpty()).toList();
    }

    private static List<Integer> after(List<Rule> step, List<Integer> state) {
        List<Integer> next = new ArrayList<>(state);
        Set<Integer> assigned = new HashSet<>();
        for (Update update :
                step.stream().flatMap(rule -> rule.updates.stream()).toList()) {
            int place = update.target.in.applyAsInt(state);
            int value = update.value.in.applyAsInt(state);
            if (!assigned.add(place) || value > 2) throw new Mistake();
            next.set(place, value);
        }
        return next;
    }

    private void rule(int p) {
        String action = List.of("tau", "a", "b", "c", "d").get(random.nextInt(5));
        boolean carries = action.equals("c") || action.equals("d");
        Value guard = guard(p);
        Value own = new Value("x", state -> 2 + p);
        List<Update> updates = new ArrayList<>();
        if (random.nextInt(3) == 0) updates.add(new Update(place(p), value(p)));
        if (random.nextInt(12) == 0) updates.add(new Update(place(p), value(p)));
        text.append("  on ").append(action);
        if (carries && random.nextBoolean()) {
            text.append("(v : 0..1) when ").append(guard.text).append(" do x := v");
            for (int v = 0; v <= 1; v++) {
                List<Update> all = new ArrayList<>(updates);
                all.add(new Update(own, constant(v)));
                processes.get(p).add(new Rule(action, Optional.of(constant(v)), guard, all));
            }
        } else {
            Optional<Value> argument = carries ? Optional.of(atom(p)) : Optional.empty();
            Value value = value(p);
            argument.ifPresent(each -> text.append('(').append(each.text).append(')'));
            text.append(" when ").append(guard.text).append(" do x := ").append(value.text);
            List<Update> all = new ArrayList<>(updates);
            all.add(new Update(own, value));
            processes.get(p).add(new Rule(action, argument, guard, all));
        }
        updates.forEach(update ->
                text.append(", ").append(update.target.text).append(" := ").append(update.value.text));
        text.append(";\n");
    }

    private Value guard(int p) {
        if (random.nextInt(3) == 0) return new Value("true", state -> 1);
        Value left = atom(p);
        Value right = atom(p);
        return new Value(
                left.text + " <= " + right.text,
                state -> left.in.applyAsInt(state) <= right.in.applyAsInt(state) ? 1 : 0);
    }

    private Value value(int p) {
        Value atom = atom(p);
        if (random.nextInt(20) == 0) return new Value(atom.text + " + 1", state -> atom.in.applyAsInt(state) + 1);
        return new Value("(" + atom.text + " + 1) % 3", state -> (atom.in.applyAsInt(state) + 1) % 3);
    }

    private Value atom(int p) {
        int other = random.nextInt(p + 1);
        Value place = place(p);
        return switch (random.nextInt(4)) {
            case 0 -> constant(random.nextInt(3));
            case 1 -> new Value("p[" + other + "].x", state -> state.get(2 + other));
            case 2 -> new Value(place.text, state -> state.get(place.in.applyAsInt(state)));
            default -> new Value("x", state -> state.get(2 + p));
        };
    }

    private Value place(int p) {
        int fixed = random.nextInt(2);
        if (random.nextBoolean()) return new Value("g[" + fixed + "]", state -> fixed);
        if (random.nextInt(8) > 0) return new Value("g[x % 2]", state -> state.get(2 + p) % 2);
        return new Value("g[x]", state -> {
            if (state.get(2 + p) > 1) throw new Mistake();
            return state.get(2 + p);
        });
    }

    private static Value constant(int value) {
        return new Value(String.valueOf(value), state -> value);
    }
}
