package org.emucalc.symbolic.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioTest {
    @Test
    void anAttemptThatCountsItsWorkInAdvanceWaitsForTheOthersEvenIfACoreIsFree() {
        AtomicBoolean wentOn = new AtomicBoolean();
        Attempt<String> slow = new Coroutine<>(limits -> {
            limits.spend(5000);
            wentOn.set(true);
            return "slow";
        });
        Attempt<String> quick = new Coroutine<>(limits -> {
            for (int step = 0; step < 4000; step++) limits.spend(1);
            return "quick";
        });
        String answer = new Portfolio<String>(1, 1)
                .add(slow, Limits.none(), 0)
                .add(quick, Limits.none(), 0)
                .threads(2)
                .takingAny(true)
                .run();
        assertThat(answer).isEqualTo("quick");
        assertThat(wentOn).isFalse();
    }

    private final AtomicInteger unfinished = new AtomicInteger();

    /** Answers with its name after so much work, or drops out then if that is negative. */
    private Attempt<Integer> taking(long work, int name) {
        return new Coroutine<>(limits -> {
            unfinished.incrementAndGet();
            try {
                for (long i = 0; i < Math.abs(work); i++) {
                    limits.check();
                    limits.spend(1);
                }
                if (work < 0) throw new LimitException(LimitException.Kind.MEMORY, "attempt " + name);
                return name;
            } finally {
                unfinished.decrementAndGet();
            }
        });
    }

    @Test
    void theEarliestTurnWithAnAnswerWinsOnAnyNumberOfThreads() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            long[] work = random.longs(4, -100, 200).toArray();
            int[] joins = random.ints(4, 0, 4).toArray();
            work[3] = Math.abs(work[3]);
            int expected = IntStream.range(0, 4)
                    .filter(i -> work[i] >= 0)
                    .boxed()
                    .min(Comparator.comparingLong(i -> joins[i] + work[i] / 10))
                    .orElseThrow();
            for (int threads = 1; threads <= 4; threads++) {
                Portfolio<Integer> portfolio = new Portfolio<Integer>(10, 1).threads(threads);
                for (int i = 0; i < 4; i++) portfolio.add(taking(work[i], i), Limits.none(), joins[i]);
                assertThat(portfolio.run())
                        .as("seed %d, %d threads", seed, threads)
                        .isEqualTo(expected);
                assertThat(unfinished).hasValue(0);
            }
        }
    }

    @Test
    void allowancesGrowFromRoundToRound() {
        List<Long> given = new ArrayList<>();
        Attempt<String> restarting = allowance -> {
            given.add(allowance.work());
            return allowance.run(limits -> {
                limits.spend(100);
                return "done";
            });
        };
        assertThat(new Portfolio<String>(3, 4).add(restarting, Limits.none(), 0).run())
                .isEqualTo("done");
        assertThat(given).containsExactly(3L, 12L, 48L, 192L);
    }

    @Test
    void ifAllDropOutTheFirstSaysWhy() {
        Portfolio<Integer> portfolio = new Portfolio<Integer>(10, 1)
                .add(taking(-50, 0), Limits.none(), 0)
                .add(taking(-5, 1), Limits.none(), 0);
        assertThatThrownBy(portfolio::run).hasMessage("attempt 0");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theDeadlineEndsAllAttempts(int threads) {
        Limits limits = Limits.none().withTimeout(Duration.ofMillis(50));
        Portfolio<Integer> portfolio = new Portfolio<Integer>(1000, 1)
                .threads(threads)
                .add(taking(Long.MAX_VALUE, 0), limits, 0)
                .add(taking(Long.MAX_VALUE, 1), limits, 0);
        assertThatThrownBy(portfolio::run)
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.kind()).isEqualTo(LimitException.Kind.TIMEOUT));
        assertThat(unfinished).hasValue(0);
    }

    @Test
    void anInnerAllowanceDoesNotHideThatTheOuterIsUsedUp() {
        Optional<Optional<String>> outer = new Allowance(5, Limits.none())
                .run(limits -> new Allowance(50, limits).run(inner -> {
                    inner.spend(10);
                    return "done";
                }));
        assertThat(outer).isEmpty();
    }
}
