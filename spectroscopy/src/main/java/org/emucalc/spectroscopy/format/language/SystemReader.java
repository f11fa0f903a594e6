package org.emucalc.spectroscopy.format.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.emucalc.spectroscopy.model.RuleAssignment;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.ModelParser.Statement;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Reads the statements of a {@code .system} file. */
public final class SystemReader {
    private final Source source;
    private final ModelParser parser;
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Composition composition = new Composition();
    private final Set<String> actions = new LinkedHashSet<>();
    private final List<Token> hidden = new ArrayList<>();

    public SystemReader(Source source, Map<String, BigInteger> constants, Limits limits) {
        this.source = source;
        parser = new ModelParser(source, constants, limits);
        tokens = parser.tokens();
        expressions = parser.expressions();
        parser.keyword("var", keyword -> variables());
        parser.keyword("on", keyword -> rule());
        parser.blockKeyword("process", keyword -> process());
        parser.keyword("hide", this::hide);
    }

    public RuleSystem read() {
        if (tokens.atEnd()) {
            throw new InputException(source.name(), "there is no system here: the input has no statement");
        }
        parser.read();
        return composition.build();
    }

    /** The names of the constants that have been read. */
    public Set<String> constants() {
        return parser.constants();
    }

    /** The hidden actions that no rule has. */
    public List<String> warnings() {
        return hidden.stream()
                .filter(action -> !actions.contains(action.text()))
                .map(action -> action.warning("no rule has the action " + action.quoted() + ", so this hides nothing"
                        + Spelling.suggest(action.text(), actions)))
                .toList();
    }

    private Statement variables() {
        ModelParser.Declaration declaration = parser.declaration();
        if (!tokens.accept("=")) throw tokens.expected("'=' and the initial value");
        Expr value = expressions.expression();
        return scope -> {
            for (Variable variable : declaration.declare(scope)) {
                Term start = constants(scope, "an initial value").matching(value, variable.type());
                composition.declare(scope.process(), new RuleAssignment(variable, start, value::error));
            }
        };
    }

    private Statement rule() {
        RuleStatement rule = new RuleStatement(parser, composition);
        actions.add(rule.action());
        return rule;
    }

    private Statement process() {
        Expr.Name name = expressions.name("the name of a process");
        if (tokens.peek().is("(")) {
            throw tokens.peek()
                    .error("a process has indices, not parameters: for i in 0..3 { process "
                            + name.start().text() + "[i] { ... } }");
        }
        Statement body = parser.block();
        return scope -> body.run(scope.openProcess(name));
    }

    private Statement hide(Token keyword) {
        List<Expr.Call> labels = new ArrayList<>();
        do {
            Token action = tokens.word("an action");
            hidden.add(action);
            labels.add(new Expr.Call(action, tokens.peek().is("(") ? expressions.arguments() : List.of()));
        } while (tokens.accept(","));
        return scope -> {
            if (!scope.process().equals(Composition.OUTSIDE)) {
                throw keyword.error("hide applies to the whole system, so it stands outside all processes");
            }
            Elaborator values = constants(scope, "an argument of hide");
            for (Expr.Call label : labels) {
                composition.hide(
                        label.start().text(),
                        label.children().stream().map(values::term).toList());
            }
        };
    }

    private static Elaborator constants(SymbolTable scope, String what) {
        return new Elaborator(
                scope, (variable, next) -> Optional.of(what + " is constant, so it cannot read " + variable));
    }
}
