package org.emucalc.spectroscopy.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** {@code variable := value}, where {@code when} holds. A variable index makes one for each element it can choose. */
public record RuleAssignment(Variable variable, Term value, Term when, Place place) {
    public RuleAssignment(Variable variable, Term value, Place place) {
        this(variable, value, Term.TRUE, place);
    }

    /** The assignments to a target that is a variable or a choice among variables; none if it is anything else. */
    public static Optional<List<RuleAssignment>> to(Term target, Term value, Place place) {
        List<RuleAssignment> assignments = new ArrayList<>();
        Deque<Map.Entry<Term, Term>> open = new ArrayDeque<>(List.of(Map.entry(target, Term.TRUE)));
        while (!open.isEmpty()) {
            Term choice = open.element().getKey();
            Term when = open.pop().getValue();
            if (choice instanceof Variable variable) {
                assignments.add(new RuleAssignment(variable, value, when, place));
            } else if (choice.op() == Term.Op.IF) {
                List<Term> operands = choice.operands();
                open.push(Map.entry(operands.get(2), when.and(operands.get(0).not())));
                open.push(Map.entry(operands.get(1), when.and(operands.get(0))));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(assignments);
    }

    /** Holds where the value is one of the variable's. */
    public Term inRange() {
        if (variable.type() instanceof Type.Range range) {
            Type.Range own = value.range();
            return Term.all(List.of(
                    own.low().compareTo(range.low()) >= 0
                            ? Term.TRUE
                            : Term.of(range.low()).atMost(value),
                    own.high().compareTo(range.high()) <= 0 ? Term.TRUE : value.atMost(Term.of(range.high()))));
        }
        if (variable.type() instanceof Type.Enumeration type && !type.equals(value.type())) {
            return Term.any(type.symbols().stream()
                    .map(symbol -> value.is(Term.symbol(symbol)))
                    .toList());
        }
        return Term.TRUE;
    }

    Fault outOfRange(String label) {
        return new Fault(
                when.and(inRange().not()),
                place,
                state -> "the rule for " + label + " takes " + variable + " out of " + variable.type());
    }

    /** The fault of making this assignment where the variable is {@code already} assigned. */
    Fault clash(String label, Term already) {
        return new Fault(when.and(already), place, state -> "one step of " + label + " assigns " + variable + " twice");
    }
}
