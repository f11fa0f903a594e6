package org.emucalc.spectroscopy.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/** One run of a comparison, in rounds of growing effort, in which the directions take turns. */
final class Comparing {
    private final List<Notion> notions;
    private final Spectrum spectrum;
    private final EngineChoice choice;
    private final Limits limits;
    private final List<Operand> operands = new ArrayList<>();
    private final List<Inquiry> inquiries;
    private final Inquiry.Tally tally = new Inquiry.Tally();
    private final Map<String, Object> statistics = new LinkedHashMap<>();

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
            boolean listed = operands.stream().allMatch(Operand::isListed) && choice != EngineChoice.SYMBOLIC;
            statistics.put("engine", listed ? "explicit" : "symbolic");
            statistics.put("leftStates", operands.get(0).states());
            statistics.put("rightStates", operands.get(1).states());
            Stage stage = new Stage(operands, spectrum, choice, limits, statistics);
            Effort effort = new Effort(limits);
            while (!asked.stream().allMatch(inquiry -> inquiry.findings.areComplete())) {
                stage.prepare(effort);
                progress.accept(status(asked));
                int moves = stage.moves();
                round(asked, stage, effort);
                // Another engine gets the same effort, and may find easy what was too much for the last.
                if (stage.moves() == moves) {
                    effort.increase();
                } else {
                    asked.forEach(inquiry -> inquiry.findings.reconsider());
                }
            }
            limit = asked.stream()
                    .flatMap(inquiry -> inquiry.findings.obstacle().stream())
                    .findFirst()
                    .orElse(null);
            progress.accept("solving the full game");
            for (int side = 0; exact && limit == null && side < directions; side++) {
                asked.get(side).exact(pair(stage, side, effort), limits);
            }
        } catch (LimitException e) {
            limit = e;
        } catch (OutOfMemoryError e) {
            limit = LimitException.outOfMemory();
        }
        statistics.put("games", tally.games);
        statistics.put("positions", tally.positions);
        return new Comparison(
                notions,
                inquiries.stream().map(inquiry -> inquiry.findings.result()).toList(),
                limit,
                statistics);
    }

    /** Ends early if the games move to another engine. */
    private void round(List<Inquiry> asked, Stage stage, Effort effort) {
        int moves = stage.moves();
        List<Deque<Runnable>> tries = new ArrayList<>();
        for (int side : IntStream.range(0, asked.size()).toArray()) {
            tries.add(new ArrayDeque<>(new Agenda(asked.get(side), () -> pair(stage, side, effort), effort).tries()));
        }
        // The directions take turns, but one that has run out of time more often waits for the other.
        int[] timeouts = new int[asked.size()];
        Comparator<Integer> fair = Comparator.<Integer>comparingInt(side -> timeouts[side])
                .thenComparingInt(side -> -tries.get(side).size());
        for (int turn = 0; tries.stream().anyMatch(own -> !own.isEmpty()); turn++) {
            int side = IntStream.range(0, asked.size())
                    .boxed()
                    .filter(each -> !tries.get(each).isEmpty())
                    .min(fair)
                    .orElseThrow();
            int before = effort.timeouts();
            tries.get(side).remove().run();
            timeouts[side] += effort.timeouts() - before;
            if (turn >= 2 * asked.size()) asked.get(side).findings.learnFrom(inquiries.get(1 - side).findings);
            if (stage.moves() != moves) return;
        }
        if (asked.stream().allMatch(inquiry -> inquiry.findings.undecided().isEmpty())) return;
        if (stage.isOverdue(effort)
                || asked.stream()
                        .anyMatch(inquiry -> inquiry.findings.obstacle().isPresent())) {
            stage.tryOtherWays(effort);
        }
    }

    private static Inquiry.Pair pair(Stage stage, int side, Effort effort) {
        return side == 0 ? stage.pair(effort) : stage.pair(effort).swapped();
    }

    private String status(List<Inquiry> asked) {
        List<Notion> open = asked.stream()
                .flatMap(inquiry -> inquiry.findings.undecided().stream())
                .toList();
        int all = asked.size() * notions.size();
        return (all - open.size()) + " of " + all + " preorders settled; open: "
                + open.stream().map(Notion::name).distinct().collect(Collectors.joining(", "));
    }
}
