package org.emucalc.mucalc.extract;

import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.symbolic.term.Term;

/** A policy, with the bookkeeping of energy and goals. {@code credit} is the game's; if it is ∞, the environment plays. */
public record PolicyStrategy(Policy policy, Rules rules, Credit credit) implements Strategy {
    @Override
    public Player player() {
        return credit.isFinite() ? Player.SYS : Player.ENV;
    }

    @Override
    public Position start() {
        return new Position(null, credit.isFinite() ? credit.vectors().get(0) : rules.full(), 0);
    }

    @Override
    public Position answer(Position from, Assignment input) {
        return follow(from, pick(from, input).state()).orElseThrow();
    }

    @Override
    public Position frugalAnswer(Position from, Assignment input) {
        Policy.Answer answer = pick(from, input);
        Position next = follow(from, answer.state()).orElseThrow();
        return new Position(next.state(), answer.needed().within(next.energy()).orElseThrow(), next.goal());
    }

    @Override
    public Assignment challenge(Position from) {
        if (player() != Player.ENV) {
            throw new IllegalStateException("this is the system's strategy, which only answers");
        }
        return policy.challenge(from).orElseThrow(PolicyStrategy::notWon);
    }

    @Override
    public Optional<Position> follow(Position from, Assignment next) {
        Assignment state = from.state();
        List<Term> goals = rules.game().objective() instanceof Objective.Gr1 gr1
                ? (player() == Player.SYS ? gr1.guarantees() : gr1.assumptions())
                : List.of();
        boolean met = state != null && goals.size() > 1 && rules.holds(goals.get(from.goal()), state, next);
        return rules.after(from.energy(), state, next)
                .map(energy -> new Position(next, energy, met ? (from.goal() + 1) % goals.size() : from.goal()));
    }

    private Policy.Answer pick(Position from, Assignment input) {
        if (player() != Player.SYS) {
            throw new IllegalStateException("this is a counter-strategy, which only challenges");
        }
        if (!rules.inputs(from.state()).contains(input)) {
            throw new IllegalArgumentException("the environment may not choose " + input);
        }
        return policy.answer(from, input).orElseThrow(PolicyStrategy::notWon);
    }

    private static IllegalArgumentException notWon() {
        return new IllegalArgumentException("this position is not won, or the play is over");
    }
}
