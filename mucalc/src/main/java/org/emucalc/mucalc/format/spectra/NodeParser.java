package org.emucalc.mucalc.format.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.format.spectra.Syntax.TypeName;
import org.emucalc.mucalc.format.spectra.Syntax.Typed;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Parses Spectra's expressions and types. */
final class NodeParser {
    private static final int MOST_DIGITS = 100;

    /** The binary operators below {@code ->}, loosest first. */
    private static final List<Set<String>> RANKS = List.of(
            Set.of("<->"),
            Set.of("|", "xor"),
            Set.of("&"),
            Set.of("=", "!=", "<", "<=", ">", ">="),
            Set.of("%"),
            Set.of("+", "-"),
            Set.of("*", "/"),
            Set.of("SINCE", "TRIGGERED"));

    private static final Map<String, String> SPELLINGS = Map.of(
            "implies",
            "->",
            "iff",
            "<->",
            "or",
            "|",
            "and",
            "&",
            "mod",
            "%",
            "S",
            "SINCE",
            "T",
            "TRIGGERED",
            "Y",
            "PREV",
            "H",
            "HISTORICALLY",
            "O",
            "ONCE");

    private final Tokens tokens;
    private final Consumer<Token> symbols;

    /** A parser that passes the symbols of enumerations to {@code symbols}. */
    NodeParser(Tokens tokens, Consumer<Token> symbols) {
        this.tokens = tokens;
        this.symbols = symbols;
    }

    /** A regular expression, or the name of one. */
    Node regex() {
        return new RegexParser(tokens, this).side();
    }

    Node expression() {
        Node left = implication();
        boolean negated = tokens.peek().is("not") && tokens.peek(1).is("in");
        if (negated) tokens.next();
        if (!tokens.peek().is("in")) return left;
        Token in = tokens.next();
        tokens.expect("{");
        Node member = new Node(
                "|",
                in,
                list(
                        () -> {
                            Node value = unary();
                            if (!tokens.accept("-")) return new Node("=", in, List.of(left, value));
                            return new Node(
                                    "&",
                                    in,
                                    List.of(
                                            new Node("<=", in, List.of(value, left)),
                                            new Node("<=", in, List.of(left, unary()))));
                        },
                        "}"));
        return negated ? new Node("!", in, List.of(member)) : member;
    }

    Typed typed() {
        return new Typed(type(), tokens.word("a name"));
    }

    TypeName type() {
        Token head = tokens.peek().is("{") ? tokens.next() : tokens.word("a type");
        List<Node> ends = head.is("Int") ? range() : List.of();
        List<Token> own = head.is("{") ? list(this::symbol, "}") : List.of();
        own.forEach(symbols);
        return new TypeName(head, ends, own, indices());
    }

    List<Node> range() {
        tokens.expect("(");
        Node low = expression();
        tokens.expect("..");
        List<Node> ends = List.of(low, expression());
        tokens.expect(")");
        return ends;
    }

    List<Node> indices() {
        List<Node> indices = new ArrayList<>();
        while (tokens.accept("[")) {
            indices.add(expression());
            tokens.expect("]");
        }
        return indices;
    }

    /** Items between commas, up to and with the closing symbol. */
    <T> List<T> list(Supplier<T> item, String close) {
        if (close.equals(")") && tokens.accept(close)) return List.of();
        List<T> items = tokens.commaSeparated(item);
        tokens.expect(close);
        return items;
    }

    Token number(String what) {
        if (tokens.peek().kind() != Token.Kind.NUMBER) throw tokens.expected(what);
        if (tokens.peek().text().length() > MOST_DIGITS) {
            throw tokens.peek().error("a number may have at most " + MOST_DIGITS + " digits");
        }
        return tokens.next();
    }

    private Token symbol() {
        return tokens.peek().kind() == Token.Kind.NUMBER ? number("a number") : tokens.word("the name of a value");
    }

    private Node implication() {
        tokens.descend();
        Node left = binary(0);
        Node node = operator().equals("->") ? new Node("->", tokens.next(), List.of(left, implication())) : left;
        tokens.ascend(1);
        return node;
    }

    private Node binary(int rank) {
        if (rank == RANKS.size()) return unary();
        Node left = binary(rank + 1);
        int depth = 0;
        for (; RANKS.get(rank).contains(operator()); depth++) {
            tokens.descend();
            String operator = operator();
            Token token = tokens.next();
            List<Node> operands = new ArrayList<>(List.of(left, binary(rank + 1)));
            while (Set.of("&", "|", "+").contains(operator) && operator().equals(operator)) {
                tokens.next();
                operands.add(binary(rank + 1));
            }
            left = new Node(operator, token, operands);
        }
        tokens.ascend(depth);
        return left;
    }

    private Node unary() {
        String operator = operator();
        if (!Set.of("!", "-", "PREV", "HISTORICALLY", "ONCE").contains(operator)) return primary();
        tokens.descend();
        Node node = new Node(operator.equals("-") ? "negate" : operator, tokens.next(), List.of(unary()));
        tokens.ascend(1);
        return node;
    }

    private Node primary() {
        if (tokens.peek().kind() == Token.Kind.NUMBER) return new Node("number", number("a number"), List.of());
        if (tokens.accept("(")) {
            Node inner = expression();
            tokens.expect(")");
            return inner;
        }
        Token word = tokens.word("an expression");
        if (word.is("regexp") && tokens.accept("(")) {
            Node regex = regex();
            tokens.expect(")");
            return new Node("regexp", word, List.of(regex));
        }
        if ((word.is("forall") || word.is("exists")) && !tokens.peek().is("(")) {
            Token name = tokens.word("a name");
            tokens.expect("in");
            Typed domain = new Typed(type(), name);
            tokens.expect(".");
            tokens.descend();
            Node body = expression();
            tokens.ascend(1);
            return new Node(word.text(), word, List.of(body), domain);
        }
        if (tokens.accept("(")) return new Node("call", word, list(this::expression, ")"));
        Node name = new Node("name", word, indices());
        boolean folds = tokens.peek().is(".")
                && Set.of("all", "any", "sum", "prod", "min", "max")
                        .contains(tokens.peek(1).text());
        return folds && tokens.accept(".") ? new Node("fold", tokens.next(), List.of(name)) : name;
    }

    private String operator() {
        return SPELLINGS.getOrDefault(tokens.peek().text(), tokens.peek().text());
    }
}
