package org.emucalc.mucalc.solve;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/**
 * Runs two plans side by side, and takes the first verdict. Their times often differ tenfold, either way, which is more
 * than a second thread gains inside one recursion.
 */
final class Race {
    /** Until then the JIT compiler has better use for the second core. */
    private static final long HEAD_START_MILLIS = 1000;

    private static final long STACK_BYTES = 512L << 20;

    private Race() {}

    static Verdict between(Game game, Plan first, Plan second, Settings settings) {
        long memory = settings.limits().memory();
        Limits own = settings.limits().branch().withMemory(memory / 2);
        Limits other = settings.limits().branch().withMemory(memory / 2);
        int threads = settings.threads() / 2;
        CountDownLatch start = new CountDownLatch(1);
        FutureTask<Verdict> rival = new FutureTask<>(() -> {
            if (start.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS)) other.check();
            Verdict verdict =
                    InitialRun.verdict(game, second, new Settings(other, iterate -> {}, null, false, threads));
            if (verdict.credit().isPresent()) own.cancel();
            return verdict;
        });
        Thread thread = new Thread(null, rival, "emu-rival", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            Verdict verdict = InitialRun.verdict(game, first, settings.with(own, settings.threads() - threads));
            if (verdict.credit().isPresent()) return verdict;
            start.countDown();
            Verdict theirs = result(rival).orElse(verdict);
            if (theirs.credit().isPresent()) return theirs;
            boolean cramped = verdict.limit().orElseThrow().kind() == LimitException.Kind.MEMORY;
            return cramped ? InitialRun.verdict(game, first, settings) : verdict;
        } finally {
            other.cancel();
            start.countDown();
        }
    }

    /** None if the rival never started, or met an overflow that the caller will hear of from the first plan. */
    private static Optional<Verdict> result(FutureTask<Verdict> rival) {
        try {
            return Optional.of(rival.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof LimitException || e.getCause() instanceof ArithmeticException) {
                return Optional.empty();
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
