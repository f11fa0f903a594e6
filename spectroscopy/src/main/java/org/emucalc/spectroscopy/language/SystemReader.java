package org.emucalc.spectroscopy.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.spectroscopy.model.RuleSystem.Assignment;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.ModelParser.Statement;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Reads the statements of a {@code .system} file. */
public final class SystemReader {
    private static final Access STATE = Access.current("a rule");

    private final Source source;
    private final ModelParser parser;
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final List<Assignment> initial = new ArrayList<>();
    private final List<RuleSystem.Rule> rules = new ArrayList<>();

    public SystemReader(Source source, Map<String, BigInteger> constants, Limits limits) {
        this.source = source;
        parser = new ModelParser(source, constants, limits);
        tokens = parser.tokens();
        expressions = parser.expressions();
        parser.keyword("var", keyword -> variables());
        parser.keyword("on", keyword -> rule());
    }

    public RuleSystem read() {
        if (tokens.atEnd()) {

            throw new InputException(source.name(), "there is no system here: the input has no statement");
        }
        parser.read();
        return new RuleSystem(initial, rules);
    }

    /** The names of the constants that have been read. */
    public Set<String> constants() {
        return parser.constants();
    }

    private Statement variables() {
        ModelParser.Declaration declaration = parser.declaration();
        if (!tokens.accept("=")) throw tokens.expected("'=' and the initial value");
        Expr value = expressions.expression();
        Access none = (variable, next) -> Optional.of("an initial value is constant, so it cannot read " + variable);
        return scope -> {
            for (Variable variable : declaration.declare(scope)) {
                Assignment start = new Assignment(
                        variable, new Elaborator(scope, none).matching(value, variable.type()), value.start());
                if (!start.inRange().equals(Term.TRUE)) {

                    throw value.error("the initial value " + start.value() + " is outside " + variable.type());
                }
                initial.add(start);
            }
        };
    }

    private Statement rule() {
        Token action = tokens.word("an action");
        List<Expr> arguments = tokens.peek().is("(") ? expressions.arguments() : List.of();
        boolean silent = action.is(Hml.SILENT) || action.is("τ");
        if (silent && !arguments.isEmpty()) throw arguments.get(0).error("the silent action takes no arguments");
        Expr guard = tokens.accept("when") ? expressions.expression() : null;
        Map<Expr.Name, Expr> effects = new LinkedHashMap<>();
        for (boolean more = tokens.accept("do"); more; more = tokens.accept(",")) {
            Expr.Name target = expressions.name("a variable");
            tokens.expect(":=");
            effects.put(target, expressions.expression());
        }
        return scope -> {
            Elaborator terms = new Elaborator(scope, STATE);
            Term condition = guard == null ? Term.TRUE : terms.bool(guard);
            // A guard that constants rule out may protect an index, as in: when i > 0 do a[i-1] := true.
            if (condition.equals(Term.FALSE)) return;
            rules.add(new RuleSystem.Rule(
                    silent ? Hml.SILENT : label(action, arguments, terms), condition, assignments(effects, terms)));
        };
    }

    private static String label(Token action, List<Expr> arguments, Elaborator terms) {
        StringJoiner list = new StringJoiner(",", "(", ")").setEmptyValue("");
        for (Expr argument : arguments) {
            Term value = terms.term(argument);
            if (!value.currentReads().isEmpty()) {

                throw argument.error("the argument of an action must be constant; repeat the rule with for");
            }
            list.add(value.equals(Term.FALSE) ? "false" : value.toString());
        }
        return action.text() + list;
    }

    private static List<Assignment> assignments(Map<Expr.Name, Expr> effects, Elaborator terms) {
        Map<Variable, Assignment> assignments = new LinkedHashMap<>();
        effects.forEach((target, value) -> {
            if (!(terms.term(target) instanceof Variable variable)) {

                throw target.error(target.start().quoted() + " is not a variable");
            }
            if (assignments.put(
                            variable, new Assignment(variable, terms.matching(value, variable.type()), target.start()))
                    != null) {
                throw target.error("this rule assigns " + variable + " twice");
            }
        });
        return List.copyOf(assignments.values());
    }
}
