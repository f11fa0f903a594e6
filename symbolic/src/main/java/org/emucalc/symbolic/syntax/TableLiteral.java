package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** The value of a table as it was written: one element, or a row of them in braces. */
record TableLiteral(Token start, @Nullable Expr element, List<TableLiteral> row) {
    static TableLiteral parse(Tokens tokens, ExpressionParser expressions) {
        Token start = tokens.peek();
        // Tables can be long, and a number alone need not pass through each level of precedence.
        if (start.kind() == Token.Kind.NUMBER
                && (tokens.peek(1).is(",") || tokens.peek(1).is("}"))) {
            return new TableLiteral(start, new Expr.Literal(tokens.next()), List.of());
        }
        if (!tokens.accept("{")) return new TableLiteral(start, expressions.expression(), List.of());
        tokens.descend();
        List<TableLiteral> row = new ArrayList<>();
        do {
            if (!tokens.peek().is("}")) row.add(parse(tokens, expressions));
        } while (tokens.accept(","));
        tokens.expect("}");
        tokens.ascend(1);
        return new TableLiteral(start, null, row);
    }

    /** The table, which must have the lengths that follow its name. */
    SymbolTable.Array table(Expr.Name name, SymbolTable scope) {
        List<BigInteger> lengths = name.children().stream()
                .map(length -> Elaborator.constant(length, scope))
                .toList();
        List<Term> elements = new ArrayList<>();
        collect(lengths, new Elaborator(scope, Access.ANY), new HashMap<>(), elements);
        return new SymbolTable.Array(lengths.stream().map(BigInteger::intValue).toList(), elements);
    }

    /** Equal numbers become one term, so that a stretch of them is one case of a selection. */
    private void collect(
            List<BigInteger> lengths, Elaborator elaborator, Map<BigInteger, Term> numbers, List<Term> elements) {
        if (lengths.isEmpty()) {
            if (element == null) {
                throw start.error("expected an element, but this is a row; the table needs one more [length]");
            }
            Term term = elaborator.term(element);
            if (!term.currentReads().isEmpty() || !term.nextReads().isEmpty()) {
                throw start.error("an element of a table must be constant: use numbers, constants and loop variables");
            }
            if (!elements.isEmpty()) {
                Elaborator.like(element, term, elements.get(0).type());
            }
            Term same = term.constant().isPresent()
                    ? numbers.putIfAbsent(term.range().low(), term)
                    : null;
            elements.add(same == null ? term : same);
            return;
        }
        if (element != null) {
            throw start.error("expected a row of " + lengths.get(0) + " elements in braces, as in {1, 2}");
        }
        if (!lengths.get(0).equals(BigInteger.valueOf(row.size()))) {
            throw start.error("expected " + lengths.get(0) + " elements, but there are " + row.size());
        }
        for (TableLiteral part : row) part.collect(lengths.subList(1, lengths.size()), elaborator, numbers, elements);
    }
}
