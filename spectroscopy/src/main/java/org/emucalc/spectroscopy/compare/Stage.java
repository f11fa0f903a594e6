package org.emucalc.spectroscopy.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.explicit.ExplicitEngine;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.symbolic.Blueprint;
import org.emucalc.spectroscopy.symbolic.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.Realignment;
import org.emucalc.spectroscopy.symbolic.SymbolicEngine;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Where the games of a comparison are played: on the joint quotient as soon as that can be listed, and until then on
 * the systems' own diagrams.
 */
final class Stage {
    /** The scale of the effort at which diagrams get a turn though there is a list. */
    private static final int SECOND_CHANCE = 16;

    private final List<Operand> operands;
    private final Spectrum spectrum;
    private final EngineChoice choice;
    private final Limits limits;
    private final Map<String, Object> statistics;
    private Inquiry.@Nullable Pair listed;
    private @Nullable SymbolicEngine diagrams;
    private @Nullable Realignment realignment;
    private boolean hasRealigned;
    private boolean hadSecondChance;
    private Supplier<DiagramSystem> layout;
    private int moves;
    private boolean onDiagrams;
    private boolean barelyReduces;
    private int timeoutsSeen;

    Stage(
            List<Operand> operands,
            Spectrum spectrum,
            EngineChoice choice,
            Limits limits,
            Map<String, Object> statistics) {
        this.operands = operands;
        this.spectrum = spectrum;
        this.choice = choice;
        this.limits = limits;
        this.statistics = statistics;
        layout = () -> DiagramSystem.joint(blueprints(), limits);
    }

    /** Chooses for the next round. */
    void prepare(Effort effort) {
        if (listed == null) list(reduction -> reduction.ifSmall(effort));
        if (listed == null && !effort.isFirst()) listUnreduced();
        boolean secondChance =
                effort.scale() == SECOND_CHANCE && !hadSecondChance && barelyReduces && choice == EngineChoice.AUTO;
        hadSecondChance |= secondChance;
        choose(listed == null || (secondChance && operands.stream().allMatch(Operand::hasStructure)), effort);
    }

    /** The left and the right state. After a game has run out of time, they may be in another engine. */
    Inquiry.Pair pair(Effort effort) {
        if (isOverdue(effort)) tryOtherWays(effort);
        if (!onDiagrams) return requireNonNull(listed);
        if (diagrams == null) diagrams = new SymbolicEngine(layout.get());
        return initial(diagrams);
    }

    /** Whether a game has run out of time since other ways last had a turn. */
    boolean isOverdue(Effort effort) {
        return effort.timeouts() > timeoutsSeen;
    }

    /** How often the games have moved to another engine. */
    int moves() {
        return moves;
    }

    /** Tries harder for a list, or for better diagrams, if the games are on diagrams. */
    void tryOtherWays(Effort effort) {
        if (!onDiagrams) return;
        if (listed == null) listUnreduced();
        int pairNodes = diagrams == null ? 0 : diagrams.pairNodes(spectrum);
        if (listed == null) list(reduction -> insist(reduction, effort));
        if (listed == null && !hasRealigned) realign(pairNodes, effort);
        choose(listed == null, effort);
    }

    /** Moves the games to other diagrams, if the pairs take far fewer nodes there. */
    private void realign(int present, Effort effort) {
        List<Blueprint> systems = blueprints();
        if (!Realignment.mayHelp(systems, present)) return;
        Realignment search = realignment == null ? new Realignment(systems, spectrum == Spectrum.WEAK) : realignment;
        Effort brief = effort.brief();
        Optional<Integer> nodes =
                brief.attempt(search::run, limits.withTimeout(effort.slice()).withMemory(limits.memory() / 4));
        hasRealigned = nodes.isPresent() || brief.obstacle().isPresent();
        realignment = hasRealigned ? null : search;
        if (nodes.isEmpty() || nodes.get() > present / 2) return;
        layout = () -> search.system(limits);
        diagrams = null;
        moves++;
    }

    private List<Blueprint> blueprints() {
        return operands.stream().map(Operand::reduced).toList();
    }

    private Optional<Lts> insist(Reduction reduction, Effort effort) {
        // Large diagrams make way for a refinement.
        if (diagrams != null && diagrams.bytes() > limits.memory() / 4 && reduction.isSteady(limits)) diagrams = null;
        long others = operands.stream().mapToLong(Operand::bytes).sum()
                - reduction.bytes()
                + (diagrams == null ? 0 : diagrams.bytes());
        Limits own = limits.withMemory(Math.max(limits.memory() - others, limits.memory() / 4));
        return reduction.ifSteady(own, effort);
    }

    private void choose(boolean symbolic, Effort effort) {
        if (symbolic != onDiagrams) moves++;
        onDiagrams = symbolic;
        if (!symbolic) diagrams = null;
        timeoutsSeen = effort.timeouts();
        statistics.put("engine", symbolic || choice == EngineChoice.SYMBOLIC ? "symbolic" : "explicit");
    }

    private void listUnreduced() {
        operands.forEach(Operand::listIfPossible);
        list(Reduction::quotient);
    }

    private void list(Function<Reduction, Optional<Lts>> search) {
        Optional<Lts> left = operands.get(0).equivalent(spectrum, search);
        Optional<Lts> right = operands.get(1).equivalent(spectrum, left.isEmpty() ? Reduction::quotient : search);
        if (left.isPresent() && right.isPresent()) {
            listed = onQuotient(left.get().reachable(), right.get().reachable());
        }
    }

    private Inquiry.Pair onQuotient(Lts left, Lts right) {
        diagrams = null;
        Lts both = left.plus(right);
        Bisimilarity reduction = Bisimilarity.soundFor(spectrum);
        int[] classes = reduction.classes(both, limits);
        Lts quotient = reduction.quotient(both, classes);
        BigInteger states = BigInteger.valueOf(quotient.states());
        statistics.put("quotientStates", states);
        barelyReduces = operands.stream().allMatch(operand -> operand.states().compareTo(states.shiftLeft(3)) < 0);
        int p = classes[left.initial()];
        int q = classes[left.states() + right.initial()];
        if (choice == EngineChoice.SYMBOLIC && p != q) {
            return initial(new SymbolicEngine(DiagramSystem.of(quotient, p, q, limits)));
        }
        return new Inquiry.Pair(new ExplicitEngine(quotient, limits), p, q);
    }

    private static Inquiry.Pair initial(SymbolicEngine engine) {
        return new Inquiry.Pair(engine, engine.initial(0), engine.initial(1));
    }
}
