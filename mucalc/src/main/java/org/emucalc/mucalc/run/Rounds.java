package org.emucalc.mucalc.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.game.Credit;

/** Tells, as progress, the round that each running fixpoint is in. */
public final class Rounds implements Settings.Observer {
    private record Round(Subformula fixpoint, long number) {
        @Override
        public String toString() {
            return (fixpoint.isLeast() ? "mu " : "nu ") + fixpoint.name + " round " + number;
        }
    }

    private final Consumer<Supplier<String>> progress;
    /** Each attempt of a portfolio has a thread of its own. */
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<List<Round>> attempts = new ThreadLocal<>();

    public Rounds(Consumer<Supplier<String>> progress) {
        this.progress = progress;
    }

    @Override
    public void iterate(Subformula fixpoint, int depth, long round, Supplier<SortedMap<Credit, BigInteger>> credits) {
        if (attempts.get() == null) attempts.set(new ArrayList<>());
        List<Round> running = attempts.get();
        running.subList(Math.min(depth, running.size()), running.size()).clear();
        running.add(new Round(fixpoint, round));
        List<Round> now = List.copyOf(running);
        progress.accept(() -> now.stream().map(Round::toString).collect(Collectors.joining(", ")));
    }
}
