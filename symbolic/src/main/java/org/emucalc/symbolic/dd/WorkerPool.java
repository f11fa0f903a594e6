package org.emucalc.symbolic.dd;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.emucalc.symbolic.dd.table.NodeTable;
import org.emucalc.symbolic.dd.table.OperationCache;
import org.jspecify.annotations.Nullable;

/**
 * The workers of one manager, and how they share an operation. Each keeps the branches that it has yet to follow to
 * itself, at no more cost than a few stores, and gives the oldest away when another is idle.
 *
 * <p>The client's thread is the first worker. The helpers' threads start when there has been enough work to pay for
 * them, and end by themselves when there is none.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding only helps when there are more threads than cores.
final class WorkerPool {
    private static final int SPINS = 2000;
    private static final long YIELDING_NANOS = 2_000_000;
    private static final long NAP_NANOS = 200_000;
    private static final long PATIENCE_NANOS = 500_000_000;
    private static final long STACK_BYTES = 16 << 20;

    /** A branch that was given away. */
    static final class Task {
        private static final int UNFINISHED = -1;

        final Object operation;
        final int left;
        final int right;
        private volatile int result = UNFINISHED;

        Task(Object operation, int left, int right) {
            this.operation = operation;
            this.left = left;
            this.right = right;
        }
    }

    final Worker first;

    private final NodeTable table;
    private final OperationCache cache;
    private final Runnable checkLimits;
    private final List<Worker> helpers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();

    /** Idle workers less waiting tasks. */
    private final AtomicInteger demand = new AtomicInteger();

    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Now and then the first worker runs {@code poll} and the others {@code checkLimits}; both may throw. */
    WorkerPool(NodeTable table, OperationCache cache, Runnable poll, Runnable checkLimits) {
        this.table = table;
        this.cache = cache;
        this.checkLimits = checkLimits;
        first = new Worker(table, cache, this, poll);
    }

    /** Has this many workers running. Only the client's thread may call this. */
    void muster(int workers) {
        for (int i = 0; i < workers - 1; i++) {
            if (i == helpers.size()) helpers.add(new Worker(table, cache, this, checkLimits));
            if (i < threads.size() && threads.get(i).isAlive()) continue;
            Worker helper = helpers.get(i);
            Thread thread = new Thread(null, () -> help(helper), "emu-worker", STACK_BYTES);
            thread.setDaemon(true);
            if (i < threads.size()) threads.remove(i);
            threads.add(i, thread);
            thread.start();
        }
        first.shares = workers > 1 && first.maxDepth == Worker.SHALLOW;
    }

    long steps() {
        long steps = first.steps();
        for (int i = 0; i < helpers.size(); i++) steps += helpers.get(i).steps();
        return steps;
    }

    /** Must precede any rearrangement of the table. */
    void releaseNodes() {
        first.releaseNodes();
        for (Worker helper : helpers) helper.releaseNodes();
    }

    boolean wantsWork() {
        return demand.get() > 0;
    }

    Task give(Object operation, int left, int right) {
        Task task = new Task(operation, left, right);
        unfinished.incrementAndGet();
        try {
            tasks.add(task);
        } catch (OutOfMemoryError e) {
            unfinished.decrementAndGet();
            throw e;
        }
        demand.decrementAndGet();
        return task;
    }

    /** The result of a task. Meanwhile the worker takes others, which were begun later and so cannot wait for it. */
    int await(Task task, Worker worker, int depth) {
        boolean available = depth < Worker.SHALLOW / 2;
        if (available) demand.incrementAndGet();
        try {
            for (int spins = 0; task.result == Task.UNFINISHED; spins++) {
                Task other = available ? tasks.poll() : tasks.remove(task) ? task : null;
                if (other != null) {
                    if (!available) demand.incrementAndGet();
                    perform(other, worker, depth + 1, available);
                    spins = 0;
                } else if (spins < SPINS) {
                    Thread.onSpinWait();
                } else {
                    checkLimits.run();
                    Thread.yield();
                }
                checkFailure();
            }
            return task.result;
        } finally {
            if (available) demand.decrementAndGet();
        }
    }

    /** Ends a worker's part of an operation that has failed elsewhere. */
    void checkFailure() {
        Throwable cause = failure.get();
        if (cause instanceof RuntimeException exception) throw exception;
        if (cause instanceof Error error) throw error;
    }

    /** Called by the first worker when an attempt has ended in {@code cause}; returns once no helper is at work. */
    void abandon(Throwable cause) {
        failure.compareAndSet(null, cause);
        while (unfinished.get() != 0) {
            if (tasks.poll() == null) {
                Thread.yield();
            } else {
                demand.incrementAndGet();
                unfinished.decrementAndGet();
            }
        }
        first.forget(0);
        failure.set(null);
    }

    private void help(Worker helper) {
        helper.shares = true;
        demand.incrementAndGet();
        long idleSince = 0;
        for (int spins = 0; ; spins++) {
            Task task = tasks.poll();
            if (task != null) {
                perform(task, helper, 0, true);
                spins = 0;
            } else if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                if (spins == SPINS) idleSince = System.nanoTime();
                long idle = System.nanoTime() - idleSince;
                if (idle > PATIENCE_NANOS) break;
                if (idle < YIELDING_NANOS) {
                    Thread.yield();
                } else {
                    LockSupport.parkNanos(NAP_NANOS);
                }
            }
        }
        demand.decrementAndGet();
    }

    private void perform(Task task, Worker worker, int depth, boolean idleAfterwards) {
        try {
            task.result = worker.perform(task.operation, task.left, task.right, depth);
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            worker.forget(depth);
        } finally {
            if (idleAfterwards) demand.incrementAndGet();
            unfinished.decrementAndGet();
        }
    }
}
