package org.emucalc.spectroscopy.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.explicit.ExplicitEngine;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.SymbolicEngine;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** One run of a comparison: reduces the systems, picks the engine, and takes turns between the directions. */
final class Comparing {
    private final List<Notion> notions;
    private final Spectrum spectrum;
    private final EngineChoice choice;
    private final Limits limits;
    private final List<Operand> operands = new ArrayList<>();
    private final List<Inquiry> inquiries;
    private final Inquiry.Tally tally = new Inquiry.Tally();
    private final Map<String, Object> statistics = new LinkedHashMap<>();
    private Inquiry.@Nullable Pair pair;
    private boolean reduced;
    private int timeoutsSeen;

    Comparing(List<Notion> notions, EngineChoice choice, Limits limits) {
        this.notions = notions;
        this.choice = choice;
        this.limits = limits;
        spectrum = notions.get(0).spectrum();
        inquiries = IntStream.range(0, 2)
                .mapToObj(side -> new Inquiry(
                        notions,
                        formula -> operands.get(side).holds(formula)
                                && !operands.get(1 - side).holds(formula),
                        tally))
                .toList();
    }

    Comparison run(List<View> views, int directions, boolean exact, Consumer<String> progress) {
        List<Inquiry> asked = inquiries.subList(0, directions);
        asked.forEach(inquiry -> inquiry.onProgress(() -> progress.accept(status(asked))));
        LimitException limit;
        try {
            progress.accept("finding the states");
            for (View view : views) operands.add(new Operand(view, choice, limits));
            progress.accept("reducing the systems");
            Effort effort = new Effort(limits);
            for (; !asked.stream().allMatch(Inquiry::isOver); effort.increase()) {
                prepare(effort);
                progress.accept(status(asked));
                List<List<Runnable>> tries = IntStream.range(0, directions)
                        .mapToObj(side -> asked.get(side).tries(pairs(side, effort), effort))
                        .toList();
                for (int turn = 0; turn < tries.get(0).size(); turn++) {
                    for (int side = 0; side < directions; side++) {
                        tries.get(side).get(turn).run();
                        if (turn > 1) asked.get(side).learnFrom(inquiries.get(1 - side));
                    }
                }
            }
            limit = asked.stream()
                    .flatMap(inquiry -> inquiry.obstacle().stream())
                    .findFirst()
                    .orElse(null);
            progress.accept("solving the full game");
            for (int side = 0; exact && limit == null && side < directions; side++) {

                asked.get(side).exact(pair(side), limits);
            }
        } catch (LimitException e) {
            limit = e;
        } catch (OutOfMemoryError e) {
            limit = LimitException.outOfMemory();
        }
        statistics.put("games", tally.games);
        statistics.put("positions", tally.positions);
        return new Comparison(notions, inquiries.stream().map(Inquiry::result).toList(), limit, statistics);
    }

    /** A quotient would settle everything, so it gets another time slice for each that a game has used up. */
    private Supplier<Inquiry.Pair> pairs(int side, Effort effort) {
        return () -> {
            if (effort.timeouts() > timeoutsSeen) prepare(effort);
            return pair(side);
        };
    }

    private Inquiry.Pair pair(int side) {
        return side == 0 ? requireNonNull(pair) : requireNonNull(pair).swapped();
    }

    /** Plays on the quotient as soon as it can be listed, and until then on the systems' own diagrams. */
    private void prepare(Effort effort) {
        if (reduced) return;
        Optional<Lts> left = operands.get(0).equivalent(spectrum, effort);
        Optional<Lts> right = left.isEmpty() ? left : operands.get(1).equivalent(spectrum, effort);
        reduced = right.isPresent();
        timeoutsSeen = effort.timeouts();
        statistics.put("engine", reduced && choice != EngineChoice.SYMBOLIC ? "explicit" : "symbolic");
        statistics.put("leftStates", operands.get(0).states());
        statistics.put("rightStates", operands.get(1).states());
        if (reduced) {

            pair = onQuotient(
                    left.orElseThrow().reachable(), right.orElseThrow().reachable());
        } else if (pair == null) {

            pair = symbolic(DiagramSystem.of(
                    operands.stream().map(operand -> operand.view).toList(), limits));
        }
    }

    private Inquiry.Pair onQuotient(Lts left, Lts right) {
        Lts both = left.plus(right);
        Bisimilarity reduction = Bisimilarity.soundFor(spectrum);
        int[] classes = reduction.classes(both, limits);
        Lts quotient = reduction.quotient(both, classes);
        statistics.put("quotientStates", BigInteger.valueOf(quotient.states()));
        int p = classes[left.initial()];
        int q = classes[left.states() + right.initial()];
        if (choice == EngineChoice.SYMBOLIC && p != q) return symbolic(DiagramSystem.of(quotient, p, q, limits));
        return new Inquiry.Pair(new ExplicitEngine(quotient, limits), p, q);
    }

    private static Inquiry.Pair symbolic(DiagramSystem system) {
        SymbolicEngine engine = new SymbolicEngine(system);
        return new Inquiry.Pair(engine, engine.initial(0), engine.initial(1));
    }

    private String status(List<Inquiry> asked) {
        List<Notion> open =
                asked.stream().flatMap(inquiry -> inquiry.undecided().stream()).toList();
        int all = asked.size() * notions.size();
        return (all - open.size()) + " of " + all + " preorders settled; open: "
                + open.stream().map(Notion::name).distinct().collect(Collectors.joining(", "));
    }
}
