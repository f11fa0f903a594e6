package org.emucalc.spectroscopy.explicit;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.emucalc.spectroscopy.game.Context;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.game.Position;
import org.emucalc.spectroscopy.game.Rules;
import org.emucalc.spectroscopy.game.SinglePosition;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.symbolic.limit.Limits;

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

    private final Rules rules;
    private final ListedSpace space;
    private final Budgets budgets;
    private final SequenceTable contexts = new SequenceTable();
    private final SequenceTable positions = new SequenceTable();
    private final int[] key = new int[4];
    private final IntArrayList reachedWith = new IntArrayList();
    private final IntArrayList exploredWith = new IntArrayList();
    private final IntArrayFIFOQueue pending = new IntArrayFIFOQueue();
    private final List<Position> successors = new ArrayList<>();
    private final IntArrayList successorUpdates = new IntArrayList();

    GameGraph(Engine.Task task, ListedSpace space, Budgets budgets, Limits limits) {
        rules = task.rules();
        this.space = space;
        this.budgets = budgets;
        reach(task.start(), budgets.number(task.budget()));
        int volume = space.volume();
        while (!pending.isEmpty()
                && (long) size() + (space.volume() - volume) / MEMBERS_PER_POSITION <= task.allowance()) {
            limits.check();
            expand(pending.dequeueInt());
        }
    }

    int size() {
        return positions.size();
    }

    boolean isComplete() {
        return pending.isEmpty();
    }

    /** The number of a position, or -1. */
    int find(Position position) {
        return positions.find(pack(position));
    }

    Price exploredWith(int position) {
        return budgets.price(exploredWith.getInt(position));
    }

    private void expand(int number) {
        int budget = reachedWith.getInt(number);
        exploredWith.set(number, budget);
        Position position = unpack(number);
        boolean defender = position.context().kind().isDefender();
        if (position.isHopeless(space) || !collectSuccessors(position, budget, defender)) return;
        conjunctive.set(number, defender);
        firstEdge.set(number, targets.size());
        for (int i = 0; i < successors.size(); i++) {
            targets.add(reach(successors.get(i), budgets.apply(successorUpdates.getInt(i), budget)));
            updates.add(successorUpdates.getInt(i));
        }
        endEdge.set(number, targets.size());
    }

    /** Lists the moves worth following. Returns false if one lets the defender win at once, so that none is. */
    private boolean collectSuccessors(Position position, int budget, boolean defender) {
        successors.clear();
        successorUpdates.clear();
        List<Position> next = new ArrayList<>();
        for (Move move : SinglePosition.moves(rules, space, position, budgets.price(budget))) {
            int update = budgets.number(move.update());
            boolean affordable = budgets.apply(update, budget) != Budgets.UNAFFORDABLE;
            next.clear();
            SinglePosition.follow(space, position, move, next::add);
            for (Position target : next) {
                if (affordable && !target.isHopeless(space)) {
                    successors.add(target);
                    successorUpdates.add(update);
                } else if (defender) {
                    return false;
                }
            }
        }
        return true;
    }

    private int reach(Position position, int budget) {
        int number = positions.intern(pack(position));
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

    private int[] pack(Position position) {
        Context context = position.context();
        key[0] = context.kind().code();
        key[1] = context.set();
        key[2] = context.rest();
        key[3] = context.action();
        key[0] = contexts.intern(key);
        key[1] = position.p();
        key[2] = position.q();
        key[3] = position.r();
        return key;
    }

    private Position unpack(int number) {
        int c = positions.get(number, 0);
        Context context =
                new Context(Kind.of(contexts.get(c, 0)), contexts.get(c, 1), contexts.get(c, 2), contexts.get(c, 3));
        return new Position(context, positions.get(number, 1), positions.get(number, 2), positions.get(number, 3));
    }
}
