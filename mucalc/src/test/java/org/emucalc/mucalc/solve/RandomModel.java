package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * A game written as people write them: several variables and many short constraints, among them definitions, constants,
 * copies, monitors given case by case, and variables that nothing reads.
 */
final class RandomModel {
    private final Random random;
    private final GameBuilder builder = Game.builder();
    private final List<Variable> inputs = new ArrayList<>();
    private final List<Variable> outputs = new ArrayList<>();

    /** The system's variables that the constraint in the making may read. */
    private List<Variable> visible = outputs;

    private RandomModel(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Game game(long seed, int energies) {
        return new RandomModel(seed).build(energies);
    }

    private Game build(int energies) {
        for (int i = random.nextInt(3); i >= 0; i--) inputs.add(builder.env("in" + i, type()));
        for (int i = 2 + random.nextInt(3); i >= 0; i--) outputs.add(builder.sys("out" + i, type()));
        boolean apart = random.nextInt(4) == 0;
        visible = apart ? List.of() : outputs;
        for (int i = random.nextInt(5) - 2; i > 0; i--) {
            builder.trans(Player.ENV, clause(1).or(atom(List.of(pick(inputs).next()))));
        }
        if (random.nextBoolean()) builder.init(Player.ENV, atom(List.of(pick(inputs))));
        List<Term> assumptions = Stream.generate(() -> clause(random.nextInt(3) / 2))
                .limit(random.nextInt(3))
                .toList();
        List<Term> goals = new ArrayList<>();
        for (List<Variable> part :
                apart ? List.of(outputs.subList(0, 2), outputs.subList(2, outputs.size())) : List.of(outputs)) {
            visible = part;
            constrain();
            goals.add(clause(random.nextInt(4) == 0 ? 2 : 0));
        }
        weigh(energies);
        Game game = builder.objective(objective(assumptions, goals, energies)).build();
        return random.nextInt(8) == 0 ? game.startingAt(clause(0)) : game;
    }

    private void constrain() {
        Term previous = Term.TRUE;
        for (Variable variable : visible) {
            boolean isBool = variable.type() instanceof Type.Bool;
            Term value = isBool
                    ? term(random.nextInt(3), 2)
                    : variable.plus(atom(readable(1)).ifElse(Term.of(1), Term.of(0)))
                            .floorMod(BigInteger.valueOf(2 + random.nextInt(3)));
            int kind = random.nextInt(9);
            if (kind == 0 && isBool) {
                Term now = term(0, 1);
                builder.init(Player.SYS, variable.is(now))
                        .trans(Player.SYS, variable.next().is(now.next()));
                continue;
            }
            if (random.nextInt(4) > 0) {
                builder.init(Player.SYS, isBool ? variable.is(Term.of(random.nextInt(4) == 0)) : variable.is(0));
            }
            if (kind == 1) builder.trans(Player.SYS, variable.next().is(isBool ? variable.and(value) : variable));
            if (kind == 2 && isBool) builder.trans(Player.SYS, variable.next().is(previous));
            if (kind == 3 || kind == 4) {
                builder.trans(Player.SYS, variable.next().is(value));
            }
            if (kind == 5) {
                Term when = term(0, 1);
                builder.trans(Player.SYS, when.implies(variable.next().is(value)));
                builder.trans(Player.SYS, when.or(variable.next().is(variable)));
            }
            if (isBool) previous = value;
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            builder.trans(Player.SYS, clause(random.nextInt(3)).or(clause(0)));
        }
        if (random.nextBoolean()) {
            builder.trans(
                    Player.SYS,
                    term(0, 2).or(clause(0)).or(atom(List.of(pick(visible).next()))));
        }
        if (random.nextInt(4) == 0) {
            builder.trans(Player.SYS, clause(0).or(Term.all(List.of(clause(2), clause(1), clause(2)))));
        }
    }

    private void weigh(int energies) {
        for (int k = 0; k < energies; k++) {
            builder.energy("e" + k, Bound.of(random.nextInt(energies == 1 ? 30 : 6)));
            for (int i = 1 + random.nextInt(4); i > 0; i--) {
                builder.weight(k, Term.of(random.nextInt(7) - 3), term(random.nextInt(3), 1));
            }
        }
        for (int k = 0; k < energies && energies > 1; k++) {
            if (random.nextBoolean()) builder.cap(k, (k + 1) % energies, term(2, 1));
        }
    }

    private Objective objective(List<Term> assumptions, List<Term> goals, int energies) {
        Formula target = Formula.holds(term(0, 1));
        return switch (random.nextInt(energies > 1 ? 9 : 10)) {
            case 0 -> new Objective.Safe(clause(0).or(clause(0)));
            case 1 -> new Objective.Safe(Term.TRUE);
            case 2 -> new Objective.Reach(term(0, 1));
            case 3 -> new Objective.CoBuchi(clause(0));
            case 4 -> new Objective.Buchi(term(0, 1));
            case 5 ->
                Objective.Parity.of(
                        term(0, 1).ifElse(Term.of(0), clause(0).ifElse(Term.of(2), Term.of(1))), Limits.none());
            case 9 ->
                new Objective.Free(
                        Formula.nu("X", Formula.sys(Formula.variable("X")).and(target.or(Formula.env(target)))));
            default -> new Objective.Gr1(assumptions, goals);
        };
    }

    private Term clause(int sight) {
        return atom(readable(sight)).or(atom(readable(sight)));
    }

    private Term term(int sight, int depth) {
        if (depth == 0) return atom(readable(sight));
        Term a = term(sight, depth - 1);
        Term b = term(sight, random.nextInt(depth));
        return pick(List.of(a, a.and(b), a.or(b), a.is(b), a.and(b).not()));
    }

    /** The state; from sight 1 on the next inputs too, and from 2 on the next outputs. */
    private List<Term> readable(int sight) {
        List<Term> terms = new ArrayList<>(inputs);
        terms.addAll(visible);
        if (sight > 0) inputs.forEach(variable -> terms.add(variable.next()));
        if (sight > 1) visible.forEach(variable -> terms.add(variable.next()));
        return terms;
    }

    private Term atom(List<Term> readable) {
        Term read = pick(readable);
        Term atom = read.type() instanceof Type.Bool ? read : read.is(random.nextInt(3));
        return random.nextBoolean() ? atom : atom.not();
    }

    private Type type() {
        return random.nextInt(4) == 0 ? Type.range(0, 2) : Type.bool();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
