package org.emucalc.spectroscopy.witness;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.game.Move.Effect;
import org.emucalc.spectroscopy.game.Move.Reading;
import org.emucalc.spectroscopy.game.SinglePosition;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.symbolic.limit.Limits;

/**
 * Reads a distinguishing formula off a solved game. The attacker takes the move whose win was found first, which ends
 * and keeps formulas shallow. The defender is asked only about states that no conjunct so far refutes.
 */
public final class Witness {
    private static final int WORK_PER_CLAIM = 100;

    private record Claim(GamePosition position, Price budget) {}

    private final GameRules rules;
    private final Space space;
    private final Solved solved;
    private final Limits limits;
    private final Formulas formulas = new Formulas();
    private final Map<Claim, Hml> known = new HashMap<>();

    public Witness(GameRules rules, Space space, Solved solved, Limits limits) {
        this.rules = rules;
        this.space = space;
        this.solved = solved;
        this.limits = limits;
    }

    /** A formula for a budget that wins at the start. Recurses as deep as the formula is. */
    public Hml formula(GamePosition start, Price budget) {
        return formulas.and(List.of(formulaAt(start, budget)));
    }

    private Hml formulaAt(GamePosition position, Price budget) {
        Claim claim = new Claim(position, budget);
        Hml formula = known.get(claim);
        if (formula == null) {
            limits.check();
            limits.spend(WORK_PER_CLAIM);
            formula = position.context().kind().isDefender()
                    ? new Conjunction().of(position, budget)
                    : attack(position, budget);
            known.put(claim, formula);
        }
        return formula;
    }

    private Hml attack(GamePosition position, Price budget) {
        int earliest = solved.since(position, budget);
        Move best = null;
        GamePosition next = null;
        for (Move move : moves(position, budget)) {
            if (!move.update().isAffordable(budget)) continue;
            List<GamePosition> targets = new ArrayList<>();
            SinglePosition.follow(space, position, move, targets::add);
            for (GamePosition target : targets) {
                int since = solved.since(target, move.update().apply(budget));
                if (since >= earliest) continue;
                earliest = since;
                best = move;
                next = target;
            }
        }
        if (best == null || next == null) {
            return formulaAt(
                    solved.earlierAfterSilence(position, budget)
                            .orElseThrow(
                                    () -> new IllegalStateException("no move wins at " + position + " with " + budget)),
                    budget);
        }
        return read(best, next, budget);
    }

    private Hml read(Move move, GamePosition target, Price budget) {
        Hml then = formulaAt(target, move.update().apply(budget));
        return switch (move.reading()) {
            case SAME -> then;
            case OBSERVE -> formulas.observe(label(move), then);
            case OBSERVE_DELAYED -> formulas.observe(label(move), formulas.delay(then));
            case DELAY -> formulas.delay(then);
            case NEGATE -> formulas.not(then);
            case NEGATE_DELAYED -> formulas.not(formulas.delay(then));
            case BRANCH -> formulas.optional(label(move), then);
            case STABILITY -> Hml.STABLE;
        };
    }

    private String label(Move move) {
        return space.alphabet().label(move.argument());
    }

    private List<Move> moves(GamePosition position, Price budget) {
        return SinglePosition.moves(rules, space, position, solved.exploredWith(position, budget));
    }

    /** The conjunction for a position of the defender, and for those that the defender can move on to. */
    private final class Conjunction {
        private final List<Hml> conjuncts = new ArrayList<>();

        private final IntArrayList obligations = new IntArrayList();
        private boolean stable;

        Hml of(GamePosition start, Price budget) {
            if (start.context().kind().hasQ()) {
                answerAll(start, space.singleton(start.q()), budget);
            } else {
                for (Move move : moves(start, budget)) answer(start, move.argument(), move, budget);
            }
            dropRedundant();
            if (stable) conjuncts.add(0, Hml.STABLE);
            return formulas.and(conjuncts);
        }

        /** Answers at all positions that are {@code like} but for q, which may be far too many to visit. */
        private void answerAll(GamePosition like, int states, Price budget) {
            if (states == Space.EMPTY) return;
            boolean drifts = movesAt(like, states, budget).stream().anyMatch(move -> move.effect() == Effect.DRIFT);
            int all = drifts ? space.closure(states) : states;
            // Of q, the defender's moves depend only on whether it is stable.
            for (int part : new int[] {space.stable(all), space.minus(all, space.stable(all))}) {
                for (Move move : part == Space.EMPTY ? List.<Move>of() : movesAt(like, part, budget)) {
                    if (move.effect() != Effect.DRIFT) {
                        answer(
                                like,
                                move.effect() == Effect.REPLY ? space.after(part, move.argument()) : part,
                                move,
                                budget);
                    }
                }
            }
        }

        private List<Move> movesAt(GamePosition like, int states, Price budget) {
            return SinglePosition.moves(
                    rules, space, new GamePosition(like.context(), like.p(), space.any(states), like.r()), budget);
        }

        /** Adds the conjuncts for a move after which q is one of {@code choices}. */
        private void answer(GamePosition from, int choices, Move move, Price budget) {
            Kind kind = move.target().kind();
            if (move.reading() == Reading.STABILITY) {
                stable = true;
            } else if (kind.isDefender()) {
                answerAll(
                        new GamePosition(move.target(), from.p(), 0, from.r()),
                        choices,
                        move.update().apply(budget));
            } else if (!kind.hasQ()) {
                obligations.add(from.context().rest());
                int p = move.effect() == Effect.RESUME ? from.r() : from.p();
                if (unrefuted(from.context().rest(), conjuncts) != Space.EMPTY) {
                    conjuncts.add(read(move, new GamePosition(move.target(), p, 0, 0), budget));
                }
            } else {
                obligations.add(choices);
                for (int open = unrefuted(choices, conjuncts); open != Space.EMPTY; ) {
                    Hml conjunct =
                            read(move, new GamePosition(move.target(), from.p(), space.any(open), from.r()), budget);
                    conjuncts.add(conjunct);
                    int left = space.satisfying(open, conjunct);
                    if (left == open) throw new IllegalStateException(conjunct + " refutes no state at " + from);
                    open = left;
                }
            }
        }

        /** A later conjunct may have made an earlier one needless. The search is quadratic, so it has a limit. */
        private void dropRedundant() {
            for (int i = 0; i < conjuncts.size() - 1 && conjuncts.size() <= 64; i++) {
                List<Hml> others = new ArrayList<>(conjuncts);
                others.remove(i);
                if (obligations.intStream().allMatch(set -> unrefuted(set, others) == Space.EMPTY)) {
                    conjuncts.remove(i--);
                }
            }
        }

        private int unrefuted(int set, List<Hml> by) {
            int open = set;
            for (int i = 0; i < by.size() && open != Space.EMPTY; i++) open = space.satisfying(open, by.get(i));
            return open;
        }
    }
}
