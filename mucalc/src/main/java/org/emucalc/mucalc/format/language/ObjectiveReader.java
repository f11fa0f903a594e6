package org.emucalc.mucalc.format.language;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;

/** Reads an objective: its kind, then an expression. */
public final class ObjectiveReader {
    private static final Access STATE = Access.current("an objective");

    private ObjectiveReader() {}

    /** Parses the objective now; its names are resolved when the result is applied. */
    public static Function<SymbolTable, Objective> parse(Tokens tokens, ExpressionParser expressions, Limits limits) {
        Map<String, BiFunction<Expr, SymbolTable, Objective>> kinds = new LinkedHashMap<>();
        kinds.put("safe", onAssertion(Objective.Safe::new));
        kinds.put("reach", onAssertion(Objective.Reach::new));
        kinds.put("buchi", onAssertion(Objective.Buchi::new));
        kinds.put("cobuchi", onAssertion(Objective.CoBuchi::new));
        kinds.put("parity", (expr, scope) -> Objective.Parity.of(new Elaborator(scope, STATE).integer(expr), limits));
        kinds.put("formula", (expr, scope) -> new Objective.Free(FormulaReader.read(expr, scope)));
        Token word = tokens.next();
        BiFunction<Expr, SymbolTable, Objective> kind = kinds.get(word.text());
        if (kind == null) {
            throw word.error("expected one of " + String.join(", ", kinds.keySet())
                    + Spelling.suggest(word.text(), kinds.keySet()));
        }
        Expr expr = expressions.expression();
        return scope -> expr.start().locating(() -> kind.apply(expr, scope));
    }

    private static BiFunction<Expr, SymbolTable, Objective> onAssertion(Function<Term, Objective> objective) {
        return (expr, scope) -> objective.apply(new Elaborator(scope, STATE).bool(expr));
    }
}
