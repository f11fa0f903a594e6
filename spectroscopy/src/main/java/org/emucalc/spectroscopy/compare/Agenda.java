package org.emucalc.spectroscopy.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Rules;
import org.emucalc.spectroscopy.logic.Notion;

/** Which games one direction of a comparison plays in a round, and in what order. */
final class Agenda {
    private final Inquiry inquiry;
    private final Findings findings;
    private final Supplier<Inquiry.Pair> pair;
    private final Effort effort;

    /** The notions whose games ran out of time in this round. They will go on, and may settle all below them. */
    private final List<Notion> suspended = new ArrayList<>();

    /** Each try asks for the pair anew, since that may have moved to another engine. */
    Agenda(Inquiry inquiry, Supplier<Inquiry.Pair> pair, Effort effort) {
        this.inquiry = inquiry;
        this.pair = pair;
        this.effort = effort;
        findings = inquiry.findings;
    }

    /** The tries of the round. Each does nothing if earlier ones have settled its notions. */
    List<Runnable> tries() {
        List<Runnable> tries = new ArrayList<>();
        Engine engine = pair.get().engine();
        // On small systems two games settle everything.
        for (boolean onPairs : effort.isFirst() && engine.sharesGames() ? List.of(true, false) : List.<Boolean>of()) {
            tries.add(() -> {
                if (!findings.areComplete()) inquiry.play(pair.get(), open(onPairs), effort);
            });
        }
        if (engine.isBoundedByAllowance()) {
            for (Notion notion : findings.asked) tries.add(attempt(notion, inquiry::play));
        } else {
            addForDiagrams(tries);
        }
        tries.add(() -> open(false)
                .forEach(notion -> attempt(notion, inquiry::shortcuts).run()));
        return tries;
    }

    /**
     * On diagrams a refutation is quick and a proof slow. So the games on pairs go from the finest notion down, and
     * only the finest that hold are proved. Sets grow with the notion, so their games go up.
     */
    private void addForDiagrams(List<Runnable> tries) {
        tries.add(() -> {
            if (!findings.areComplete()) inquiry.copy(pair.get(), effort.brief());
        });
        List<Notion> finestFirst = new ArrayList<>(findings.asked);
        Collections.reverse(finestFirst);
        for (Notion notion : finestFirst) {
            if (isOnPairs(notion)) tries.add(attempt(notion, inquiry::play));
        }
        for (Notion notion : finestFirst) tries.add(attempt(notion, inquiry::commit));
        for (Notion notion : findings.asked) {
            if (!isOnPairs(notion)) tries.add(attempt(notion, inquiry::playOnSets));
        }
    }

    /** Settles what it can of the coarsest notions in a short time, so that a hard game does not starve them. */
    private void catchUp(Inquiry.Pair states) {
        // Pairs and sets are hard for different reasons, so each kind of game goes on until one of its own is.
        Effort onPairs = effort.brief();
        Effort onSets = effort.brief();
        long end = System.nanoTime() + effort.slice().toNanos() / 2;
        for (Notion notion : findings.asked) {
            if (System.nanoTime() - end > 0) return;
            boolean isNew = !suspended.contains(notion);
            if (isNew && findings.isOpen(notion) && onPairs.timeouts() == 0) inquiry.commit(states, notion, onPairs);
            Effort brief = isOnPairs(notion) ? onPairs : onSets;
            if ((isNew || !isOnPairs(notion)) && findings.isOpen(notion) && brief.timeouts() == 0) {
                inquiry.play(states, notion, brief);
            }
        }
    }

    private Runnable attempt(Notion notion, Inquiry.Try action) {
        return () -> {
            if (!findings.isOpen(notion) || suspended.stream().anyMatch(finer -> finer.implies(notion))) return;
            Inquiry.Pair states = pair.get();
            int timeouts = effort.timeouts();
            action.make(states, notion, effort);
            if (effort.timeouts() == timeouts) return;
            suspended.add(notion);
            if (suspended.size() == 1) catchUp(states);
        };
    }

    private List<Notion> open(boolean onPairs) {
        return findings.asked.stream()
                .filter(notion -> findings.isOpen(notion) && isOnPairs(notion) == onPairs)
                .toList();
    }

    private static boolean isOnPairs(Notion notion) {
        return Rules.pairBudget(notion).isPresent();
    }
}
