package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.eval.Subformula;
import org.emucalc.mucalc.eval.Tally;
import org.emucalc.symbolic.dd.Manager;
import org.jspecify.annotations.Nullable;

/** The work that a run took. */
public final class Statistics {
    private final Map<String, Long> figures = new LinkedHashMap<>();

    private @Nullable BigInteger sufficientBound;

    Statistics(Tally tally) {
        figures.put("rounds", tally.rounds());
        figures.put("jumps", tally.jumps());
        figures.put("ecpre", tally.predecessors());
    }

    /** The counters by name, as {@code --stats} prints them. */
    public Map<String, Long> figures() {
        return Collections.unmodifiableMap(figures);
    }

    /** The bound of Thm. 4.1, with which a game of one energy has the credits that it has with none. */
    public Optional<BigInteger> sufficientBound() {
        return Optional.ofNullable(sufficientBound);
    }

    Statistics with(String name, long figure) {
        figures.put(name, figure);
        return this;
    }

    Statistics with(Manager manager) {
        Manager.Usage usage = manager.usage();
        return with("bits", manager.bits())
                .with("steps", usage.steps())
                .with("peakNodes", usage.peakNodes())
                .with("tableBytes", usage.bytes())
                .with("collections", usage.collections())
                .with("reorderings", usage.reorderings());
    }

    /** (d + 1)((N² + N)m − 1)K, where it applies. */
    Statistics withSufficientBound(BigInteger states, PositiveForm formula, long heaviest) {
        if (heaviest == 0 || formula.has(Subformula.Kind.ENV)) return this;
        sufficientBound = states.pow(2)
                .add(states)
                .multiply(BigInteger.valueOf(formula.size()))
                .subtract(BigInteger.ONE)
                .multiply(BigInteger.valueOf(formula.alternationDepth() + 1L))
                .multiply(BigInteger.valueOf(heaviest));
        return this;
    }
}
