package org.emucalc.spectroscopy.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Position;
import org.emucalc.spectroscopy.game.Rules;
import org.emucalc.spectroscopy.game.Solved;
import org.emucalc.spectroscopy.game.Witness;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** Plays the games that settle notions for one ordered pair of states. An {@link Agenda} says which to play when. */
final class Inquiry {
    /** Two states in an engine's space. */
    record Pair(Engine engine, int p, int q) {
        Pair swapped() {
            return new Pair(engine, q, p);
        }
    }

    /** Counts the work of several inquiries. */
    static final class Tally {
        long games;
        long positions;
    }

    /** A way to settle a notion, which may fail. */
    @FunctionalInterface
    interface Try {
        void make(Pair pair, Notion notion, Effort effort);
    }

    /** A strong notion, and the finest weak one that follows from it. */
    private record Copy(String strong, String weak) {}

    private static final List<Copy> COPIES = List.of(
            new Copy("simulation", "eta-simulation"),
            new Copy("ready-simulation", "s-ready-simulation"),
            new Copy("bisimulation", "sr-branching-bisimulation"));

    final Findings findings;
    private final Spectrum spectrum;
    private final Tally tally;
    private final Set<Notion> lostWhenCommitted = new HashSet<>();
    private int copied;
    private boolean setsHaveOutgrown;
    private Runnable listener = () -> {};

    /** An inquiry that accepts no formula unless {@code distinguishes} confirms it. */
    Inquiry(List<Notion> asked, Predicate<Hml> distinguishes, Tally tally) {
        this.tally = tally;
        findings = new Findings(asked, distinguishes);
        spectrum = asked.get(0).spectrum();
    }

    /** Has {@code action} run after each game. */
    void onProgress(Runnable action) {
        listener = action;
    }

    /** Gives the open notions a try. */
    void round(Supplier<Pair> pair, Effort effort) {
        new Agenda(this, pair, effort).tries().forEach(Runnable::run);
    }

    /** Finds the minimal budgets of the full, uncapped game, with a formula for each. */
    void exact(Pair pair, Limits limits) {
        List<Notion> asked = findings.asked;
        Price budget =
                asked.size() == 1 ? asked.get(0).coordinate() : Price.uniform(spectrum.dimensions(), Price.INFINITE);
        Rules rules = Rules.full(spectrum);
        Position start = rules.start(pair.engine.space(), pair.p, pair.q);
        Solved solved = solve(pair, Engine.Task.exact(rules, start, budget), limits);
        if (!solved.isComplete()) throw LimitException.outOfMemory();
        Witness witness = new Witness(rules, pair.engine.space(), solved, limits);
        List<Price> budgets = solved.budgets().stream()
                .filter(least -> least.isWithin(budget))
                .toList();
        findings.makeExact(budgets, least -> witness.formula(start, least));
    }

    /** Where sets grow too many, a stronger claim may be easier to prove. */
    void shortcuts(Pair pair, Notion notion, Effort effort) {
        spectrum.notions().stream()
                .filter(finer ->
                        finer.implies(notion) && Rules.pairBudget(finer).isPresent())
                .findFirst()
                .filter(finer -> findings.isOpen(notion) && findings.isOpen(finer) && !findings.asked.contains(finer))
                .ifPresent(finer -> play(pair, finer, effort));
        if (findings.isOpen(notion) && pair.engine.isBoundedByAllowance()) commit(pair, notion, effort);
        prove(pair, notion, effort);
    }

    private void prove(Pair pair, Notion notion, Effort effort) {
        if (!findings.isOpen(notion)) return;
        if (effort.within(slice -> pair.engine.proves(notion, pair.p, pair.q, slice))
                .orElse(false)) {
            findings.prove(notion);
        }
    }

    /** Tries the games in which the defender copies the attacker. Each is lost if the one before it is. */
    void copy(Pair pair, Effort effort) {
        for (; copied < COPIES.size(); copied++) {
            Copy game = COPIES.get(copied);
            Optional<Boolean> won = effort.within(slice -> pair.engine.copies(game.strong, pair.p, pair.q, slice));
            if (won.isEmpty()) return;
            if (!won.get()) break;
            findings.prove(spectrum.find(spectrum == Spectrum.WEAK ? game.weak : game.strong)
                    .orElseThrow());
        }
        copied = COPIES.size();
    }

    /** Once sets have outgrown a game, a sufficient condition gets the first try. */
    void playOnSets(Pair pair, Notion notion, Effort effort) {
        if (setsHaveOutgrown) prove(pair, notion, effort);
        if (findings.isOpen(notion)) play(pair, notion, effort);
    }

    void play(Pair pair, Notion notion, Effort effort) {
        play(pair, List.of(notion), effort);
    }

    /** Plays one game for notions that are all decided on pairs, or all on sets. */
    void play(Pair pair, List<Notion> notions, Effort effort) {
        if (pair.p == pair.q) findings.asked.forEach(findings::prove);
        if (notions.stream().allMatch(findings::holds)) return;
        Rules rules = Rules.pairBudget(notions.get(0)).isPresent() ? Rules.onPairs(spectrum) : Rules.onSets(notions);
        Engine.Task task = task(pair, rules, notions, effort);
        Optional<Solved> solved = attempt(pair, task, effort);
        solved.ifPresent(result ->
                conclude(task, result, new Witness(rules, pair.engine.space(), result, effort.limits), notions));
        if (notions.size() == 1 && findings.isOpen(notions.get(0))) {
            setsHaveOutgrown |= !rules.isOnPairs();
            effort.obstacle().ifPresent(limit -> findings.abandon(notions.get(0), limit));
            if (solved.isPresent() && effort.isUtmost()) findings.abandon(notions.get(0), LimitException.outOfMemory());
        }
        listener.run();
    }

    /** Plays the game in which the defender keeps a single state. That proves the notion, or gives a formula to try. */
    void commit(Pair pair, Notion notion, Effort effort) {
        Rules rules = Rules.committed(notion).orElse(null);
        if (rules == null || pair.p == pair.q || lostWhenCommitted.contains(notion)) return;
        Engine.Task task = task(pair, rules, List.of(notion), effort);
        Solved solved = attempt(pair, task, effort).orElse(null);
        if (solved == null) return;
        if (solved.budgets().stream().anyMatch(least -> least.isWithin(task.budget()))) {
            lostWhenCommitted.add(notion);
            effort.brief()
                    .within(slice ->
                            new Witness(rules, pair.engine.space(), solved, slice).formula(task.start(), task.budget()))
                    .ifPresent(findings::consider);
        } else if (solved.isComplete()) {
            findings.prove(notion);
        }
        listener.run();
    }

    private Engine.Task task(Pair pair, Rules rules, List<Notion> notions, Effort effort) {
        Price budget = notions.stream().map(Inquiry::budget).reduce(Price::sup).orElseThrow();
        int finite = notions.stream()
                .flatMap(notion -> budget(notion).toList().stream())
                .filter(value -> value != Price.INFINITE)
                .reduce(1, Math::max);
        return new Engine.Task(
                rules,
                rules.start(pair.engine.space(), pair.p, pair.q),
                budget,
                finite + 1,
                effort.positions(),
                notions.size() == 1 && spectrum.notions().contains(notions.get(0)));
    }

    private Optional<Solved> attempt(Pair pair, Engine.Task task, Effort effort) {
        Function<Limits, Solved> game = limits -> solve(pair, task, limits);
        return pair.engine.isBoundedByAllowance() ? effort.attempt(game, effort.limits) : effort.within(game);
    }

    private Solved solve(Pair pair, Engine.Task task, Limits limits) {
        tally.games++;
        Solved solved = pair.engine.solve(task, limits);
        tally.positions += solved.size();
        return solved;
    }

    private void conclude(Engine.Task task, Solved solved, Witness witness, List<Notion> notions) {
        for (Notion notion : notions) {
            if (findings.fails(notion)) continue;
            Optional<Price> winning = solved.budgets().stream()
                    .filter(least -> least.isWithin(budget(notion)))
                    .findFirst();
            if (winning.isPresent()) {
                findings.refute(
                        witness.formula(
                                task.start(),
                                solved.countsAll() ? uncapped(winning.get(), task.ceiling()) : task.budget()),
                        notion.coordinate());
            } else if (solved.isComplete()) {
                findings.prove(notion);
            }
        }
    }

    /** A notion's coordinate in the dimensions of the game that decides it. */
    private static Price budget(Notion notion) {
        return Rules.pairBudget(notion).orElse(notion.coordinate());
    }

    private static Price uncapped(Price capped, int ceiling) {
        return Price.of(capped.toList().stream()
                .mapToInt(value -> value == ceiling ? Price.INFINITE : value)
                .toArray());
    }
}
