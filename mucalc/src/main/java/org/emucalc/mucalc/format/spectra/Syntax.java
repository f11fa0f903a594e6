package org.emucalc.mucalc.format.spectra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.syntax.Token;
import org.jspecify.annotations.Nullable;

/** The parts of a Spectra specification, as they are written. */
final class Syntax {
    private Syntax() {}

    /** An expression. {@code operator} has one spelling for each meaning; {@code domain} is that of a quantifier. */
    record Node(
            String operator,
            Token token,
            List<Node> operands,
            @Nullable Typed domain) {
        Node(String operator, Token token, List<Node> operands) {
            this(operator, token, operands, null);
        }

        Node operand(int index) {
            return operands.get(index);
        }
    }

    /** {@code head} is boolean, Int with two {@code ends}, a brace with {@code symbols}, or a type's name. */
    record TypeName(Token head, List<Node> ends, List<Token> symbols, List<Node> dimensions) {}

    record Typed(TypeName type, Token name) {}

    enum Kind {
        INITIAL,
        STEP,
        ALWAYS,
        JUSTICE
    }

    record Constraint(Kind kind, Node condition, Token place) {}

    /** What a name is declared as. */
    sealed interface Declaration {}

    record Alias(TypeName type) implements Declaration {}

    record Define(List<Node> dimensions, List<Node> values) implements Declaration {}

    record Predicate(List<Token> parameters, Node body) implements Declaration {}

    record Pattern(List<Token> parameters, List<Typed> variables, List<Constraint> constraints)
            implements Declaration {}

    /** A variable, or a monitor with its constraints. */
    record Var(Player owner, Typed typed, List<Constraint> constraints) implements Declaration {}

    /** {@code clauses} has the conditions inc, dec and reset, and the words after overflow and underflow. */
    record Counter(Typed typed, List<Constraint> constraints, Map<String, Node> clauses) implements Declaration {}

    /** An assumption or a guarantee, for each value of its parameters. */
    record Duty(Player player, List<Typed> parameters, Constraint constraint) {}

    record Weight(BigInteger amount, Node condition, Token place) {}

    record Specification(
            Map<String, Declaration> declarations, Set<String> symbols, List<Duty> duties, List<Weight> weights) {}
}
