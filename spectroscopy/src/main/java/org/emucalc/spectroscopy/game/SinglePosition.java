package org.emucalc.spectroscopy.game;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.lts.Alphabet;

/** Collects the moves that rules give to one position. */
public final class SinglePosition implements Positions {
    private final Space space;
    private final GamePosition position;
    private final Price budget;
    private final List<Move> moves = new ArrayList<>();

    private SinglePosition(Space space, GamePosition position, Price budget) {
        this.space = space;
        this.position = position;
        this.budget = budget;
    }

    public static List<Move> moves(GameRules rules, Space space, GamePosition position, Price budget) {
        SinglePosition single = new SinglePosition(space, position, budget);
        rules.expand(space, position.context(), single);
        return single.moves;
    }

    /** Hands {@code visitor} each position that a move leads to. */
    public static void follow(Space space, GamePosition from, Move move, Consumer<GamePosition> visitor) {
        Context to = move.target();
        switch (move.effect()) {
            case STAY -> visitor.accept(new GamePosition(to, from.p(), from.q(), from.r()));
            case SWAP -> visitor.accept(new GamePosition(to, from.q(), from.p(), from.r()));
            case RESUME -> visitor.accept(new GamePosition(to, from.r(), from.q(), 0));
            case STEP, SILENT_STEP -> {
                for (int p : space.successors(from.p(), move.argument())) {
                    if (move.effect() == Move.Effect.STEP || p != from.p()) {
                        visitor.accept(new GamePosition(to, p, from.q(), from.r()));
                    }
                }
            }
            case FORK -> {
                for (int r : space.successors(from.p(), move.argument())) {
                    visitor.accept(new GamePosition(to, from.p(), from.q(), r));
                }
            }
            case PICK, REPLY, DRIFT -> {
                for (int q : choices(space, from, move)) {
                    if (move.effect() != Move.Effect.DRIFT || q != from.q()) {
                        visitor.accept(new GamePosition(to, from.p(), q, from.r()));
                    }
                }
            }
        }
    }

    /** The states that a move of the defender offers as the next q. */
    private static int[] choices(Space space, GamePosition from, Move move) {
        if (move.effect() == Move.Effect.PICK) return space.members(move.argument());
        return move.effect() == Move.Effect.DRIFT && space.driftsInOneMove()
                ? space.members(space.closure(space.singleton(from.q())))
                : space.successors(from.q(), move.argument());
    }

    @Override
    public Price budget() {
        return budget;
    }

    @Override
    public int[] actions() {
        return space.actions(position.p());
    }

    @Override
    public void whereActions(IntPredicate test, Consumer<Positions> body) {
        for (int action : actions()) {
            if (!test.test(action)) return;
        }
        body.accept(this);
    }

    @Override
    public void whereStable(boolean ofP, Consumer<Positions> body) {
        if (!space.enables(ofP ? position.p() : position.q(), Alphabet.SILENT)) body.accept(this);
    }

    /** On diagrams the moves must be all that a set of positions around this one has got. */
    @Override
    public boolean mayDrift() {
        return !space.isListed() || space.enables(position.q(), Alphabet.SILENT);
    }

    @Override
    public void byMenu(ObjIntConsumer<Positions> body) {
        body.accept(this, position.p());
    }

    @Override
    public void byState(boolean ofP, ObjIntConsumer<Positions> body) {
        body.accept(this, space.singleton(ofP ? position.p() : position.q()));
    }

    @Override
    public void add(Move move) {
        moves.add(move);
    }
}
