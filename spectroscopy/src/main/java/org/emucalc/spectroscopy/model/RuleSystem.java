package org.emucalc.spectroscopy.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Variables with initial values, and guarded assignments. Each rule whose guard holds is one transition. */
public record RuleSystem(List<Assignment> initial, List<Rule> rules) implements Model {
    /** {@code variable := value}, written at {@code place}. */
    public record Assignment(Variable variable, Term value, Token place) {
        /** Holds where the value is one of the variable's. */
        public Term inRange() {
            if (variable.type() instanceof Type.Range range) {

                return Term.of(range.low()).atMost(value).and(value.atMost(Term.of(range.high())));
            }
            if (variable.type() instanceof Type.Enumeration type) {

                return Term.any(type.symbols().stream()
                        .map(symbol -> value.is(Term.symbol(symbol)))
                        .toList());
            }
            return Term.TRUE;
        }
    }

    /** The assignments are simultaneous, and other variables keep their values. */
    public record Rule(String label, Term guard, List<Assignment> assignments) {}

    public List<Variable> variables() {
        return initial.stream().map(Assignment::variable).toList();
    }

    @Override
    public Optional<Lts> list(int maxStates, Limits limits) {
        return RuleExplorer.list(this, maxStates, limits);
    }

    @Override
    public Optional<RuleSystem> rules(Limits limits) {
        return Optional.of(this);
    }

    @Override
    public Collection<String> labels() {
        return rules.stream().map(Rule::label).distinct().toList();
    }

    /** The error for an assignment that leaves its range in a reachable state. */
    public InputException outOfRange(Rule rule, Assignment assignment, Function<Variable, Object> state) {
        String shown = variables().stream()
                .map(variable -> variable + " = " + state.apply(variable))
                .collect(Collectors.joining(", "));
        return assignment.place.error("the rule for " + rule.label + " takes " + assignment.variable + " out of "
                + assignment.variable.type() + " in the reachable state " + shown);
    }
}
