package org.emucalc.spectroscopy.model;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.spectroscopy.model.Synchronisation.Participant;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Lists the reachable states of a rule system, breadth first. A state is stored as packed bit fields. */
final class RuleExplorer {
    private static final int WAYS_BETWEEN_CHECKS = 4096;
    private static final int TERMS_PER_UNIT = 8;
    private static final int WORK_PER_TRANSITION = 3;

    private record Effect(
            RuleAssignment assignment, int variable, LongSupplier when, LongSupplier value, LongSupplier inRange) {}

    private record Check(Fault fault, LongSupplier shows) {}

    /** A rule, with the synchronisations in which its process comes first. */
    private record Step(Rule rule, LongSupplier guard, List<Check> checks, List<Effect> effects, List<Meeting> leads) {}

    /** A synchronisation, with the steps of each participant but the first. */
    private record Meeting(String label, List<List<Step>> partners) {}

    private final RuleSystem system;
    private final List<Variable> variables;
    private final Map<Variable, Integer> indices = new HashMap<>();
    private final TermEvaluator interpreter;
    private final SequenceTable states = new SequenceTable();

    /** Variable i has the bits from {@code offsets[i]} up to {@code offsets[i + 1]}, and holds its value less its base. */
    private final int[] offsets;

    private final long[] bases;

    /** For each variable, the number of the last transition that assigned it. */
    private final long[] assignedIn;

    private long transitions;

    private RuleExplorer(RuleSystem system) {
        this.system = system;
        variables = system.variables();
        interpreter = new TermEvaluator(variables);
        offsets = new int[variables.size() + 1];
        bases = new long[variables.size()];
        assignedIn = new long[variables.size()];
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
        boolean fits = system.variables().stream().allMatch(TermEvaluator::fits)
                && system.processes().stream().flatMap(RuleProcess::terms).allMatch(TermEvaluator::fits);
        return fits ? new RuleExplorer(system).explore(maxStates, limits) : Optional.empty();
    }

    private Optional<Lts> explore(int maxStates, Limits limits) {
        List<Step> steps = steps();
        List<Check> hazards = checks(system.hazards());
        int[] start = new int[offsets[variables.size()] / 32 + 1];
        for (RuleAssignment assignment : system.initial()) write(start, effect(assignment));
        states.intern(start);
        LtsBuilder lts = new LtsBuilder(new Alphabet());
        long[] values = new long[variables.size()];
        for (int s = 0; s < states.size(); s++) {
            if (states.size() > maxStates) return Optional.empty();
            limits.check();
            limits.spend(1 + (steps.size() + variables.size()) / TERMS_PER_UNIT);
            int[] state = states.toArray(s);
            for (int i = 0; i < values.length; i++) values[i] = read(state, i);
            interpreter.load(values);
            check(hazards, state);
            for (Step step : steps) {
                if (step.guard.getAsLong() == 0) continue;
                for (Meeting meeting : step.leads) {
                    List<List<Step>> choices = choices(step, meeting);
                    long ways = ways(choices);
                    if (ways > Math.max(1, maxStates)) return Optional.empty();
                    for (long way = 0; way < ways; way++) {
                        if (way % WAYS_BETWEEN_CHECKS == 1) limits.check();
                        limits.spend(WORK_PER_TRANSITION);
                        lts.add(s, meeting.label, states.intern(successor(state, choices, way)));
                    }
                }
            }
        }
        return Optional.of(lts.build(states.size(), 0));
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        Map<Participant, List<Step>> offers = new HashMap<>();
        Map<Participant, List<Meeting>> leads = new HashMap<>();
        for (int p = 0; p < system.processes().size(); p++) {
            for (Rule rule : system.processes().get(p).rules()) {
                Participant participant = new Participant(p, rule.label());
                Step step = new Step(
                        rule,
                        interpreter.compile(rule.guard()),
                        checks(rule.hazards()),
                        rule.assignments().stream().map(this::effect).toList(),
                        leads.computeIfAbsent(participant, key -> new ArrayList<>()));
                steps.add(step);
                offers.computeIfAbsent(participant, key -> new ArrayList<>()).add(step);
            }
        }
        for (Synchronisation vector : system.synchronisations()) {
            List<List<Step>> partners = vector.participants().stream()
                    .skip(1)
                    .map(participant -> offers.getOrDefault(participant, List.of()))
                    .toList();
            leads.computeIfAbsent(vector.participants().get(0), key -> new ArrayList<>())
                    .add(new Meeting(vector.label(), partners));
        }
        return steps;
    }

    /** The enabled steps of each participant, as far as the first that has none. */
    private static List<List<Step>> choices(Step first, Meeting meeting) {
        List<List<Step>> choices = new ArrayList<>(meeting.partners.size() + 1);
        choices.add(List.of(first));
        for (List<Step> partner : meeting.partners) {
            List<Step> enabled = new ArrayList<>();
            for (Step step : partner) {
                if (step.guard.getAsLong() == 1) enabled.add(step);
            }
            choices.add(enabled);
            if (enabled.isEmpty()) break;
        }
        return choices;
    }

    private static long ways(List<List<Step>> choices) {
        long ways = 1;
        for (List<Step> choice : choices) ways = Math.min(ways * choice.size(), 1L << Integer.SIZE);
        return ways;
    }

    /** Each digit of {@code way} picks the step of one participant. */
    private int[] successor(int[] state, List<List<Step>> choices, long way) {
        int[] next = state.clone();
        transitions++;
        long digits = way;
        for (List<Step> choice : choices) {
            Step step = choice.get((int) (digits % choice.size()));
            digits /= choice.size();
            check(step.checks, state);
            for (Effect effect : step.effects) {
                if (effect.when.getAsLong() == 0) continue;
                if (effect.inRange.getAsLong() == 0) {
                    throw error(effect.assignment.outOfRange(step.rule.label()), state);
                }
                if (assignedIn[effect.variable] == transitions) {
                    throw error(effect.assignment.clash(step.rule.label(), Term.TRUE), state);
                }
                assignedIn[effect.variable] = transitions;
                write(next, effect);
            }
        }
        return next;
    }

    private void check(List<Check> checks, int[] state) {
        for (Check check : checks) {
            if (check.shows.getAsLong() == 1) throw error(check.fault, state);
        }
    }

    private InputException error(Fault fault, int[] state) {
        return system.error(fault, variable -> interpreter.decode(variable.type(), read(state, index(variable))));
    }

    private List<Check> checks(List<Fault> faults) {
        return faults.stream()
                .map(fault -> new Check(fault, interpreter.compile(fault.condition())))
                .toList();
    }

    private Effect effect(RuleAssignment assignment) {
        return new Effect(
                assignment,
                index(assignment.variable()),
                interpreter.compile(assignment.when()),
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
