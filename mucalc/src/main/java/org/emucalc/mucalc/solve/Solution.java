package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.emucalc.mucalc.add.EncodedGame;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** The least credit of every state of a game. Not for use by several threads at once. */
public final class Solution implements Outcome {
    /** Why a win says nothing about the system. */
    public enum Vacuity {
        /** No input satisfies the environment's initial condition, or no state the starting assertion. */
        NO_START,
        /** The environment has no first move. */
        ENVIRONMENT_STUCK
    }

    private final EncodedGame encoded;
    private final Diagram function;
    private final Credit credit;
    private final SortedMap<Credit, BigInteger> credits;
    private final @Nullable Vacuity vacuity;
    private final Statistics statistics;

    Solution(EncodedGame encoded, Diagram function, Supplier<Statistics> statistics) {
        this.encoded = encoded;
        this.function = function;
        credit = encoded.credit(function);
        credits = encoded.histogram(function);
        if (encoded.hasNoStart()) {
            vacuity = Vacuity.NO_START;
        } else {
            vacuity = credit.isFinite() && encoded.isEnvStuckAtStart() ? Vacuity.ENVIRONMENT_STUCK : null;
        }
        this.statistics = statistics.get();
    }

    public Game game() {
        return encoded.game();
    }

    public boolean isRealizable() {
        return credit.isFinite();
    }

    /** The maximum over the environment's initial values of the minimum over the system's. */
    public Credit credit() {
        return credit;
    }

    /** The worst credit among the states that satisfy an assertion; 0 if there are none. */
    public Credit creditAt(Term assertion) {
        return encoded.creditAt(function, new Formula.Assertion(assertion).term());
    }

    /** The number of states with each credit that occurs. */
    public SortedMap<Credit, BigInteger> credits() {
        return credits;
    }

    /** The number of states with a finite credit. */
    public BigInteger winning() {
        return game().states().subtract(credits.getOrDefault(Credit.INFINITE, BigInteger.ZERO));
    }

    public Optional<Vacuity> vacuity() {
        return Optional.ofNullable(vacuity);
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Visits each state with its credit. Values stand in the order of the game's variables; the last runs fastest. */
    public void forEachState(BiConsumer<List<Object>, Credit> visitor) {
        List<Variable> variables = game().variables();
        BigInteger[] indices = new BigInteger[variables.size()];
        Object[] values = new Object[variables.size()];
        Arrays.fill(indices, BigInteger.ZERO);
        BitSet assignment = new BitSet();
        for (int changed = 0; ; ) {
            for (int i = changed; i < indices.length; i++) {
                encoded.encoding().assign(assignment, variables.get(i), indices[i]);
                values[i] = variables.get(i).type().value(indices[i]);
            }
            visitor.accept(List.of(values), encoded.arena().energies().credit(function.valueAt(assignment::get)));
            for (changed = indices.length - 1; changed >= 0; changed--) {
                indices[changed] = indices[changed]
                        .add(BigInteger.ONE)
                        .mod(variables.get(changed).type().size());
                if (indices[changed].signum() != 0) break;
            }
            if (changed < 0) return;
        }
    }
}
