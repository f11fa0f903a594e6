package org.emucalc.mucalc.engine.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.listing.CompiledTerms;
import org.emucalc.symbolic.listing.Expression;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.listing.Search;
import org.emucalc.symbolic.listing.StateLayout;
import org.emucalc.symbolic.listing.Tuples;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * The compiled rules of a round. It stands at one move at a time: a state is loaded, then {@link #inputs} are gone
 * through, and for each of those the answers.
 *
 * <p>An answer has two parts. The <i>free</i> variables are those of the state that no weight or guard reads, and that
 * are constrained only by the rest of the next state. So their values need be listed only once for each such rest.
 */
public final class Moves {
    public final Search inputs;

    /** The answers but for the free variables, and then those. */
    final Search heads;

    final Search tails;
    final boolean hasTails;
    private final StateLayout layout;
    private final CompiledTerms compiled;
    private final Turn env;
    private final Turn sys;
    private final Expression[] current;
    private final Expression[] next;
    private final boolean[] isFree;
    private final long[] packed;
    private final Map<Variable, Expression> picks = new HashMap<>();

    /**
     * Compiles a round whose moves are judged by the {@code observed} terms.
     *
     * @param env what the environment picks, and its constraints
     */
    Moves(StateLayout layout, Game.Side env, Game.Side sys, List<Term> observed, Meter meter) {
        this.layout = layout;
        List<Term> constraints = new ArrayList<>(env.transitions());
        constraints.addAll(sys.transitions());
        Set<Variable> judged = Reads.of(observed, meter).next();
        Set<Variable> state = new HashSet<>(layout.variables());
        Set<Variable> mattering = new HashSet<>(state);
        mattering.addAll(judged);
        mattering.addAll(Reads.of(constraints, meter).next());
        this.env = new Turn(env.variables(), env.transitions(), mattering, meter);
        this.sys = new Turn(sys.variables(), sys.transitions(), mattering, meter);

        Set<Variable> free = new LinkedHashSet<>(this.sys.variables);
        free.retainAll(state);
        free.removeAll(judged);
        for (Reads reads : this.sys.reads) {
            if (!reads.current().isEmpty() || !state.containsAll(reads.next())) free.removeAll(reads.next());
        }
        List<Term> unknowns = new ArrayList<>();
        for (Variable variable : this.env.variables) unknowns.add(variable.next());
        for (Variable variable : this.sys.variables) {
            if (!free.contains(variable)) unknowns.add(variable.next());
        }
        int firstFree = unknowns.size();
        for (Variable variable : free) unknowns.add(variable.next());

        compiled = new CompiledTerms(unknowns, meter);
        inputs = compiled.search(0, this.env.variables.size(), this.env.constraints);
        heads = compiled.search(this.env.variables.size(), firstFree, this.sys.constraints);
        tails = compiled.search(firstFree, unknowns.size(), this.sys.constraints);
        hasTails = !free.isEmpty();
        for (Term unknown : unknowns) picks.put((Variable) unknown.operands().get(0), compiled.variable(unknown));
        current = new Expression[state.size()];
        next = new Expression[state.size()];
        isFree = new boolean[state.size()];
        for (int i = 0; i < next.length; i++) {
            Variable variable = layout.variables().get(i);
            current[i] = compiled.variable(variable);
            next[i] = compiled.variable(variable.next());
            isFree[i] = free.contains(variable);
        }
        packed = new long[layout.length()];
    }

    /** The first round, in which the players pick values that meet conditions on one state. */
    static Moves into(
            StateLayout layout,
            List<Variable> env,
            List<Term> onEnv,
            List<Variable> sys,
            List<Term> onSys,
            Meter meter) {
        return new Moves(layout, side(env, onEnv), side(sys, onSys), List.of(), meter);
    }

    private static Game.Side side(List<Variable> variables, List<Term> conditions) {
        return new Game.Side(variables, List.of(), List.of(Term.all(conditions).next()));
    }

    /** The variables that a player picks. Any value will do for its others. */
    public List<Variable> picked(Player player) {
        return (player == Player.ENV ? env : sys).variables;
    }

    /** The variables that stand in a constraint with the next value of one of the system's: as current or next values. */
    public Set<Term> neighbours(Variable variable) {
        Set<Term> neighbours = new HashSet<>();
        for (Reads reads : sys.reads) {
            if (!reads.next().contains(variable)) continue;
            neighbours.addAll(reads.current());
            for (Variable other : reads.next()) neighbours.add(other.next());
        }
        return neighbours;
    }

    /** What holds the current or the next value of a variable. */
    public Expression variable(Term read) {
        return compiled.variable(read);
    }

    /** The number of the next value of a variable; 0 if any value will do. */
    public long index(Variable variable) {
        Expression value = picks.get(variable);
        return value == null ? 0 : value.index();
    }

    /** A term on the move. It may read only the state and what the players pick. */
    public Expression compile(Term term) {
        return compiled.compile(term);
    }

    void load(Tuples states, int state) {
        for (int i = 0; i < current.length; i++) current[i].setIndex(layout.get(states, state, i));
    }

    /** Goes to the first answer to the present input, if there is one. */
    public boolean firstAnswer() {
        return heads.first() && (tails.first() || nextHead());
    }

    public boolean nextAnswer() {
        return tails.next() || nextHead();
    }

    private boolean nextHead() {
        while (heads.next()) {
            if (tails.first()) return true;
        }
        return false;
    }

    /** The next state, packed, until this is called again. Unless it is {@code whole}, the free variables are 0. */
    long[] target(boolean whole) {
        for (int i = 0; i < next.length; i++) layout.set(packed, i, whole || !isFree[i] ? next[i].index() : 0);
        return packed;
    }
}
