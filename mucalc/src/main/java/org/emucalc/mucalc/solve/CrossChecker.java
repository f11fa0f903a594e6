package org.emucalc.mucalc.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.run.HasResult;
import org.emucalc.mucalc.run.SolvedGame;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.schedule.Allowance;
import org.emucalc.symbolic.schedule.Attempt;
import org.jspecify.annotations.Nullable;

/** Compares the engines on one game. Those on other libraries share the encoding of the diagrams, so all meet there. */
final class CrossChecker {
    /** Listing can go through inputs for ever in little memory. So it gets so many steps, and a multiple of the diagrams'. */
    private static final long LISTING_STEPS = 10_000_000;

    private final Solver solver;
    private final Game game;
    private final List<Engine> agreeing = new ArrayList<>();
    private final Map<Engine, String> disagreeing = new EnumMap<>(Engine.class);
    private final Map<Engine, String> skipped = new EnumMap<>(Engine.class);
    private @Nullable LimitException limit;
    private @Nullable SolvedGame<?> diagrams;
    private @Nullable SolvedGame<?> listed;
    private long diagramSteps;

    CrossChecker(Solver solver, Game game) {
        this.solver = solver;
        this.game = game;
    }

    CrossCheck run(Engine first) {
        Solution solution = solver.engine(first).solve(game);
        SolvedGame<?> solved = solved(solution);
        if (solved.isListed()) {
            listed = solved;
        } else {
            diagrams = solved;
        }
        agreeing.add(first);
        diagramSteps = solution.statistics().figures().getOrDefault("steps", 0L);
        for (Engine other : EnumSet.complementOf(EnumSet.of(first, Engine.AUTO))) {
            boolean isSame = game.graph().isPresent()
                    && EnumSet.of(first, other).equals(EnumSet.of(Engine.ADD, Engine.EXPLICIT));
            Optional<String> refusal =
                    isSame ? Optional.of("on a graph it runs the same code as " + first) : other.refusal(game);
            refusal.ifPresentOrElse(reason -> skipped.put(other, reason), () -> check(other));
        }
        return new CrossCheck(
                solution,
                List.copyOf(agreeing),
                Collections.unmodifiableMap(disagreeing),
                Collections.unmodifiableMap(skipped),
                Optional.ofNullable(limit));
    }

    private void check(Engine other) {
        try {
            disagreement(other).ifPresentOrElse(how -> disagreeing.put(other, how), () -> agreeing.add(other));
        } catch (LimitException e) {
            skipped.put(other, String.valueOf(e.getMessage()));
            // A game that is too large to list is one that listing does not apply to.
            if (other != Engine.EXPLICIT || !Attempt.isEndedBy(e)) limit = e;
        }
    }

    private Optional<String> disagreement(Engine other) {
        if (diagrams == null) {
            diagrams = solved(solver.unobserved().engine(Engine.ADD).solve(game));
        }
        if (other == Engine.ADD && listed != null) return listed.disagreement(diagrams);
        if (other != Engine.EXPLICIT || game.graph().isPresent()) {
            return diagrams.disagreement(other.backend(), solver.limits());
        }
        long steps = LISTING_STEPS + 8 * diagramSteps;
        Solution theirs = new Allowance(steps, solver.limits())
                .run(limits -> solver.unobserved().limits(limits).engine(other).solve(game))
                .orElseThrow(() -> new LimitException(LimitException.Kind.SIZE, "the game is too large to list"));
        return solved(theirs).disagreement(diagrams);
    }

    private static SolvedGame<?> solved(Solution solution) {
        return HasResult.result(solution.verdict).parts().get(0);
    }
}
