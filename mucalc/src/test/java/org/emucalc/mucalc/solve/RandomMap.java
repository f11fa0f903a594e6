package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Lookup;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** A vehicle on a seeded road map with a few chargers. Its credits take many values, and its cycles are long. */
final class RandomMap {
    private final Random random;
    private final int places;
    private final GameBuilder builder = Game.builder();
    private final Variable at;

    private RandomMap(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        places = 3 + random.nextInt(12);
        at = builder.sys("at", Type.range(0, places - 1));
    }

    static Game game(long seed) {
        return new RandomMap(seed).build();
    }

    private Game build() {
        Variable jam = builder.env("jam", Type.bool());
        Variable road = builder.sys("road", Type.range(0, 2));
        // The road is picked either before the traffic is known, or after.
        Term taken = random.nextBoolean() ? road : road.next();
        Term onward = at.plus(Term.of(1)).floorMod(BigInteger.valueOf(places));
        Term diverted = jam.next().ifElse(table(0, places), table(0, places));
        builder.init(Player.SYS, at.is(0));
        builder.trans(
                Player.SYS,
                at.next().is(taken.select(List.of(onward, random.nextBoolean() ? at : table(0, places), diverted))));
        int energies = random.nextInt(5) == 0 ? 2 + random.nextInt(2) : 1;
        // Work lists keep large credits in other ways than small ones.
        long unit = random.nextInt(4) == 0 ? 1500 : 1;
        for (int k = 0; k < energies; k++) {
            boolean bounded = energies > 1 || random.nextInt(4) > 0;
            builder.energy("e" + k, bounded ? Bound.of(unit * random.nextInt(energies > 1 ? 14 : 80)) : Bound.INFINITE);
            builder.weight(
                    k,
                    taken.select(List.of(table(-2, 1), table(-3, 1), table(-3, 1)))
                            .times(Term.of(unit)),
                    Term.TRUE);
            builder.weight(k, Term.of(-unit), jam.next().and(somewhere()));
            builder.weight(k, Term.of(unit * (3 + random.nextInt(30))), somewhere());
        }
        Term goal = random.nextInt(4) == 0 ? somewhere().and(road.next().is(1)) : at.is(random.nextInt(places));
        return builder.objective(
                        switch (random.nextInt(6)) {
                            case 0 -> new Objective.Safe(Term.TRUE);
                            case 1 -> new Objective.Reach(at.is(places - 1));
                            case 2 -> new Objective.CoBuchi(somewhere().not());
                            case 3 -> new Objective.Gr1(List.of(jam.not()), List.of(goal));
                            default -> new Objective.Gr1(List.of(), List.of(goal, somewhere()));
                        })
                .build();
    }

    private Term somewhere() {
        return table(0, 4).is(0).or(at.is(random.nextInt(places)));
    }

    /** A number for each place, from {@code low} up to {@code end}. */
    private Term table(int low, int end) {
        List<Term> numbers = random.ints(places, low, end).mapToObj(Term::of).toList();
        // A lookup's index may leave the table at either end.
        Term shifted = at.plus(Term.of(random.nextInt(3) - 1));
        return random.nextBoolean() ? at.select(numbers) : Lookup.of(List.of(shifted), List.of(places), numbers);
    }
}
