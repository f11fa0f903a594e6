package org.emucalc.mucalc.engine.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.emucalc.mucalc.engine.diagram.LocatedAlgebra.Pace;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.testing.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random games with locations, against an attractor on their listed positions. */
class LocatedAlgebraTest {
    private static final int BITS = 3;
    private static final int STATES = 1 << BITS;

    /** In the states of its guard, it leads to the state that {@code successor} names. */
    private record Step(BitSet guard, int[] successor, int target) {}

    private record Place(boolean system, boolean endsRound, List<Step> steps) {}

    private static final class Interrupted extends RuntimeException {}

    private final Manager manager = new Manager(Limits.none());
    private final BitSet variables = new BitSet();
    private final Random interruptions = new Random(0);

    @ParameterizedTest
    @EnumSource(Pace.class)
    void theIteratesEndInTheAttractorThoughTheyAreInterrupted(Pace pace) {
        for (int bit = 0; bit < BITS; bit++) variables.set(Manager.current(manager.addBit()));
        for (int seed = 0; seed < Seeds.scaled(2000); seed++) {
            List<Place> game = game(new Random(seed));
            LocatedAlgebra algebra = new LocatedAlgebra(
                    manager, game.stream().map(this::location).toList(), manager.or(), manager.and(), pace);
            assertThat(leastFixpoint(algebra))
                    .as("seed %d", seed)
                    .isEqualTo(
                            attractor(game).stream().map(won -> set(won::get)).toList());
        }
    }

    private static List<Diagram> leastFixpoint(LocatedAlgebra algebra) {
        List<Diagram> value = algebra.bottom();
        for (List<Diagram> old = List.of(); !value.equals(old); ) {
            try {
                List<Diagram> next = algebra.ecpre(List.of(), List.of(value));
                old = value;
                value = next;
            } catch (Interrupted e) {
                old = List.of();
            }
        }
        return value;
    }

    private static List<BitSet> attractor(List<Place> game) {
        List<BitSet> won = game.stream().map(place -> new BitSet()).toList();
        for (int round = 0; round < game.size() * STATES; round++) {
            for (int at = 0; at < game.size(); at++) {
                Place place = game.get(at);
                won.get(at).or(bits(state -> wins(place, state, won)));
            }
        }
        return won;
    }

    private static boolean wins(Place place, int state, List<BitSet> won) {
        List<Boolean> outcomes = place.steps.stream()
                .filter(step -> step.guard.get(state))
                .map(step ->
                        step.target != Location.LOST && won.get(step.target).get(step.successor[state]))
                .toList();
        return place.system ? outcomes.contains(true) : !outcomes.contains(false);
    }

    private static List<Place> game(Random random) {
        int places = 1 + random.nextInt(7);
        List<Place> game = new ArrayList<>();
        while (game.size() < places) {
            List<Step> steps = IntStream.range(0, random.nextInt(4))
                    .mapToObj(i -> new Step(
                            bits(state -> random.nextInt(5) > 0),
                            random.ints(STATES, 0, STATES).toArray(),
                            random.nextInt(20) == 0 ? Location.LOST : random.nextInt(places)))
                    .toList();
            game.add(new Place(random.nextBoolean(), random.nextInt(3) == 0, steps));
        }
        return game;
    }

    private Location location(Place place) {
        List<Location.Edge> edges = place.steps.stream()
                .map(step -> new Location.Edge(
                        set(step.guard::get), (states, after) -> before(step, after), after -> after, step.target))
                .toList();
        return new Location(place.system, manager.top(), edges, place.endsRound);
    }

    private Diagram before(Step step, Diagram after) {
        if (interruptions.nextInt(10) == 0) throw new Interrupted();
        return set(state -> after.valueAt(assignment(step.successor[state])) == Lattice.TOP);
    }

    private Diagram set(IntPredicate members) {
        return manager.any(bits(members).stream()
                .mapToObj(state -> manager.cube(variables, assignment(state)))
                .toList());
    }

    private static IntPredicate assignment(int state) {
        return variable -> (state >> (variable / 2) & 1) == 1;
    }

    private static BitSet bits(IntPredicate members) {
        BitSet bits = new BitSet();
        IntStream.range(0, STATES).filter(members).forEach(bits::set);
        return bits;
    }
}
