package org.emucalc.spectroscopy.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.emucalc.spectroscopy.explicit.ExplicitEngine;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.game.SymbolicEngine;
import org.emucalc.spectroscopy.symbolic.order.Interleaving;
import org.emucalc.spectroscopy.symbolic.order.OrderSearch;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.OrderedSystem;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Attempt;
import org.emucalc.symbolic.schedule.Coroutine;
import org.emucalc.symbolic.schedule.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * One comparison, as a portfolio of {@link Method}s. Each settles all notions by itself, on one thread and with tables of
 * its own. So the same method is the first to finish in every run, and with the same formulas.
 */
public final class ComparisonRun {
    /** Where the games are played, and the round of the portfolio in which that is first tried. */
    enum Method {
        /** On the joint quotient of the two systems, as a list. */
        QUOTIENT(0),
        /** On their own diagrams. */
        DIAGRAMS(2),
        /** On diagrams in an order that is sought for the pairs of their states. */
        REORDERED(16);

        private final int firstRound;

        Method(int firstRound) {
            this.firstRound = firstRound;
        }
    }

    /**
     * What a run has found.
     *
     * @param directions from left to right, and back
     * @param limit what left something open
     */
    public record Outcome(
            List<Findings> directions, @Nullable LimitException limit, Map<String, Object> statistics) {}

    /** An engine, and the left and the right initial state in its space. */
    private record Start(GameEngine engine, int left, int right) {}

    private record Result(Method method, List<Findings> directions) {}

    private final List<Notion> notions;
    private final int directions;
    private final boolean exact;
    private final RunSettings settings;
    private final Consumer<String> progress;
    private final Bisimilarity bisimilarity;
    private final List<Operand> operands = new ArrayList<>();
    private final Map<String, Object> statistics = Collections.synchronizedMap(new LinkedHashMap<>());

    /** All that any method has found. It serves only the progress, and the outcome at a limit. */
    private final List<Findings> known;

    private long games;
    private long positions;

    /** With one direction, it decides only left ≼ right. If {@code exact}, it also solves the full game. */
    public ComparisonRun(
            List<Notion> notions, int directions, boolean exact, RunSettings settings, Consumer<String> progress) {
        this.notions = notions;
        this.directions = directions;
        this.exact = exact;
        this.settings = settings;
        this.progress = progress;
        bisimilarity = Bisimilarity.soundFor(notions.get(0).spectrum());
        known = List.of(new Findings(notions, formula -> false), new Findings(notions, formula -> false));
    }

    public Outcome run(View left, View right, Limits limits) {
        return run(left, right, EnumSet.allOf(Method.class), limits);
    }

    /** The same with only some of the methods. */
    Outcome run(View left, View right, Set<Method> methods, Limits limits) {
        try {
            Result result = LimitException.translating(() -> {
                prepare(left, right, limits);
                return race(methods.stream().filter(this::applies).toList(), limits);
            });
            statistics.put("engine", result.method == Method.QUOTIENT && settings.mayList() ? "explicit" : "symbolic");
            statistics.put("method", result.method.name().toLowerCase(Locale.ROOT));
            return outcome(result.directions, null);
        } catch (LimitException e) {
            return outcome(known, e);
        }
    }

    private void prepare(View left, View right, Limits limits) {
        report("finding the states");
        for (View view : List.of(left, right)) operands.add(new Operand(view, settings, limits));
        statistics.put("engine", areListed() && settings.mayList() ? "explicit" : "symbolic");
        statistics.put("leftStates", operands.get(0).states);
        statistics.put("rightStates", operands.get(1).states);
        report("reducing the systems");
        if (!areListed()) operands.forEach(operand -> operand.findStructure(limits));
    }

    private boolean applies(Method method) {
        return switch (method) {
            case QUOTIENT -> true;
            case DIAGRAMS ->
                !areListed() || (settings.mayEncode() && operands.stream().noneMatch(Operand::cameAsList));
            case REORDERED -> !areListed() && operands.get(0).hasRulesApartFrom(operands.get(1));
        };
    }

    /** The methods share the memory. If that leaves each too little, they have all of it, one after the other. */
    private Result race(List<Method> methods, Limits limits) {
        if (methods.size() == 1) return settle(methods.get(0), limits);
        try {
            Limits share = limits.withMemory(limits.memory() / methods.size());
            return portfolio(methods, settings.allowances().turn(), share)
                    .threads(settings.threads())
                    .run();
        } catch (LimitException e) {
            if (!Attempt.isEndedBy(e)) throw e;
            return portfolio(methods, Long.MAX_VALUE, limits).run();
        }
    }

    private Portfolio<Result> portfolio(List<Method> methods, long turn, Limits limits) {
        Portfolio<Result> portfolio = new Portfolio<>(turn, 1);
        for (Method method : methods) {
            portfolio.add(new Coroutine<>(own -> settle(method, own)), limits, method.firstRound);
        }
        return portfolio;
    }

    private Result settle(Method method, Limits limits) {
        Start start = method == Method.QUOTIENT ? onQuotient(limits) : onDiagrams(method, limits);
        List<Predicate<Hml>> holds =
                operands.stream().map(operand -> operand.checker(limits)).toList();
        List<Findings> own = List.of(
                new Findings(notions, holds.get(0).and(holds.get(1).negate())),
                new Findings(notions, holds.get(1).and(holds.get(0).negate())));
        List<PreorderCheck> checks = List.of(
                        new PreorderCheck(start.engine, start.left, start.right, own.get(0), limits),
                        new PreorderCheck(start.engine, start.right, start.left, own.get(1), limits))
                .subList(0, directions);
        checks.forEach(check -> check.onGame(solved -> publish(own, 1, solved.size())));
        try {
            publish(own, 0, 0);
            new GameSchedule(checks, settings.allowances().games(), limits).settle();
            if (exact) {
                report("solving the full game");
                checks.forEach(PreorderCheck::makeExact);
            }
        } finally {
            publish(own, 0, 0);
        }
        return new Result(method, directions == 2 ? own : List.of(own.get(0), known.get(1)));
    }

    private Start onQuotient(Limits limits) {
        List<Lts> lists = operands.stream()
                .map(operand -> operand.equivalent(bisimilarity, Operand.Purpose.GAMES, limits)
                        .lts()
                        .reachable())
                .toList();
        Lts both = lists.get(0).plus(lists.get(1));
        int[] classes = bisimilarity.classes(both, limits);
        Lts quotient = bisimilarity.quotient(both, classes);
        statistics.put("quotientStates", BigInteger.valueOf(quotient.states()));
        int left = classes[lists.get(0).initial()];
        int right = classes[lists.get(0).states() + lists.get(1).initial()];
        if (settings.mayList() || left == right) return new Start(new ExplicitEngine(quotient, limits), left, right);
        return on(DiagramSystem.of(quotient, left, right, limits));
    }

    private Start onDiagrams(Method method, Limits limits) {
        // For small systems this is not asked earlier, since the quotient nearly always wins in its first turn.
        if (areListed() && !operands.stream().allMatch(operand -> operand.findStructure(limits))) {
            throw new LimitException(LimitException.Kind.SIZE, "diagrams would be no smaller than the lists");
        }
        List<OrderedSystem> systems =
                operands.stream().map(operand -> operand.ordered(limits)).toList();
        if (method == Method.DIAGRAMS) return on(Interleaving.encode(systems, limits));
        return on(OrderSearch.encodePairs(systems, bisimilarity != Bisimilarity.STRONG, limits));
    }

    private static Start on(DiagramSystem system) {
        SymbolicEngine engine = new SymbolicEngine(system);
        return new Start(engine, engine.initial(0), engine.initial(1));
    }

    private boolean areListed() {
        return operands.stream().allMatch(Operand::isListed);
    }

    private synchronized void report(String status) {
        progress.accept(status);
    }

    private synchronized void publish(List<Findings> found, int moreGames, int morePositions) {
        games += moreGames;
        positions += morePositions;
        List<Notion> open = new ArrayList<>();
        for (int side = 0; side < directions; side++) {
            known.get(side).absorb(found.get(side));
            open.addAll(known.get(side).undecided());
        }
        int all = directions * notions.size();
        report((all - open.size()) + " of " + all + " preorders settled; open: "
                + open.stream().map(Notion::name).distinct().collect(Collectors.joining(", ")));
    }

    private synchronized Outcome outcome(List<Findings> found, @Nullable LimitException limit) {
        statistics.put("games", games);
        statistics.put("positions", positions);
        return new Outcome(found, limit, statistics);
    }
}
