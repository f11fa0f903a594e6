package org.emucalc.mucalc.extract;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.emucalc.mucalc.engine.array.Credits;
import org.emucalc.mucalc.engine.listing.ListedGame;
import org.emucalc.mucalc.engine.listing.Moves;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** Finds moves of a listed game, by going through those of one state. Of several it takes the one that diagrams would. */
public final class ListedChooser implements Chooser<Credits> {
    private final ListedGame game;

    public ListedChooser(ListedGame game) {
        this.game = game;
    }

    @Override
    public Optional<Assignment> answer(Position from, Assignment input, Ranking.Branch<Credits> branch) {
        Moves round = round(from);
        for (Variable variable : round.picked(Player.ENV)) {
            round.variable(variable.next())
                    .setIndex(variable.type()
                            .index(input.get(variable))
                            .orElseThrow()
                            .longValue());
        }
        List<Variable> own = new ArrayList<>(game.game().variables());
        own.removeAll(input.variables());
        long[] least = null;
        for (boolean answer = round.firstAnswer(); answer; answer = round.nextAnswer()) {
            if (takes(from, round, branch)) least = lesser(least, round, own);
        }
        if (least == null) return Optional.empty();
        Assignment answer = assignment(own, least);
        List<Variable> all = game.game().variables();
        return Optional.of(new Assignment(
                all,
                all.stream()
                        .map(variable -> (own.contains(variable) ? answer : input).get(variable))
                        .toList()));
    }

    @Override
    public Optional<Assignment> challenge(Position from, List<Ranking.Branch<Credits>> branches) {
        Moves round = round(from);
        boolean picksAll = from.state() == null && game.game().start().isPresent();
        List<Variable> own = picksAll
                ? game.game().variables()
                : game.game().side(Player.ENV).variables();
        long[] least = null;
        for (boolean input = round.inputs.first(); input; input = round.inputs.next()) {
            boolean answer = round.firstAnswer();
            while (answer && branches.stream().noneMatch(branch -> takes(from, round, branch))) {
                answer = round.nextAnswer();
            }
            if (!answer) least = lesser(least, round, own);
        }
        return Optional.ofNullable(least).map(indices -> assignment(own, indices));
    }

    private Moves round(Position from) {
        Assignment state = from.state();
        if (state == null) return game.first();
        int number = game.number(state);
        if (number < 0) throw new IllegalArgumentException("no play gets to " + state);
        game.load(number);
        return game.later();
    }

    private boolean takes(Position from, Moves round, Ranking.Branch<Credits> branch) {
        long then = branch.then().at(game.classOf(game.target(round)));
        if (then == Lattice.BOTTOM || !round.compile(branch.guard()).holds()) return false;
        return game.algebra()
                .energies()
                .credit(from.state() == null ? then : game.before(then))
                .within(from.energy())
                .isPresent();
    }

    /** The present values of some variables, or others if those come first. */
    private static long[] lesser(long @Nullable [] others, Moves round, List<Variable> variables) {
        long[] present = variables.stream().mapToLong(round::index).toArray();
        return others != null && Arrays.compare(others, present) <= 0 ? others : present;
    }

    private static Assignment assignment(List<Variable> variables, long[] indices) {
        return new Assignment(
                variables,
                IntStream.range(0, indices.length)
                        .mapToObj(i -> variables.get(i).type().value(BigInteger.valueOf(indices[i])))
                        .toList());
    }
}
