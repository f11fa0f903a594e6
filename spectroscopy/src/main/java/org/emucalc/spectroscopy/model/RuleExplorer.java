package org.emucalc.spectroscopy.model;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.spectroscopy.model.RuleSystem.Assignment;
import org.emucalc.spectroscopy.model.RuleSystem.Rule;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Lists the reachable states of a rule system, breadth first. A state is stored as packed bit fields. */
final class RuleExplorer {
    private record Effect(Assignment assignment, int variable, LongSupplier value, LongSupplier inRange) {}

    private record Step(Rule rule, LongSupplier guard, List<Effect> effects) {}

    private final RuleSystem system;
    private final List<Variable> variables;
    private final Map<Variable, Integer> indices = new HashMap<>();
    private final Interpreter interpreter;
    private final SequenceTable states = new SequenceTable();

    /** Variable i has the bits from {@code offsets[i]} up to {@code offsets[i + 1]}, and holds its value less its base. */
    private final int[] offsets;

    private final long[] bases;

    private RuleExplorer(RuleSystem system) {
        this.system = system;
        variables = system.variables();
        interpreter = new Interpreter(variables);
        offsets = new int[variables.size() + 1];
        bases = new long[variables.size()];
        for (int i = 0; i < variables.size(); i++) {
            Type type = variables.get(i).type();
            indices.put(variables.get(i), i);
            int width = type.width();
            if (type instanceof Type.Range range) bases[i] = range.low().longValueExact();
            if (type instanceof Type.Enumeration enumeration) {
                for (String symbol : enumeration.symbols()) {
                    width = Math.max(
                            width,
                            BigInteger.valueOf(interpreter
                                            .compile(Term.symbol(symbol))
                                            .getAsLong())
                                    .bitLength());
                }
            }
            offsets[i + 1] = offsets[i] + width;
        }
    }

    static Optional<Lts> list(RuleSystem system, int maxStates, Limits limits) {
        boolean fits = system.variables().stream().allMatch(Interpreter::fits)
                && system.rules().stream()
                        .allMatch(rule -> Interpreter.fits(rule.guard())
                                && rule.assignments().stream().allMatch(a -> Interpreter.fits(a.value())));
        return fits ? new RuleExplorer(system).explore(maxStates, limits) : Optional.empty();
    }

    private Optional<Lts> explore(int maxStates, Limits limits) {
        List<Step> steps = system.rules().stream()
                .map(rule -> new Step(
                        rule,
                        interpreter.compile(rule.guard()),
                        rule.assignments().stream().map(this::effect).toList()))
                .toList();
        int[] start = new int[offsets[variables.size()] / 32 + 1];
        for (Assignment assignment : system.initial()) write(start, effect(assignment));
        states.intern(start);
        LtsBuilder lts = new LtsBuilder(new Alphabet());
        long[] values = new long[variables.size()];
        for (int s = 0; s < states.size(); s++) {
            if (states.size() > maxStates) return Optional.empty();
            limits.check();
            int[] state = states.toArray(s);
            for (int i = 0; i < values.length; i++) values[i] = read(state, i);
            interpreter.load(values);
            for (Step step : steps) {
                if (step.guard.getAsLong() == 1) lts.add(s, step.rule.label(), states.intern(successor(state, step)));
            }
        }
        return Optional.of(lts.build(states.size(), 0));
    }

    private int[] successor(int[] state, Step step) {
        int[] next = state.clone();
        for (Effect effect : step.effects) {
            if (effect.inRange.getAsLong() == 0) {
                throw system.outOfRange(
                        step.rule, effect.assignment, v -> interpreter.decode(v.type(), read(state, index(v))));
            }
            write(next, effect);
        }
        return next;
    }

    private Effect effect(Assignment assignment) {
        return new Effect(
                assignment,
                index(assignment.variable()),
                interpreter.compile(assignment.value()),
                interpreter.compile(assignment.inRange()));
    }

    private int index(Variable variable) {
        return requireNonNull(indices.get(variable));
    }

    private long read(int[] state, int variable) {
        long field = 0;
        for (int bit = offsets[variable + 1] - 1; bit >= offsets[variable]; bit--) {

            field = field << 1 | (state[bit >> 5] >>> bit & 1);
        }
        return field + bases[variable];
    }

    private void write(int[] state, Effect effect) {
        long field = effect.value.getAsLong() - bases[effect.variable];
        for (int bit = offsets[effect.variable]; bit < offsets[effect.variable + 1]; bit++, field >>= 1) {
            state[bit >> 5] = (state[bit >> 5] & ~(1 << bit)) | (int) (field & 1) << bit;
        }
    }
}
