package org.emucalc.cli.dialogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Choices;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.jspecify.annotations.Nullable;

/** One play against a strategy, whose moves can be taken back. */
final class Match {
    final Strategy strategy;
    final Rules rules;
    private final Random random;
    private final List<Position> history = new ArrayList<>();

    /** The move with which the opponent ran out of energy, if it has. */
    private @Nullable Assignment fatal;

    private @Nullable Choices choices;
    private @Nullable Assignment challenge;

    Match(Strategy strategy, Random random) {
        this.strategy = strategy;
        this.random = random;
        rules = strategy.rules();
        history.add(strategy.start());
    }

    Position position() {
        return history.get(history.size() - 1);
    }

    /** The positions after each round. */
    List<Position> positions() {
        return history.subList(1, history.size());
    }

    /** The counter-strategy's input, to which the opponent must answer. */
    Assignment challenge() {
        if (challenge == null) challenge = strategy.challenge(position());
        return challenge;
    }

    /** The opponent's legal moves. */
    Choices choices() {
        if (choices == null) {
            choices = strategy.player() == Player.SYS
                    ? rules.inputs(position().state())
                    : rules.answers(position().state(), challenge());
        }
        return choices;
    }

    /** Why the play is over, if it is. */
    Optional<String> ending() {
        if (fatal != null) {
            return Optional.of("the move to " + fatal + " takes more energy than is left: the environment wins");
        }
        Optional<Player> winner = Optional.ofNullable(position().state()).flatMap(rules::winnerAt);
        if (winner.isPresent()) {
            return Optional.of(
                    winner.get() == Player.SYS
                            ? "the target is reached: the system wins"
                            : "this state is not safe: the environment wins");
        }
        if (!choices().isEmpty()) return Optional.empty();
        return Optional.of(
                strategy.player() == Player.SYS
                        ? "the environment has no move: the system wins"
                        : "the system has no answer to the input " + challenge() + ": the environment wins");
    }

    void play(Assignment choice) {
        Optional<Position> next = strategy.player() == Player.SYS
                ? Optional.of(strategy.answer(position(), choice))
                : strategy.follow(position(), choice);
        next.ifPresentOrElse(history::add, () -> fatal = choice);
        forget();
    }

    /** A random move, and if a few tries find one, one that the opponent can afford. */
    Assignment randomChoice() {
        Assignment choice = choices().random(random);
        for (int tries = 0;
                tries < 20
                        && strategy.player() == Player.ENV
                        && strategy.follow(position(), choice).isEmpty();
                tries++) {
            choice = choices().random(random);
        }
        return choice;
    }

    /** Takes the last round back, if there is one. */
    boolean undo() {
        if (fatal == null && history.size() == 1) return false;
        if (fatal == null) history.remove(history.size() - 1);
        fatal = null;
        forget();
        return true;
    }

    private void forget() {
        choices = null;
        challenge = null;
    }
}
