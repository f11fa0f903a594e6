package org.emucalc.cli.game;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.emucalc.cli.job.Progress;
import org.emucalc.mucalc.solve.Iterate;

/** Shows as progress the round that each running fixpoint is in. */
final class Rounds implements Consumer<Iterate> {
    private final Progress progress;
    private final List<Iterate> running = new ArrayList<>();

    Rounds(Progress progress) {
        this.progress = progress;
    }

    @Override
    public void accept(Iterate iterate) {
        running.subList(Math.min(iterate.depth(), running.size()), running.size())
                .clear();
        running.add(iterate);
        List<Iterate> now = List.copyOf(running);
        progress.show(() ->
                now.stream().map(i -> i.fixpoint() + " round " + i.round()).collect(Collectors.joining(", ")));
    }
}
