package org.emucalc.spectroscopy.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.jspecify.annotations.Nullable;

/**
 * Settles notions for one ordered pair of states, cheap games first. A preorder that holds settles all below it, and
 * a formula all above its price, so sets are built only for what the pair game leaves open.
 */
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

    private final List<Notion> asked;
    private final Spectrum spectrum;
    private final Predicate<Hml> distinguishes;
    private final Tally tally;
    private final List<Notion> proved = new ArrayList<>();
    private final Map<Hml, Price> formulas = new LinkedHashMap<>();
    private final Map<Notion, LimitException> abandoned = new LinkedHashMap<>();
    private final Set<Notion> lostWhenCommitted = new HashSet<>();
    private final Set<Hml> negated = new HashSet<>();
    private @Nullable List<Price> exactBudgets;
    private boolean setsHaveOutgrown;
    private Runnable listener = () -> {};

    /** An inquiry that accepts no formula unless {@code distinguishes} confirms it. */
    Inquiry(List<Notion> asked, Predicate<Hml> distinguishes, Tally tally) {
        this.asked = asked;
        this.distinguishes = distinguishes;
        this.tally = tally;
        spectrum = asked.get(0).spectrum();
    }

    /** Has {@code action} run after each game. */
    void onProgress(Runnable action) {
        listener = action;
    }

    List<Notion> undecided() {
        return asked.stream().filter(notion -> !holds(notion) && !fails(notion)).toList();
    }

    boolean isOver() {
        return asked.stream().noneMatch(this::isOpen);
    }

    /** The limit at which an undecided notion was given up. */
    Optional<LimitException> obstacle() {
        return undecided().stream().map(abandoned::get).filter(Objects::nonNull).findFirst();
    }

    /** Takes up again what was given up at a limit. */
    void reconsider() {
        abandoned.clear();
    }

    /** Gives each open notion one try. */
    void round(Supplier<Pair> pair, Effort effort) {
        tries(pair, effort).forEach(Runnable::run);
    }

    /** The tries of a round. Each does nothing if earlier ones have settled its notions, and asks for the pair anew. */
    List<Runnable> tries(Supplier<Pair> pair, Effort effort) {
        List<Runnable> tries = new ArrayList<>();
        Engine engine = pair.get().engine;
        // On small systems two games settle everything.
        for (boolean onPairs : effort.isFirst() && engine.sharesGames() ? List.of(true, false) : List.<Boolean>of()) {
            tries.add(() -> {
                if (!isOver()) play(pair.get(), open(onPairs), effort);
            });
        }
        for (Notion notion : engine.isBoundedByAllowance() ? asked : alternating()) {
            tries.add(() -> {
                if (!isOpen(notion) || pair.get().engine.isBoundedByAllowance()) return;
                commit(pair.get(), notion, effort);
                if (setsHaveOutgrown) prove(pair.get(), notion, effort);
            });
            tries.add(() -> {
                if (isOpen(notion)) play(pair.get(), List.of(notion), effort);
            });
        }
        tries.add(() -> open(false).forEach(notion -> shortcuts(pair.get(), notion, effort)));
        return tries;
    }

    /** Tries the negations of the formulas that tell the states apart the other way round. */
    void learnFrom(Inquiry converse) {
        for (Hml formula : converse.formulas.keySet()) {
            if (!negated.add(formula)) continue;
            if (spectrum == Spectrum.WEAK && formula.kind() != Hml.Kind.DELAY) continue;
            Hml negation = Hml.and(List.of(Hml.not(formula)));
            for (Hml candidate :
                    spectrum == Spectrum.WEAK ? List.of(Hml.delay(negation), negation) : List.of(negation)) {
                consider(candidate);
            }
        }
    }

    /** Finds the minimal budgets of the full, uncapped game, with a formula for each. */
    void exact(Pair pair, Limits limits) {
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
        Map<Hml, Price> cheapest = new LinkedHashMap<>();
        for (Price least : budgets) confirm(witness.formula(start, least), least, cheapest);
        formulas.clear();
        formulas.putAll(cheapest);
        exactBudgets = budgets;
    }

    Direction result() {
        List<Distinction> distinctions = new ArrayList<>();
        formulas.forEach((formula, price) -> distinctions.add(new Distinction(
                formula,
                price,
                asked.stream()
                        .filter(notion -> price.isWithin(notion.coordinate()))
                        .toList())));
        distinctions.sort(Comparator.comparing(Distinction::price));
        for (int i = distinctions.size() - 1; i >= 0 && exactBudgets == null; i--) {
            Distinction candidate = distinctions.remove(i);
            boolean covered = candidate.refutes().isEmpty()
                    || distinctions.stream().anyMatch(other -> other.refutes().containsAll(candidate.refutes()));
            if (!covered) distinctions.add(i, candidate);
        }
        List<Price> budgets = exactBudgets != null
                ? exactBudgets
                : distinctions.stream().map(Distinction::price).toList();
        return new Direction(
                asked.stream().filter(this::holds).toList(), undecided(), distinctions, budgets, exactBudgets != null);
    }

    private boolean holds(Notion notion) {
        return proved.stream().anyMatch(finer -> finer.implies(notion));
    }

    private boolean fails(Notion notion) {
        return formulas.values().stream().anyMatch(price -> price.isWithin(notion.coordinate()));
    }

    private boolean isOpen(Notion notion) {
        return !holds(notion) && !fails(notion) && !abandoned.containsKey(notion);
    }

    private List<Notion> open(boolean onPairs) {
        return asked.stream()
                .filter(notion -> isOpen(notion) && Rules.pairBudget(notion).isPresent() == onPairs)
                .toList();
    }

    /** The notions on pairs and on sets in turn. The finest comes first, since it may settle all. */
    private List<Notion> alternating() {
        List<Notion> onPairs = new ArrayList<>();
        List<Notion> onSets = new ArrayList<>();
        for (Notion notion : asked) (Rules.pairBudget(notion).isPresent() ? onPairs : onSets).add(notion);
        Collections.rotate(onPairs, 1);
        List<Notion> order = new ArrayList<>();
        for (int i = 0; i < Math.max(onPairs.size(), onSets.size()); i++) {
            if (i < onPairs.size()) order.add(onPairs.get(i));
            if (i < onSets.size()) order.add(onSets.get(i));
        }
        return order;
    }

    /** Where sets grow too many, a stronger claim may be easier to prove. */
    private void shortcuts(Pair pair, Notion notion, Effort effort) {
        spectrum.notions().stream()
                .filter(finer ->
                        finer.implies(notion) && Rules.pairBudget(finer).isPresent())
                .findFirst()
                .filter(finer -> isOpen(notion) && isOpen(finer) && !asked.contains(finer))
                .ifPresent(finer -> play(pair, List.of(finer), effort));
        if (isOpen(notion) && pair.engine.isBoundedByAllowance()) commit(pair, notion, effort);
        prove(pair, notion, effort);
    }

    private void prove(Pair pair, Notion notion, Effort effort) {
        if (!isOpen(notion)) return;
        if (effort.within(slice -> pair.engine.proves(notion, pair.p, pair.q, slice))
                .orElse(false)) {
            proved.add(notion);
        }
    }

    /** Plays one game for notions that are all decided on pairs, or all on sets. */
    private void play(Pair pair, List<Notion> notions, Effort effort) {
        if (pair.p == pair.q) proved.addAll(asked);
        if (notions.stream().allMatch(this::holds)) return;
        Rules rules = Rules.pairBudget(notions.get(0)).isPresent() ? Rules.onPairs(spectrum) : Rules.onSets(notions);
        Engine.Task task = task(pair, rules, notions, effort);
        Optional<Solved> solved = attempt(pair, task, effort);
        solved.ifPresent(result ->
                conclude(task, result, new Witness(rules, pair.engine.space(), result, effort.limits), notions));
        if (notions.size() == 1 && isOpen(notions.get(0))) {
            setsHaveOutgrown |= !rules.isOnPairs();
            effort.obstacle().ifPresent(limit -> abandoned.put(notions.get(0), limit));
            if (solved.isPresent() && effort.isUtmost()) abandoned.put(notions.get(0), LimitException.outOfMemory());
        }
        listener.run();
    }

    /** Plays the game in which the defender keeps a single state. That proves the notion, or gives a formula to try. */
    private void commit(Pair pair, Notion notion, Effort effort) {
        Rules rules = Rules.committed(notion).orElse(null);
        if (rules == null || pair.p == pair.q || lostWhenCommitted.contains(notion)) return;
        Engine.Task task = task(pair, rules, List.of(notion), effort);
        Solved solved = attempt(pair, task, effort).orElse(null);
        if (solved == null) return;
        if (solved.budgets().stream().anyMatch(least -> least.isWithin(task.budget()))) {
            lostWhenCommitted.add(notion);
            effort.briefly(slice ->
                            new Witness(rules, pair.engine.space(), solved, slice).formula(task.start(), task.budget()))
                    .ifPresent(this::consider);
        } else if (solved.isComplete()) {
            proved.add(notion);
        }
        listener.run();
    }

    /** Keeps a formula if it settles something, and does tell the states apart. */
    private void consider(Hml candidate) {
        Price price = spectrum.price(candidate);
        boolean settles = undecided().stream().anyMatch(notion -> price.isWithin(notion.coordinate()));
        if (settles && distinguishes.test(candidate)) formulas.put(candidate, price);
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
            if (fails(notion)) continue;
            Optional<Price> winning = solved.budgets().stream()
                    .filter(least -> least.isWithin(budget(notion)))
                    .findFirst();
            if (winning.isPresent()) {
                confirm(
                        witness.formula(
                                task.start(),
                                solved.countsAll() ? uncapped(winning.get(), task.ceiling()) : task.budget()),
                        notion.coordinate(),
                        formulas);
            } else if (solved.isComplete()) {
                proved.add(notion);
            }
        }
    }

    private void confirm(Hml formula, Price limit, Map<Hml, Price> into) {
        Price price = spectrum.price(formula);
        if (!price.isWithin(limit) || !distinguishes.test(formula)) {
            throw new IllegalStateException(
                    "the formula " + formula + " at " + price + " is no distinction within " + limit);
        }
        into.put(formula, price);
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
