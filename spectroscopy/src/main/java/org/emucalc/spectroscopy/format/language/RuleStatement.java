package org.emucalc.spectroscopy.format.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.emucalc.spectroscopy.model.Fault;
import org.emucalc.spectroscopy.model.Rule;
import org.emucalc.spectroscopy.model.RuleAssignment;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** What follows the keyword {@code on}: {@code ACTION(ARGUMENTS) when GUARD do ASSIGNMENTS}. */
final class RuleStatement implements ModelParser.Statement {
    private static final Access STATE = Access.current("a rule");

    /** The argument {@code d : TYPE}, which repeats the rule for each value. */
    private record Binder(Token name, Function<SymbolTable, Type> type) {}

    /** {@code target := value}, within the loops before it. */
    private record Update(List<Expr.Loop> loops, Expr target, Expr value) {}

    private final Composition composition;
    private final Token action;
    private final List<Expr> arguments = new ArrayList<>();
    private final List<Binder> binders = new ArrayList<>();
    private final @Nullable Expr guard;
    private final List<Update> updates = new ArrayList<>();

    RuleStatement(ModelParser parser, Composition composition) {
        this.composition = composition;
        Tokens tokens = parser.tokens();
        action = tokens.word("an action");
        if (tokens.accept("(")) {
            do {
                argument(parser);
            } while (tokens.accept(","));
            tokens.expect(")");
            tokens.ascend(arguments.size());
            if (Label.of(action.text(), List.of()).isSilent()) {
                throw arguments.get(0).error("the silent action takes no arguments");
            }
        }
        guard = tokens.accept("when") ? parser.expressions().expression() : null;
        for (boolean more = tokens.accept("do"); more; more = tokens.accept(",")) {
            updates.add(update(tokens, parser.expressions()));
        }
    }

    String action() {
        return action.text();
    }

    @Override
    public void run(SymbolTable scope) {
        bind(0, scope);
    }

    private void argument(ModelParser parser) {
        Tokens tokens = parser.tokens();
        tokens.descend();
        if (!tokens.peek(1).is(":")) {
            arguments.add(parser.expressions().expression());
            return;
        }
        Token name = tokens.word("a name for this argument");
        if (name.is("true") || name.is("false") || binders.stream().anyMatch(binder -> binder.name.is(name.text()))) {
            throw name.error(name.quoted() + " is taken; give this argument another name");
        }
        tokens.next();
        binders.add(new Binder(name, parser.type()));
        arguments.add(new Expr.Name(name, List.of()));
    }

    private static Update update(Tokens tokens, ExpressionParser expressions) {
        List<Expr.Loop> loops = new ArrayList<>();
        while (tokens.peek().is("for") && tokens.peek(1).kind() == Token.Kind.WORD) {
            tokens.next();
            tokens.descend();
            loops.add(expressions.loop());
            tokens.expect(":");
        }
        tokens.ascend(loops.size());
        Expr target = expressions.reference("a variable");
        tokens.expect(":=");
        return new Update(loops, target, expressions.expression());
    }

    private void bind(int next, SymbolTable scope) {
        if (next == binders.size()) {
            add(scope);
            return;
        }
        Binder binder = binders.get(next);
        Type type = binder.type.apply(scope);
        scope.countRepetitions(type.size(), binder.name);
        for (Term value : Composition.values(type)) {
            scope.limits().check();
            bind(next + 1, scope.with(binder.name, new SymbolTable.Value(value)));
        }
    }

    private void add(SymbolTable scope) {
        List<Fault> always = new ArrayList<>();
        Term condition = guard == null ? Term.TRUE : terms(scope, always).bool(guard);
        if (condition.equals(Term.FALSE)) {
            block(scope);
            return;
        }
        List<Term> values = arguments.stream()
                .map(terms(scope, always).assuming(condition)::term)
                .toList();
        List<Fault> whenTaken = new ArrayList<>();
        List<RuleAssignment> assignments = new ArrayList<>();
        for (Update update : updates) {
            repeat(
                    update.loops,
                    scope,
                    inner -> assignments.addAll(
                            assignments(update, terms(inner, whenTaken).assuming(condition))));
        }
        composition.forbid(scope.process(), always);
        Rule rule = new Rule(action.text(), condition.and(Fault.none(always)), assignments, whenTaken);
        composition.add(scope.process(), rule, values, action::error);
    }

    /** A rule that constants rule out still has its label in the alphabet. */
    private void block(SymbolTable scope) {
        List<Term> values;
        try {
            values = arguments.stream()
                    .map(terms(scope, new ArrayList<>())::term)
                    .toList();
        } catch (InputException e) {
            // The guard protects the label, as in: on send(peer[i-1]) when i > 0. So there is none.
            return;
        }
        composition.add(
                scope.process(), new Rule(action.text(), Term.FALSE, List.of(), List.of()), values, action::error);
    }

    private static void repeat(List<Expr.Loop> loops, SymbolTable scope, Consumer<SymbolTable> body) {
        if (loops.isEmpty()) {
            body.accept(scope);
        } else {
            scope.repeat(loops.get(0), inner -> repeat(loops.subList(1, loops.size()), inner, body));
        }
    }

    private static List<RuleAssignment> assignments(Update update, Elaborator terms) {
        Expr target = update.target;
        Term chosen = terms.term(target);
        boolean selects = chosen.op() == Term.Op.IF && !target.children().isEmpty();
        Supplier<InputException> refusal = () -> target.error(target.start().quoted() + " is not a variable");
        if (!selects && !(chosen instanceof Variable)) throw refusal.get();
        return RuleAssignment.to(chosen, terms.matching(update.value, chosen.type()), target::error)
                .orElseThrow(refusal);
    }

    private static Elaborator terms(SymbolTable scope, List<Fault> hazards) {
        return new Elaborator(scope, STATE, hazard -> hazards.add(Fault.of(hazard)));
    }
}
