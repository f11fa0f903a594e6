package org.emucalc.mucalc.solve;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.emucalc.mucalc.engine.diagram.Plan;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;

/**
 * Runs a rival beside the first plan, and takes the first verdict. Two plans often differ tenfold, either way, which is
 * more than a second thread gains inside one recursion.
 */
final class Race {
    /** Until then the JIT compiler has better use for the second core. */
    private static final long HEAD_START_MILLIS = 1000;

    private static final long STACK_BYTES = 512L << 20;

    private Race() {}

    /** The verdict of the plan, or of the rival if that is there sooner. The rival has one of the threads while it runs. */
    static Verdict between(Game game, Plan plan, Function<Settings, Optional<Verdict>> rival, Settings settings) {
        long memory = settings.limits().memory();
        Limits own = settings.limits().branch().withMemory(memory / 2);
        Limits other = settings.limits().branch().withMemory(memory / 2);
        CountDownLatch start = new CountDownLatch(1);
        FutureTask<Optional<Verdict>> task = new FutureTask<>(() -> {
            if (start.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS)) other.check();
            Optional<Verdict> verdict = rival.apply(new Settings(other, iterate -> {}, null, false, () -> 1))
                    .filter(found -> found.credit().isPresent());
            if (verdict.isPresent()) own.cancel();
            return verdict;
        });
        Thread thread = new Thread(null, task, "emu-rival", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            Verdict verdict = InitialRun.verdict(
                    game, plan, settings.with(own, () -> settings.threads().getAsInt() - (task.isDone() ? 0 : 1)));
            if (verdict.credit().isPresent()) return verdict;
            start.countDown();
            boolean cramped = verdict.limit().orElseThrow().kind() == LimitException.Kind.MEMORY;
            return result(task).orElseGet(() -> cramped ? InitialRun.verdict(game, plan, settings) : verdict);
        } finally {
            other.cancel();
            start.countDown();
        }
    }

    private static Optional<Verdict> result(FutureTask<Optional<Verdict>> rival) {
        try {
            return rival.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof LimitException
                    || e.getCause() instanceof ArithmeticException
                    || e.getCause() instanceof OutOfMemoryError) {
                return Optional.empty();
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
