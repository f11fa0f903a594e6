package org.emucalc.mucalc.extract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.emucalc.mucalc.engine.diagram.Arena;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.engine.diagram.Points;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** Finds moves on diagrams, however many there are. */
public final class DiagramChooser implements Chooser<Diagram> {
    private final EncodedGame game;
    private final Arena arena;
    private final Points now;
    private final Points next;
    private final Points inputs;
    private final Points outputs;
    private final Map<Integer, Diagram> functions;
    private final List<Operator> undoMove;
    private final Map<Term, Diagram> guards = new HashMap<>();

    /** The moves that take each branch from the latest position, which is usually asked about for many inputs. */
    private final Map<Ranking.Branch<Diagram>, Diagram> taking = new HashMap<>();

    private @Nullable Position latest;
    private final Manager manager;
    private final Scope scope;

    public DiagramChooser(EncodedGame game) {
        this.game = game;
        arena = game.arena();
        manager = arena.manager();
        scope = manager.scopes().current();
        now = new Points(game.encoding(), game.game().variables(), false);
        next = new Points(game.encoding(), game.game().variables(), true);
        inputs = new Points(game.encoding(), game.game().side(Player.ENV).variables(), true);
        outputs = new Points(game.encoding(), game.game().side(Player.SYS).variables(), true);
        functions = arena.functions().all();
        undoMove = arena.sysMoves().stream()
                .map(part -> manager.action(part.undo()))
                .toList();
    }

    @Override
    public Optional<Assignment> answer(Position from, Assignment input, Ranking.Branch<Diagram> branch) {
        return manager.scoped(() ->
                first(next, taking(from, branch).and((picksAll(from) ? next : inputs).cube(input))));
    }

    @Override
    public Optional<Assignment> challenge(Position from, List<Ranking.Branch<Diagram>> branches) {
        return manager.scoped(() -> {
            Diagram answered = manager.any(
                    branches.stream().map(branch -> taking(from, branch)).toList());
            return picksAll(from)
                    ? first(next, legalInputs(from).andNot(answered))
                    : first(inputs, legalInputs(from).andNot(outputs.exists(answered)));
        });
    }

    private Diagram taking(Position from, Ranking.Branch<Diagram> branch) {
        if (!from.equals(latest)) {
            scope.drop(taking.values());
            taking.clear();
        }
        latest = from;
        return taking.computeIfAbsent(branch, key -> scope.keep(moves(from, branch)));
    }

    private Diagram moves(Position from, Ranking.Branch<Diagram> branch) {
        Assignment state = from.state();
        LongPredicate suffices =
                leaf -> arena.energies().credit(leaf).within(from.energy()).isPresent();
        if (state == null) {
            return branch.then().where(suffices).and(game.initial(Player.SYS)).prime();
        }
        Diagram cube = now.cube(state);
        Diagram allowed = legalInputs(from)
                .and(now.at(
                        guards.computeIfAbsent(
                                branch.guard(),
                                term -> scope.keep(game.encoding().bool(term))),
                        cube));
        for (Map.Entry<Integer, Diagram> function : functions.entrySet()) {
            allowed = allowed.and(manager.variable(function.getKey()).iff(now.at(function.getValue(), cube)));
        }
        for (Diagram part : arena.demands().parts()) allowed = allowed.and(now.at(part, cube));
        List<Diagram> parts = arena.sysMoves().stream()
                .map(part -> now.at(part.updates(), cube))
                .toList();
        Diagram needed = allowed.ite(branch.then().prime(), manager.bottom());
        for (int i = 0; i < parts.size(); i++) needed = parts.get(i).apply(undoMove.get(i), needed);
        long source = now.at(arena.source().updates(), cube).value();
        return needed.where(leaf ->
                leaf != Lattice.BOTTOM && suffices.test(arena.source().undo().applyAsLong(source, leaf)));
    }

    private Diagram legalInputs(Position from) {
        Assignment state = from.state();
        return state == null
                ? game.initial(Player.ENV).prime()
                : manager.all(arena.inputs().moves().stream()
                        .map(part -> now.at(part, now.cube(state)))
                        .toList());
    }

    /** Where an assertion replaces the initial conditions, the environment picks the whole first state. */
    private boolean picksAll(Position from) {
        return from.state() == null && game.game().start().isPresent();
    }

    private static Optional<Assignment> first(Points points, Diagram set) {
        return set.isBottom() ? Optional.empty() : Optional.of(points.pick(set, () -> false));
    }
}
