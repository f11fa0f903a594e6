package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.P;
import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.R;
import static org.emucalc.spectroscopy.symbolic.Layout.now;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.game.Context;
import org.emucalc.spectroscopy.game.Engine;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.game.Positions;
import org.emucalc.spectroscopy.game.Space;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Product;
import org.jspecify.annotations.Nullable;

/**
 * Finds the contexts of a game and the moves between them, breadth first. Only contexts are listed: the states of all
 * positions that share one are a single diagram. A pair game starts from all the pairs that it can meet, so its search is short.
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

        @Nullable
        Price exploredWith;

        private Diagram reached;
        private Price reachedWith;
        private boolean queued;

        private Node(int number, Context context, Diagram none, Price budget) {
            this.number = number;
            this.context = context;
            explored = none;
            reached = none;
            reachedWith = budget;
        }
    }

    /** A context costs about as much as this many listed positions. */
    private static final int POSITIONS_PER_CONTEXT = 16;

    final Map<Context, Node> nodes = new LinkedHashMap<>();

    private final Engine.Task task;
    private final int lastAction;
    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Hops hops;
    private final Layout layout;
    private final Manager manager;
    private final Product image;

    private final Deque<Node> pending = new ArrayDeque<>();
    private boolean cutOff;

    /** Against a set, the attacker observes no action after {@code lastAction}, unless that wins at once. */
    Exploration(Engine.Task task, int lastAction, DiagramSystem system, DiagramSpace space, Hops hops) {
        this.lastAction = lastAction;
        this.task = task;
        this.system = system;
        this.space = space;
        this.hops = hops;
        layout = system.layout;
        manager = system.manager;
        image = manager.product(manager.and(), manager.or(), layout.variables(now(P), now(Q), now(R)));

        Context start = task.start().context();
        reach(
                start,
                task.rules().isOnPairs()
                        ? system.pairs(task.rules().spectrum() == Spectrum.WEAK)
                        : space.diagram(task.start().p()),
                task.budget());
        while (!pending.isEmpty() && !isFull()) expand(pending.remove());
    }

    boolean isComplete() {
        return pending.isEmpty() && !cutOff;
    }

    private boolean isFull() {
        int most = Math.min(task.allowance() / POSITIONS_PER_CONTEXT, 1 << (Layout.CONTEXT_BITS - 2));
        return !task.rules().isOnPairs() && nodes.size() > most;
    }

    private void expand(Node node) {
        manager.limits().check();
        node.queued = false;
        if (!node.reachedWith.equals(node.exploredWith)) {
            node.moves.clear();
            node.explored = manager.bottom();
            node.exploredWith = node.reachedWith;
        }
        Diagram fresh = node.reached.andNot(node.explored);
        node.explored = node.reached;
        task.rules().expand(space, node.context, new Bundle(node, node.reachedWith, fresh, manager.top()));
    }

    private void reach(Context context, Diagram positions, Price budget) {
        Kind kind = context.kind();
        Diagram hopeless = kind.hasQ() ? layout.equal(now(P), now(Q)) : space.diagram(context.set());
        Diagram open = kind.comparesStates() ? positions.andNot(hopeless) : positions;
        if (open.isBottom()) return;
        Node node = nodes.computeIfAbsent(context, key -> new Node(nodes.size(), key, manager.bottom(), budget));
        node.reached = node.reached.or(open);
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
            return space.actions(task.rules().isOnPairs() ? system.states() : statesIn(P));
        }

        @Override
        public int unanswerable(boolean weakly) {
            return -1;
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
            narrow(layout.moved(system.disabled(Alphabet.SILENT), now(ofP ? P : Q)), body);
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
            if (move.hop() == Move.Hop.STEP
                    && move.argument() > lastAction
                    && move.target().set() != Space.EMPTY) {
                cutOff = true;
                return;
            }
            boolean affordable = move.update().isAffordable(budget);
            // The defender keeps a move that the attacker cannot pay for: it is how the defender wins.
            if (move.isSilent()) {
                node.movesSilently = true;
            } else if (affordable || node.context.kind().isDefender()) {
                node.moves.merge(move, guard, Diagram::or);
            }
            if (!affordable) return;
            Diagram targets = move.isSilent()
                    ? system.silentlyAfter(positions, move.hop() == Move.Hop.DRIFT ? Q : P)
                    : hops.relation(move).apply(image, positions).unprime();
            reach(move.target(), targets, move.update().apply(budget));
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
                Diagram alike = classOf.apply(state);
                narrow(layout.moved(alike, now(register)), part -> body.accept(part, state));
                rest = rest.andNot(alike);
            }
        }

        private void narrow(Diagram condition, Consumer<Positions> body) {
            Diagram left = positions.and(condition);
            if (!left.isBottom()) body.accept(new Bundle(node, budget, left, guard.and(condition)));
        }

        private Diagram statesIn(int register) {
            if (!node.context.kind().hasQ() && !node.context.kind().hasR()) return positions;
            return layout.home(positions.exists(layout.variables(now(register == P ? Q : P), now(R))), now(register));
        }
    }
}
