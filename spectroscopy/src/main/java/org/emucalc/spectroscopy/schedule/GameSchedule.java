package org.emucalc.spectroscopy.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.schedule.PreorderCheck.Game;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Allowance;
import org.emucalc.symbolic.schedule.Portfolio;

/**
 * The games of one engine as a portfolio. Each attempt is a sequence of games, of which it skips those whose notions are
 * settled. Each round allows four times as much work and as many positions as the last, so a hard game cannot starve an
 * easy one, and one that must start afresh wastes no more than a third.
 */
final class GameSchedule {
    private static final int GROWTH = 4;

    /** A game may have one position for so much of its round's allowance. */
    private static final int WORK_PER_POSITION = 1000;

    /** What is only worth having if it is quick gets the allowance divided by this. */
    private static final int BRIEF = 16;

    /** One kind of game, for each of some notions in turn. */
    private record Series(Game game, List<Notion> notions) {}

    private final List<PreorderCheck> checks;
    private final GameEngine engine;
    private final long first;
    private final Limits limits;
    private final Portfolio<Boolean> portfolio;

    /** The checks are those of one or both directions of a comparison. */
    GameSchedule(List<PreorderCheck> checks, long firstAllowance, Limits limits) {
        this.checks = checks;
        this.limits = limits;
        engine = checks.get(0).engine;
        first = firstAllowance;
        portfolio = new Portfolio<>(first, GROWTH);
    }

    /** Settles every notion. If some cannot be, it throws the {@link LimitException} once the others are. */
    void settle() {
        // On small systems two games for each direction settle everything.
        if (engine.sharesGames()) within(first, limits, this::playTogether);
        settleOneByOne();
    }

    /** The same with a game for each notion. */
    void settleOneByOne() {
        List<Notion> asked = checks.get(0).findings.asked;
        List<Notion> onSets = asked.stream()
                .filter(notion -> !PreorderCheck.isOnPairs(notion))
                .toList();
        if (engine.space().isListed()) {
            add(1, checks, new Series(Game.DECIDING, asked), new Series(Game.STRONGER, onSets));
        } else {
            addForDiagrams(asked.stream().filter(PreorderCheck::isOnPairs).toList(), onSets);
        }
        if (!isComplete()) portfolio.run();
        for (PreorderCheck check : checks) check.findings.requireSettled();
    }

    /**
     * On diagrams a refutation is quick and a proof slow. So the games on pairs go from the finest notion down, and only
     * the finest that hold are proved. Sets grow with the notion, so their games go up.
     */
    private void addForDiagrams(List<Notion> onPairs, List<Notion> onSets) {
        add(BRIEF / 2, checks, new Series(Game.COPYING, checks.get(0).findings.asked));
        add(
                1,
                checks,
                new Series(Game.DECIDING, reversed(onPairs)),
                new Series(Game.COMMITTED, reversed(onSets)),
                new Series(Game.DECIDING, onSets));
        // If that is cut short, the coarsest notions get a turn. Pairs and sets are hard for different reasons.
        for (PreorderCheck check : checks) {
            add(BRIEF, List.of(check), new Series(Game.DECIDING, onPairs));
            add(BRIEF, List.of(check), new Series(Game.DECIDING, onSets));
            add(BRIEF, List.of(check), new Series(Game.STRONGER, onSets));
        }
    }

    private void add(int divisor, List<PreorderCheck> directions, Series... sequence) {
        portfolio.add(
                round -> {
                    within(round.work() / divisor, round.limits(), own -> {
                        for (Series series : sequence) play(series, directions, positions(round.work()), own);
                    });
                    return isComplete() ? Optional.of(true) : Optional.empty();
                },
                limits,
                0);
    }

    /** A listed game is bounded by its positions, and would lose all its work if it were cut short. */
    private void within(long work, Limits outer, Consumer<Limits> games) {
        new Allowance(engine.space().isListed() ? Long.MAX_VALUE : work, outer).run(own -> {
            games.accept(own);
            return true;
        });
    }

    private void play(Series series, List<PreorderCheck> directions, long positions, Limits own) {
        for (Notion notion : series.notions) {
            for (PreorderCheck check : directions) {
                if (check.findings.isOpen(notion)) check.play(series.game, List.of(notion), positions, own);
            }
        }
    }

    private void playTogether(Limits own) {
        for (boolean onPairs : List.of(true, false)) {
            for (PreorderCheck check : checks) {
                List<Notion> open = check.findings.undecided().stream()
                        .filter(notion -> PreorderCheck.isOnPairs(notion) == onPairs)
                        .toList();
                if (!open.isEmpty()) check.play(Game.DECIDING, open, positions(first), own);
            }
        }
    }

    private boolean isComplete() {
        return checks.stream().allMatch(check -> check.findings.areComplete());
    }

    private static long positions(long work) {
        return 1 + work / WORK_PER_POSITION;
    }

    private static List<Notion> reversed(List<Notion> notions) {
        List<Notion> copy = new ArrayList<>(notions);
        Collections.reverse(copy);
        return copy;
    }
}
