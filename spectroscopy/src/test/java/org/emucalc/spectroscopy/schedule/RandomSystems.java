package org.emucalc.spectroscopy.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.spectroscopy.system.TransitionSystem.Transition;

/** Small seeded systems, and near copies of them, which tend to be related by some notions and not by others. */
final class RandomSystems {
    private static final List<String> LABELS = List.of("tau", "tau", "a", "a", "b");

    private final Random random;
    final int states;

    RandomSystems(long seed, int mostStates) {
        random = new Random(new SplittableRandom(seed).nextLong());
        states = 2 + random.nextInt(mostStates - 1);
    }

    List<Transition> transitions() {
        boolean cyclic = random.nextInt(3) > 0;
        List<Transition> transitions = new ArrayList<>();
        for (int s = 1; s < states; s++) transitions.add(new Transition(random.nextInt(s), label(), s));
        for (int extra = random.nextInt(states + 1); extra > 0; extra--) {
            int target = 1 + random.nextInt(states - 1);
            transitions.add(new Transition(random.nextInt(cyclic ? states : target), label(), target));
        }
        return transitions;
    }

    /** Gives a state a twin that lacks some of its steps, or adds a step. */
    List<Transition> mutate(List<Transition> original) {
        List<Transition> copy = new ArrayList<>(original);
        Transition entry = original.get(random.nextInt(original.size()));
        long twin = states + random.nextInt(1000);
        switch (random.nextInt(4)) {
            case 0 -> copy.add(new Transition(random.nextInt(states), label(), random.nextInt(states)));
            case 1 -> copy.add(new Transition(twin, "tau", entry.target()));
            default -> copy.remove(random.nextBoolean() ? null : entry);
        }
        copy.add(new Transition(entry.source(), entry.label(), twin));
        for (Transition step : original) {
            if (step.source() == entry.target() && random.nextInt(4) > 0) {
                copy.add(new Transition(twin, step.label(), step.target()));
            }
        }
        return copy;
    }

    static TransitionSystem system(List<Transition> transitions, int initial) {
        return TransitionSystem.of("random", initial, transitions);
    }

    private String label() {
        return LABELS.get(random.nextInt(LABELS.size()));
    }
}
