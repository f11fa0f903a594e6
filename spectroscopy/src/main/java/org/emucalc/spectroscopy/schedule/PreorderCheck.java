package org.emucalc.spectroscopy.schedule;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.witness.Witness;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Allowance;
import org.emucalc.symbolic.schedule.Attempt;

/** Plays the games that settle notions for one ordered pair of states. A {@link GameSchedule} says which to play when. */
final class PreorderCheck {
    /** The ways to try a notion. */
    enum Game {
        /** The game on pairs or on sets that decides it. */
        DECIDING,
        /** The defender must copy the attacker's changes to common variables. */
        COPYING,
        /** The defender keeps a single state of each set. */
        COMMITTED,
        /** A stronger claim, which may be easier to prove where sets grow too many. */
        STRONGER
    }

    /** A strong notion, and the finest weak one that follows from it. */
    private record Copy(String strong, String weak) {}

    private static final List<Copy> COPIES = List.of(
            new Copy("simulation", "eta-simulation"),
            new Copy("ready-simulation", "s-ready-simulation"),
            new Copy("bisimulation", "sr-branching-bisimulation"));

    /** With its edges, its fronts and the slack of growing arrays. */
    private static final int BYTES_PER_POSITION = 300;

    /** What the formula of a committed game may cost, for each position that the game may have. */
    private static final int WITNESS_WORK = 50;

    final GameEngine engine;
    final Findings findings;
    private final int p;
    private final int q;
    private final Spectrum spectrum;
    private final Limits limits;
    private final Set<Notion> lostWhenCommitted = new HashSet<>();
    private int copied;
    private boolean setsHaveOutgrown;
    private Consumer<Solved> listener = solved -> {};

    PreorderCheck(GameEngine engine, int p, int q, Findings findings, Limits limits) {
        this.engine = engine;
        this.p = p;
        this.q = q;
        this.findings = findings;
        this.limits = limits;
        spectrum = findings.asked.get(0).spectrum();
        if (p == q) findings.asked.forEach(findings::prove);
    }

    /** Has {@code action} told of each game, once its verdicts are among the findings. */
    void onGame(Consumer<Solved> action) {
        listener = action;
    }

    /**
     * Tries open notions, all in one game, of about so many positions at most. A single notion is given up if the game
     * that decides it is too large.
     *
     * @param allowed the limits for solving. What is solved is not lost to them, since formulas are read under others.
     */
    void play(Game game, List<Notion> notions, long positions, Limits allowed) {
        int most = (int) Math.min(positions, mostPositions());
        try {
            LimitException.translating(() -> {
                switch (game) {
                    case DECIDING -> decide(notions, most, allowed);
                    case COPYING -> copy(allowed);
                    case COMMITTED -> commit(notions.get(0), most, allowed);
                    case STRONGER -> strengthen(notions.get(0), most, allowed);
                }
                return true;
            });
        } catch (LimitException e) {
            if (!Attempt.isEndedBy(e)) throw e;
            if (game == Game.DECIDING && notions.size() == 1) findings.abandon(notions.get(0), e);
        }
    }

    /** Finds the minimal budgets of the full, uncapped game, with a formula for each. */
    void makeExact() {
        List<Notion> asked = findings.asked;
        Price budget =
                asked.size() == 1 ? asked.get(0).coordinate() : Price.uniform(spectrum.dimensions(), Price.INFINITE);
        GameRules rules = GameRules.full(spectrum);
        GamePosition start = rules.start(engine.space(), p, q);
        Solved solved = engine.solve(GameEngine.Task.exact(rules, start, budget), limits);
        if (!solved.isComplete()) throw LimitException.outOfMemory();
        Witness witness = new Witness(rules, engine.space(), solved, limits);
        List<Price> budgets = solved.budgets().stream()
                .filter(least -> least.isWithin(budget))
                .toList();
        findings.makeExact(budgets, least -> witness.formula(start, least));
        listener.accept(solved);
    }

    static boolean isOnPairs(Notion notion) {
        return GameRules.pairBudget(notion).isPresent();
    }

    /** Plays one game for notions that are all decided on pairs, or all on sets. */
    private void decide(List<Notion> notions, int positions, Limits allowed) {
        Notion first = notions.get(0);
        boolean onPairs = isOnPairs(first);
        if (!onPairs && setsHaveOutgrown && engine.proves(first, p, q, allowed)) {
            findings.prove(first);
            return;
        }
        GameRules rules = onPairs ? GameRules.onPairs(spectrum) : GameRules.onSets(notions);
        GameEngine.Task task = task(rules, notions, positions);
        Solved solved = engine.solve(task, allowed);
        Witness witness = new Witness(rules, engine.space(), solved, limits);
        for (Notion notion : notions) {
            if (findings.fails(notion)) continue;
            Optional<Price> winning = solved.budgets().stream()
                    .filter(least -> least.isWithin(budget(notion)))
                    .findFirst();
            if (winning.isPresent()) {
                Price budget = solved.countsAll() ? uncapped(winning.get(), task.ceiling()) : task.budget();
                findings.refute(witness.formula(task.start(), budget), notion.coordinate());
            } else if (solved.isComplete()) {
                findings.prove(notion);
            }
        }
        listener.accept(solved);
        if (notions.size() > 1 || !findings.isOpen(first)) return;
        setsHaveOutgrown |= !onPairs;
        if (positions == mostPositions()) throw LimitException.outOfMemory();
    }

    /** Each of these games is lost if the one before it is. */
    private void copy(Limits allowed) {
        for (; copied < COPIES.size() && engine.copies(COPIES.get(copied).strong, p, q, allowed); copied++) {
            Copy won = COPIES.get(copied);
            findings.prove(spectrum.find(spectrum == Spectrum.WEAK ? won.weak : won.strong)
                    .orElseThrow());
        }
        copied = COPIES.size();
    }

    /** Proves the notion, or finds a formula that is worth a try. */
    private void commit(Notion notion, int positions, Limits allowed) {
        GameRules rules = GameRules.committed(notion).orElse(null);
        if (rules == null || lostWhenCommitted.contains(notion)) return;
        GameEngine.Task task = task(rules, List.of(notion), positions);
        Solved solved = engine.solve(task, allowed);
        if (solved.budgets().stream().anyMatch(least -> least.isWithin(task.budget()))) {
            lostWhenCommitted.add(notion);
            new Allowance((long) WITNESS_WORK * positions, limits)
                    .run(own -> new Witness(rules, engine.space(), solved, own).formula(task.start(), task.budget()))
                    .ifPresent(findings::consider);
        } else if (solved.isComplete()) {
            findings.prove(notion);
        }
        listener.accept(solved);
    }

    private void strengthen(Notion notion, int positions, Limits allowed) {
        spectrum.notions().stream()
                .filter(finer -> finer.implies(notion) && isOnPairs(finer))
                .findFirst()
                .filter(finer -> findings.isOpen(finer) && !findings.asked.contains(finer))
                .ifPresent(finer -> play(Game.DECIDING, List.of(finer), positions, allowed));
        if (findings.isOpen(notion)) commit(notion, positions, allowed);
        if (findings.isOpen(notion) && engine.proves(notion, p, q, allowed)) findings.prove(notion);
    }

    private GameEngine.Task task(GameRules rules, List<Notion> notions, int positions) {
        Price budget =
                notions.stream().map(PreorderCheck::budget).reduce(Price::sup).orElseThrow();
        int finite = notions.stream()
                .flatMap(notion -> budget(notion).toList().stream())
                .filter(value -> value != Price.INFINITE)
                .reduce(1, Math::max);
        boolean verdictOnly = notions.size() == 1 && spectrum.notions().contains(notions.get(0));
        return new GameEngine.Task(
                rules, rules.start(engine.space(), p, q), budget, finite + 1, positions, verdictOnly);
    }

    private int mostPositions() {
        return (int) Math.min(limits.memory() / BYTES_PER_POSITION, 1 << 26);
    }

    /** A notion's coordinate in the dimensions of the game that decides it. */
    private static Price budget(Notion notion) {
        return GameRules.pairBudget(notion).orElse(notion.coordinate());
    }

    private static Price uncapped(Price capped, int ceiling) {
        return Price.of(capped.toList().stream()
                .mapToInt(value -> value == ceiling ? Price.INFINITE : value)
                .toArray());
    }
}
