package org.emucalc.spectroscopy.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.emucalc.spectroscopy.game.Context;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.GamePosition;
import org.emucalc.spectroscopy.game.GameRules;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.game.SinglePosition;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** The part of a game that a budget reaches, listed breadth first. Positions are numbers, and 0 is the start. */
final class GameGraph {
    /** Sets count towards the allowance too: this many members as one position. */
    private static final int MEMBERS_PER_POSITION = 32;

    private static final int UNEXPLORED = -1;

    /** The edges of position u are those from {@code firstEdge[u]} up to {@code endEdge[u]}. */
    final IntArrayList firstEdge = new IntArrayList();

    final IntArrayList endEdge = new IntArrayList();
    final IntArrayList targets = new IntArrayList();
    final IntArrayList updates = new IntArrayList();

    /** The defender's positions that the attacker wins if it wins all their edges. At any other, one edge will do. */
    final BitSet conjunctive = new BitSet();

    private final GameRules rules;
    private final ListedSpace space;
    private final Budgets budgets;
    private final SequenceTable contexts = new SequenceTable();
    private final SequenceTable positions = new SequenceTable();
    private final int[] key = new int[4];
    private final IntArrayList reachedWith = new IntArrayList();
    private final IntArrayList exploredWith = new IntArrayList();
    private final IntArrayFIFOQueue pending = new IntArrayFIFOQueue();
    private final List<GamePosition> successors = new ArrayList<>();
    private final IntArrayList successorUpdates = new IntArrayList();

    private final @Nullable Dominance dominance;
    private final Antichains antichains;

    GameGraph(GameEngine.Task task, ListedSpace space, Budgets budgets, @Nullable Dominance dominance, Limits limits) {
        this.dominance = dominance;
        antichains = new Antichains(space);
        rules = task.rules();
        this.space = space;
        this.budgets = budgets;
        reach(task.start(), task.verdictOnly() && !rules.isOnPairs(), budgets.number(task.budget()));
        int volume = space.volume();
        while (!pending.isEmpty()
                && (long) size() + (space.volume() - volume) / MEMBERS_PER_POSITION <= task.allowance()) {
            limits.check();
            int before = space.volume();
            expand(pending.dequeueInt());
            limits.spend(1L + successors.size() + (space.volume() - before) / MEMBERS_PER_POSITION);
        }
    }

    int size() {
        return positions.size();
    }

    boolean isComplete() {
        return pending.isEmpty();
    }

    /** The number of a position, or -1. On the main line it has another, since some of its moves are left out there. */
    int find(GamePosition position, boolean onMainLine) {
        return positions.find(pack(position, onMainLine));
    }

    Price exploredWith(int position) {
        return budgets.price(exploredWith.getInt(position));
    }

    private void expand(int number) {
        int budget = reachedWith.getInt(number);
        exploredWith.set(number, budget);
        GamePosition position = unpack(number);
        boolean defender = position.context().kind().isDefender();
        boolean onMainLine = contexts.get(positions.get(number, 0), 0) < 0;
        if (isLost(position, budget) || !collectSuccessors(position, budget, onMainLine)) return;
        conjunctive.set(number, defender);
        firstEdge.set(number, targets.size());
        for (int i = 0; i < successors.size(); i++) {
            GamePosition next = successors.get(i);
            targets.add(reach(
                    next,
                    onMainLine && !next.context().kind().hasQ(),
                    budgets.apply(successorUpdates.getInt(i), budget)));
            updates.add(successorUpdates.getInt(i));
        }
        endEdge.set(number, targets.size());
    }

    /** Lists the moves worth following. Returns false if one lets the defender win at once, so that none is. */
    private boolean collectSuccessors(GamePosition position, int budget, boolean onMainLine) {
        boolean defender = position.context().kind().isDefender();
        successors.clear();
        successorUpdates.clear();
        List<GamePosition> next = new ArrayList<>();
        for (Move move : SinglePosition.moves(rules, space, position, budgets.price(budget))) {
            int update = budgets.number(move.update());
            int left = budgets.apply(update, budget);
            next.clear();
            SinglePosition.follow(space, position, move, next::add);
            for (GamePosition target : next) {
                if (left != Budgets.UNAFFORDABLE && !isLost(target, left) && (!onMainLine || isNeeded(target, left))) {
                    successors.add(target);
                    successorUpdates.add(update);
                } else if (defender) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isLost(GamePosition position, int budget) {
        return position.isHopeless(space) || (dominance != null && dominance.defends(position, budgets.price(budget)));
    }

    private boolean isNeeded(GamePosition position, int budget) {
        Kind kind = position.context().kind();
        return (kind != Kind.ATTACK && kind != Kind.DELAYED) || antichains.admit(position, budgets.price(budget));
    }

    private int reach(GamePosition position, boolean onMainLine, int budget) {
        int number = positions.intern(pack(position, onMainLine));
        if (number == reachedWith.size()) {
            reachedWith.add(budget);
            exploredWith.add(UNEXPLORED);
            firstEdge.add(0);
            endEdge.add(0);
            pending.enqueue(number);
            return number;
        }
        int before = reachedWith.set(number, budgets.sup(reachedWith.getInt(number), budget));
        if (before == exploredWith.getInt(number) && before != reachedWith.getInt(number)) pending.enqueue(number);
        return number;
    }

    private int[] pack(GamePosition position, boolean onMainLine) {
        Context context = position.context();
        key[0] = onMainLine ? ~context.kind().code() : context.kind().code();
        key[1] = context.set();
        key[2] = context.rest();
        key[3] = context.action();
        key[0] = contexts.intern(key);
        key[1] = position.p();
        key[2] = position.q();
        key[3] = position.r();
        return key;
    }

    private GamePosition unpack(int number) {
        int c = positions.get(number, 0);
        int code = contexts.get(c, 0);
        Context context =
                new Context(Kind.of(Math.max(code, ~code)), contexts.get(c, 1), contexts.get(c, 2), contexts.get(c, 3));
        return new GamePosition(context, positions.get(number, 1), positions.get(number, 2), positions.get(number, 3));
    }
}
