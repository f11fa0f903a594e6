package org.emucalc.mucalc.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private final GameFile file = GameFormat.GAME.read(
            Source.of("test", "sys x : 0..1000; for i in 0..255 { sys trans x' != i; } sys live x = 77;"));

    @Test
    void fewOfManyConstraintsTakeFewTrials() {
        Explanation explanation = Explanation.of(file, new Solver());
        assertThat(explanation.core().orElseThrow()).hasSize(2);
        assertThat(explanation.trials()).isLessThanOrEqualTo(2 + 2 * 8);
    }

    @Test
    void aLimitLeavesTheSmallestCoreSoFar() {
        Limits limits = Limits.none();
        AtomicInteger games = new AtomicInteger();
        Explanation explanation = Explanation.of(
                file,
                read -> {
                    if (games.incrementAndGet() == 6) limits.cancel();
                    return read.game();
                },
                new Solver().limits(limits),
                verdict -> {});
        assertThat(explanation.limit()).isPresent();
        assertThat(explanation.isMinimal()).isFalse();
        List<Constraint> core = explanation.core().orElseThrow();
        assertThat(core).hasSizeBetween(3, 129);
        List<Constraint> others = new ArrayList<>(file.constraints(Limits.none()));
        others.removeAll(core);
        GameFile reduced = file.without(others, Limits.none());
        assertThat(reduced.constraints(Limits.none())).isEqualTo(core);
        assertThat(new Solver().solve(reduced.game()).isRealizable()).isFalse();
    }
}
