package org.emucalc.mucalc.format.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Parses regular expressions. Sequence, {@code |} and {@code &} share the lowest rank and group to the left. */
final class RegexParser {
    private final Tokens tokens;
    private final NodeParser nodes;

    RegexParser(Tokens tokens, NodeParser nodes) {
        this.tokens = tokens;
        this.nodes = nodes;
    }

    /** A regular expression, or the name of one. */
    Node side() {
        return tokens.peek().kind() == Token.Kind.WORD && !beginsOperand()
                ? new Node("name", tokens.next(), List.of())
                : binary();
    }

    private Node binary() {
        Node left = repetition();
        int depth = 0;
        for (String operator = operator(); !operator.isEmpty(); operator = operator(), depth++) {
            tokens.descend();
            Token place = tokens.peek();
            List<Node> operands = new ArrayList<>(List.of(left));
            while (operator().equals(operator)) {
                tokens.accept(operator);
                operands.add(repetition());
            }
            left = new Node(operator, place, operands);
        }
        tokens.ascend(depth);
        return left;
    }

    private String operator() {
        if (tokens.peek().is("|") || tokens.peek().is("&")) return tokens.peek().text();
        return beginsOperand() ? "<sequence>" : "";
    }

    private boolean beginsOperand() {
        String text = tokens.peek().text();
        return Set.of("(", "[", "~").contains(text) || Syntax.TRUTH_VALUES.contains(text);
    }

    private Node repetition() {
        Node operand = primary();
        Token mark = tokens.peek();
        if (Set.of("*", "+", "?").contains(mark.text())) return new Node(mark.text(), tokens.next(), List.of(operand));
        if (!tokens.accept("{")) return operand;
        Node least = nodes.expression();
        List<Node> operands = List.of(operand, least, least);
        if (tokens.accept(",")) {
            operands = tokens.peek().is("}") ? List.of(operand, least) : List.of(operand, least, nodes.expression());
        }
        tokens.expect("}");
        return new Node("{", mark, operands);
    }

    private Node primary() {
        if (!beginsOperand()) throw tokens.expected("a regular expression, such as [condition]");
        Token first = tokens.next();
        tokens.descend();
        Node node = switch (first.text()) {
            case "~" -> new Node("~", first, List.of(primary()));
            case "[" -> new Node("[", first, List.of(nodes.expression()));
            case "(" -> tokens.peek().is(")") ? new Node("<sequence>", first, List.of()) : binary();
            default -> new Node("[", first, List.of(new Node("name", first, List.of())));
        };
        if (first.is("[")) tokens.expect("]");
        if (first.is("(")) tokens.expect(")");
        tokens.ascend(1);
        return node;
    }
}
