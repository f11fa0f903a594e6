package org.emucalc.mucalc.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 * A small game drawn as tables, so that oracles can read it without any of the product's machinery. State s has the
 * input {@code s / outputs} and the output {@code s % outputs}.
 */
final class RandomGame {
    final int inputs;
    final int outputs;
    final int states;
    final int energies;
    final boolean[][] envMove;
    final boolean[][] sysMove;
    final long[][][] weight;

    /** Whether energy k is capped by the one after it. */
    final boolean[][][] capped;

    private final Random random;
    private final GameBuilder builder = Game.builder();
    private final Variable input;
    private final Variable output;
    private final Map<Term, boolean[][]> tables = new HashMap<>();

    RandomGame(long seed, int energies, int heaviest) {
        this(seed, energies, heaviest, true);
    }

    RandomGame(long seed, int energies, int heaviest, boolean caps) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.energies = energies;
        inputs = 1 + random.nextInt(3);
        outputs = 2 + random.nextInt(3);
        states = inputs * outputs;
        input = builder.env("input", Type.range(0, inputs - 1));
        output = builder.sys("output", Type.range(0, outputs - 1));
        boolean[][] choices = table(0.8, true);
        envMove = new boolean[states][states];
        for (int s = 0; s < states; s++) {
            for (int t = 0; t < states; t++) envMove[s][t] = choices[s][t - t % outputs];
        }
        sysMove = table(0.5 + 0.4 * random.nextDouble(), true);
        builder.trans(Player.ENV, term(envMove, false)).trans(Player.SYS, term(sysMove, true));
        weight = new long[energies][states][states];
        capped = new boolean[energies][][];
        for (int k = 0; k < energies; k++) builder.energy("e" + k, Bound.INFINITE);
        for (int k = 0; k < energies; k++) {
            for (int line = 2 + random.nextInt(3); line > 0; line--) addWeight(k, heaviest);
            capped[k] = table(energies > 1 && caps ? 0.15 : 0, true);
            if (energies > 1) builder.cap(k, (k + 1) % energies, term(capped[k], true));
        }
    }

    Game game(Objective objective, Bound bound) {
        return builder.objective(objective).build().withBound(bound);
    }

    /** Whether a term made by this game holds on the move from s to t. */
    boolean holds(Term term, int s, int t) {
        if (term == Term.TRUE) return true;
        boolean[][] table = tables.get(term);
        return table != null ? table[s][t] : !holds(term.not(), s, t);
    }

    Term condition(boolean onMoves) {
        boolean[][] table = table(0.2 + 0.5 * random.nextDouble(), onMoves);
        Term term = term(table, onMoves);
        tables.put(term, table);
        return term;
    }

    Objective objective() {
        return switch (random.nextInt(6)) {
            case 0 ->
                new Objective.Safe(
                        random.nextBoolean() ? Term.TRUE : condition(false).not());
            case 1 -> new Objective.Reach(condition(false));
            case 2 -> new Objective.Buchi(condition(false));
            case 3 -> new Objective.CoBuchi(condition(false));
            default -> new Objective.Gr1(conditions(random.nextInt(3)), conditions(1 + random.nextInt(2)));
        };
    }

    /** A parity objective on four priorities. The table-driven oracles cannot read it. */
    Objective parity() {
        Term priority = Term.of(random.nextInt(2));
        for (int i = 0; i < 3; i++) priority = priority.plus(condition(false).ifElse(Term.of(1), Term.of(0)));
        return Objective.Parity.of(priority, Limits.none());
    }

    /** A closed formula with nested fixpoints; with {@code dual}, it may have {@code <env>} and negations. */
    Formula formula(boolean dual) {
        return formula(7, new ArrayList<>(), false, dual);
    }

    private Formula formula(int depth, List<Boolean> negatedAtBinder, boolean negated, boolean dual) {
        if (depth == 0) {
            int variable = random.nextInt(negatedAtBinder.size() + 1) - 1;
            if (variable < 0) return Formula.holds(condition(false));
            Formula read = Formula.variable("X" + variable);
            return Formula.sys(negatedAtBinder.get(variable) == negated ? read : read.not());
        }
        if (depth > 3 && negatedAtBinder.size() < 3 && random.nextInt(3) > 0) {
            List<Boolean> inner = new ArrayList<>(negatedAtBinder);
            inner.add(negated);
            return new Formula.Fixpoint(
                    random.nextBoolean(), "X" + negatedAtBinder.size(), formula(depth - 1, inner, negated, dual));
        }
        int kind = random.nextInt(dual ? 8 : 6);
        Formula first = formula(Math.min(depth - 1, 4), negatedAtBinder, negated != (kind == 7), dual);
        return switch (kind) {
            case 0 -> first.and(formula(depth / 2, negatedAtBinder, negated, dual));
            case 1, 2 -> first.or(formula(depth / 2, negatedAtBinder, negated, dual));
            case 3, 4 ->
                Formula.holds(condition(false)).and(first).or(formula(depth / 2, negatedAtBinder, negated, dual));
            case 5 -> Formula.sys(first);
            case 6 -> Formula.env(first);
            default -> first.not();
        };
    }

    private List<Term> conditions(int count) {
        return Stream.generate(() -> condition(random.nextInt(3) == 0))
                .limit(count)
                .toList();
    }

    void addWeight(int energy, int heaviest) {
        long amount = random.nextBoolean() ? random.nextInt(2 * heaviest + 1) - heaviest : random.nextInt(3) - 1;
        Term condition = condition(random.nextBoolean());
        builder.weight(energy, Term.of(amount), condition);
        for (int s = 0; s < states; s++) {
            for (int t = 0; t < states; t++) weight[energy][s][t] += holds(condition, s, t) ? amount : 0;
        }
    }

    private boolean[][] table(double density, boolean onMoves) {
        boolean[][] table = new boolean[states][states];
        for (boolean[] row : table) {
            for (int t = 0; t < states; t++) row[t] = onMoves || t == 0 ? random.nextDouble() < density : row[0];
        }
        return table;
    }

    private Term term(boolean[][] table, boolean readsNextOutput) {
        List<Term> rows = new ArrayList<>();
        for (int s = 0; s < states; s++) {
            List<Term> targets = new ArrayList<>();
            for (int t = 0; t < states; t++) {
                Term nextOutput = readsNextOutput ? output.next().is(t % outputs) : Term.TRUE;
                if (table[s][t]) targets.add(input.next().is(t / outputs).and(nextOutput));
            }
            rows.add(input.is(s / outputs)
                    .and(output.is(s % outputs))
                    .and(targets.size() == states ? Term.TRUE : Term.any(targets)));
        }
        return Term.any(rows);
    }
}
