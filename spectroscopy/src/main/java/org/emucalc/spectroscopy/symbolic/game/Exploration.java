package org.emucalc.spectroscopy.symbolic.game;

import static org.emucalc.spectroscopy.symbolic.system.Registers.P;
import static org.emucalc.spectroscopy.symbolic.system.Registers.Q;
import static org.emucalc.spectroscopy.symbolic.system.Registers.R;
import static org.emucalc.spectroscopy.symbolic.system.Registers.now;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.game.Context;
import org.emucalc.spectroscopy.game.GameEngine;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.game.Positions;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.Registers;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.scope.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Finds the contexts of a game and the moves between them, breadth first. Only contexts are listed: the states of all
 * positions that share one are a single diagram. A context is listed apart for plays that have changed sides.
 *
 * <p>A pair game starts from all the pairs that it can meet, so its search is short. Those are closed under silent
 * steps, and stay so for q while only p moves. Each reply and each change of sides leads back to all of them.
 */
final class Exploration {
    /** A context's positions and moves. Each move has a guard: the condition under which the rules gave it. */
    static final class Node {
        final int number;
        final Context context;
        final Map<Move, Diagram> moves = new LinkedHashMap<>();

        /** Whether its owner may also move silently, which {@code moves} does not list. */
        boolean movesSilently;

        Diagram explored;
        Price exploredWith;
        private final boolean swapped;
        private Diagram reached;
        private Price reachedWith;
        private boolean queued;

        private Node(int number, Key key, Diagram none, Price budget) {
            this.number = number;
            context = key.context;
            swapped = key.swapped;
            explored = none;
            reached = none;
            exploredWith = budget;
            reachedWith = budget;
        }
    }

    /** What it means if the defender's reply leads out of the pairs that a game starts from. */
    enum Border {
        /** That cannot happen. */
        CLOSED,
        /** The defender has won, so only the attacker's wins count. */
        OPEN,
        /** Any further observation wins, so only the defender's wins count. For the strong pair game. */
        FENCED
    }

    record Start(Diagram positions, Border border) {}

    private record Key(Context context, boolean swapped) {}

    /** A context costs about as much as this many listed positions. */
    private static final int POSITIONS_PER_CONTEXT = 16;

    final boolean isFenced;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Key, Node> byKey = new HashMap<>();
    private final GameEngine.Task task;
    private final boolean onPairs;
    private final Diagram start;
    private final BitSet subgame;
    private final DiagramSystem system;
    private final DiagramSpace space;
    private final PositionImages images;
    private final Registers registers;
    private final Manager manager;
    private final Scope scope;
    private final Deque<Node> pending = new ArrayDeque<>();
    private boolean cutOff;

    /** The attacker takes no action outside the subgame, unless that wins at once against a set. */
    Exploration(
            GameEngine.Task task,
            Start start,
            Subgame subgame,
            DiagramSystem system,
            DiagramSpace space,
            PositionImages images) {
        this.subgame = subgame.actions();
        this.task = task;
        this.system = system;
        this.space = space;
        this.images = images;
        onPairs = task.rules().isOnPairs();
        scope = system.manager.scopes().current();
        this.start = scope.keep(start.positions);
        isFenced = start.border == Border.FENCED;
        cutOff = start.border == Border.OPEN || (onPairs && !subgame.hasAllOf(system.alphabet));
        registers = system.registers;
        manager = system.manager;
        reach(new Key(task.start().context(), false), this.start, task.budget());
        while (!pending.isEmpty() && !isFull()) manager.scopes().run(() -> expand(pending.remove()));
    }

    boolean isComplete() {
        return pending.isEmpty() && !cutOff;
    }

    /** By their numbers. The first is the start's, unless the attacker has lost there at once. */
    List<Node> nodes() {
        return nodes;
    }

    List<Node> nodes(Context context) {
        return Stream.of(false, true)
                .flatMap(swapped -> Stream.ofNullable(byKey.get(new Key(context, swapped))))
                .toList();
    }

    @Nullable
    Node target(Node source, Move move) {
        return byKey.get(key(source, move));
    }

    private static Key key(Node source, Move move) {
        return new Key(move.target(), source.swapped != (move.effect() == Move.Effect.SWAP));
    }

    private boolean isFull() {
        return !onPairs && nodes.size() > task.allowance() / POSITIONS_PER_CONTEXT;
    }

    private void expand(Node node) {
        manager.limits().check();
        node.queued = false;
        if (!node.reachedWith.equals(node.exploredWith)) {
            scope.drop(node.moves.values());
            node.moves.clear();
            node.explored = scope.replace(node.explored, manager.bottom());
            node.exploredWith = node.reachedWith;
        }
        Diagram fresh = onPairs ? node.reached : node.reached.andNot(node.explored);
        node.explored = scope.replace(node.explored, node.reached);
        task.rules().expand(space, node.context, new Bundle(node, node.reachedWith, fresh, manager.top()));
    }

    private void reach(Key key, Diagram positions, Price budget) {
        Kind kind = key.context.kind();
        Diagram open = positions;
        if (!onPairs && kind.comparesStates()) {
            open = positions.andNot(kind.hasQ() ? registers.equal(now(P), now(Q)) : space.diagram(key.context.set()));
        }
        if (open.isBottom()) return;
        Node node = byKey.computeIfAbsent(key, unused -> new Node(nodes.size(), key, manager.bottom(), budget));
        if (node.number == nodes.size()) {
            nodes.add(node);
            scope.keep(List.of(node.explored, node.reached));
        }
        node.reached = scope.replace(node.reached, node.reached.or(open));
        node.reachedWith = node.reachedWith.sup(budget);
        if (node.queued || (node.reached.equals(node.explored) && node.reachedWith.equals(node.exploredWith))) return;
        node.queued = true;
        pending.add(node);
    }

    /** The unexplored positions of a node that meet a guard. */
    private final class Bundle implements Positions {
        private final Node node;
        private final Price budget;
        private final Diagram positions;
        private final Diagram guard;

        Bundle(Node node, Price budget, Diagram positions, Diagram guard) {
            this.node = node;
            this.budget = budget;
            this.positions = positions;
            this.guard = guard;
        }

        @Override
        public Price budget() {
            return budget;
        }

        @Override
        public int[] actions() {
            return onPairs ? subgame.stream().toArray() : space.actions(statesIn(P));
        }

        @Override
        public void whereActions(IntPredicate test, Consumer<Positions> body) {
            IntSet passed =
                    new IntOpenHashSet(Arrays.stream(actions()).filter(test).toArray());
            List<Diagram> absent = IntStream.range(0, system.alphabet.size())
                    .filter(action -> !passed.contains(action))
                    .mapToObj(system::disabled)
                    .toList();
            narrow(manager.all(absent), body);
        }

        @Override
        public void whereStable(boolean ofP, Consumer<Positions> body) {
            narrow(registers.moved(system.disabled(Alphabet.SILENT), now(ofP ? P : Q)), body);
        }

        @Override
        public boolean mayDrift() {
            return !positions.isBelow(manager.or(), registers.moved(system.disabled(Alphabet.SILENT), now(Q)));
        }

        @Override
        public void byMenu(ObjIntConsumer<Positions> body) {
            split(P, state -> space.alike(state, task.rules().spectrum() == Spectrum.WEAK), body);
        }

        @Override
        public void byState(boolean ofP, ObjIntConsumer<Positions> body) {
            split(ofP ? P : Q, space::diagram, body);
        }

        @Override
        public void add(Move move) {
            if (move.effect() == Move.Effect.STEP
                    && !subgame.get(move.argument())
                    && move.target().set() != Space.EMPTY) {
                cutOff = true;
                return;
            }
            boolean affordable = move.update().isAffordable(budget);
            // The defender keeps a move that the attacker cannot pay for: it is how the defender wins.
            if (move.isSilent()) {
                node.movesSilently = true;
            } else if (affordable || node.context.kind().isDefender()) {
                node.moves.compute(move, (key, old) -> scope.replace(old, old == null ? guard : old.or(guard)));
            }
            if (!affordable || (onPairs && move.isSilent())) return;
            Key target = key(node, move);
            boolean backToStart = onPairs && (move.effect() == Move.Effect.REPLY || move.effect() == Move.Effect.SWAP);
            manager.scopes().run(() -> {
                Diagram targets = !backToStart
                        ? images.after(node.context.kind(), move, positions)
                        : target.swapped ? registers.exchanged(P, Q, start) : start;
                reach(target, targets, move.update().apply(budget));
            });
        }

        /** Only the attacker's moves are split, so stopping early merely leaves some of those out. */
        private void split(int register, IntFunction<Diagram> classOf, ObjIntConsumer<Positions> body) {
            int classes = 0;
            for (Diagram rest = statesIn(register); !rest.isBottom(); classes++) {
                if (isFull() || classes > task.allowance() / POSITIONS_PER_CONTEXT) {
                    cutOff = true;
                    return;
                }
                int state = space.any(rest);
                Diagram alike = manager.scoped(() -> classOf.apply(state));
                narrow(registers.moved(alike, now(register)), part -> body.accept(part, state));
                rest = rest.andNot(alike);
            }
        }

        private void narrow(Diagram condition, Consumer<Positions> body) {
            manager.scopes().run(() -> {
                Diagram left = positions.and(condition);
                if (!left.isBottom()) body.accept(new Bundle(node, budget, left, guard.and(condition)));
            });
        }

        private Diagram statesIn(int register) {
            if (!node.context.kind().hasQ() && !node.context.kind().hasR()) return positions;
            Diagram own = registers.without(register == P ? Q : P, registers.without(R, positions));
            return register == P ? own : registers.exchanged(P, Q, own);
        }
    }
}
