package org.emucalc.mucalc.engine.jdd;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jdd.bdd.BDD;
import jdd.bdd.Permutation;
import org.emucalc.mucalc.engine.Backend;
import org.emucalc.mucalc.engine.Handle;
import org.emucalc.mucalc.engine.Handles;
import org.emucalc.mucalc.engine.diagram.Arena;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;
import org.emucalc.symbolic.term.Term;

/** An energy function as the set of states and levels that suffice. ECpre is then the Boolean Cpre of Def. 2.2. */
final class JddSession implements Backend.Session {
    private final EncodedGame game;
    private final Manager manager;
    private final LevelTerms terms;
    private final Encoding encoding;
    private final Limits limits;
    private final BDD bdd;
    private final Handles handles;
    private final Scope scope;

    /** JDD's variables are the manager's levels, which stay as they are from here on. */
    private final int[] variables;

    private final int[] ownVariables;
    private final int firstLevelVariable;
    private final Permutation prime;
    private final Handle valid;
    private final Handle envMoves;
    private final Handle sysMoves;
    private final Handle envNext;
    private final Handle sysNext;
    private final Map<Term, Handle> conditions = new HashMap<>();

    JddSession(EncodedGame game, Limits limits) {
        this.game = game;
        this.limits = limits;
        Arena arena = game.wholeArena();
        manager = arena.manager();
        manager.setReordering(false);
        firstLevelVariable = 2 * manager.bits();
        terms = new LevelTerms(game.game());
        encoding = game.encoding().with(terms.levels);
        bdd = new LimitedBdd(limits);
        handles = new Handles(node -> bdd.ref((int) node), node -> bdd.deref((int) node));
        scope = handles.scopes.current();
        // JDD ends the JVM over an empty permutation, so a game with no bits gets a spare one.
        variables = IntStream.range(0, 2 * Math.max(1, manager.bits()))
                .map(level -> bdd.createVar())
                .toArray();
        ownVariables = new int[variables.length];
        for (int variable = 0; variable < 2 * manager.bits(); variable++) {
            ownVariables[manager.level(variable)] = variable;
        }
        prime = bdd.createPermutation(everyOther(0), everyOther(1));
        Diagram levels = encoding.domain(terms.levels);
        valid = copy(levels);
        envMoves = copy(arena.inputs().moves().get(0));
        Diagram moves = arena.sysMoves().get(0).allowed();
        sysMoves = and(copy(moves), copy(encoding.bool(terms.update()).and(levels.prime())));
        envNext = cube(game.arena().inputs().next());
        BitSet chosen = encoding.next(terms.levels);
        chosen.or(game.arena().sysNext());
        sysNext = cube(chosen);
    }

    @Override
    public Scopes scopes() {
        return handles.scopes;
    }

    @Override
    public Handle top() {
        return valid;
    }

    @Override
    public Handle bottom() {
        return handles.of(bdd.getZero());
    }

    @Override
    public Handle assertion(Term term) {
        return and(valid, condition(term));
    }

    @Override
    public Handle min(Handle f, Handle g) {
        return handles.of(bdd.or(node(f), node(g)));
    }

    @Override
    public Handle max(Handle f, Handle g) {
        return and(f, g);
    }

    /** ∼f holds at level e where f fails at c − e. */
    @Override
    public Handle negate(Handle f) {
        Diagram mirror = encoding.bool(terms.mirror());
        BitSet levels = encoding.current(terms.levels);
        Handle mirrored = handles.of(bdd.relProd(node(f), node(copy(mirror)), node(cube(levels))));
        Diagram same = encoding.bool(terms.levels.get(0).is(terms.levels.get(0).next()));
        return and(
                valid,
                not(handles.of(
                        bdd.relProd(node(mirrored), node(copy(same)), node(cube(encoding.next(terms.levels)))))));
    }

    @Override
    public Handle ecpre(List<Term> guards, List<Handle> functions) {
        Handle goals = bottom();
        for (int k = 0; k < guards.size(); k++) {
            Handle primed = handles.of(bdd.replace(node(functions.get(k)), prime));
            goals = min(goals, and(condition(guards.get(k)), primed));
        }
        Handle unanswered = not(handles.of(bdd.relProd(node(sysMoves), node(goals), node(sysNext))));
        return and(valid, not(handles.of(bdd.relProd(node(envMoves), node(unanswered), node(envNext)))));
    }

    @Override
    public Diagram export(Handle function) {
        return export(node(function), new HashMap<>());
    }

    @Override
    public void close() {
        handles.close();
    }

    private Diagram export(int node, Map<Integer, Diagram> known) {
        Diagram diagram = known.get(node);
        if (diagram != null) return diagram;
        diagram = node <= bdd.getOne() || bdd.getVar(node) >= firstLevelVariable
                ? manager.leaf(game.arena().energies().leaf(leastLevels(node)))
                : manager.variable(ownVariables[bdd.getVar(node)])
                        .ite(export(bdd.getHigh(node), known), export(bdd.getLow(node), known));
        known.put(node, diagram);
        return diagram;
    }

    /** The lexicographically least vector of a set is a minimal one. */
    private Credit leastLevels(int set) {
        List<List<Long>> vectors = new ArrayList<>();
        for (Handle rest = handles.of(set); node(rest) != bdd.getZero(); ) {
            BitSet ones = new BitSet();
            for (int node = node(rest); node != bdd.getOne(); ) {
                boolean high = bdd.getLow(node) == bdd.getZero();
                ones.set(ownVariables[bdd.getVar(node)], high);
                node = high ? bdd.getHigh(node) : bdd.getLow(node);
            }
            List<Long> vector = terms.levels.stream()
                    .map(level -> ((BigInteger) encoding.value(ones, level)).longValueExact())
                    .toList();
            vectors.add(vector);
            rest = and(rest, not(copy(encoding.bool(terms.atLeast(vector)))));
        }
        return new Credit(vectors);
    }

    private Handle condition(Term term) {
        return conditions.computeIfAbsent(term, key -> scope.keep(copy(encoding.bool(term))));
    }

    private Handle cube(BitSet set) {
        return copy(manager.cube(set, variable -> true));
    }

    private Handle copy(Diagram truth) {
        limits.check();
        return truth.fold(
                leaf -> handles.of(leaf == Lattice.TOP ? bdd.getOne() : bdd.getZero()),
                (variable, low, high) ->
                        handles.of(bdd.ite(variables[manager.level(variable)], node(high), node(low))));
    }

    private int[] everyOther(int first) {
        return IntStream.range(0, variables.length / 2)
                .map(bit -> variables[2 * bit + first])
                .toArray();
    }

    private Handle and(Handle f, Handle g) {
        return handles.of(bdd.and(node(f), node(g)));
    }

    private Handle not(Handle f) {
        return handles.of(bdd.not(node(f)));
    }

    private static int node(Handle handle) {
        return (int) handle.node();
    }
}
