package org.emucalc.mucalc.format.tlsf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Parses TLSF's expressions by precedence climbing. */
final class SyntaxParser {
    /** From the loosest to the tightest. The empty ranks are those of the prefix operators. */
    private static final List<Set<String>> RANKS = Stream.of(
                    ":",
                    "~",
                    "T",
                    "S",
                    "R",
                    "U",
                    "W",
                    "-> <->",
                    "||",
                    "&&",
                    "",
                    "IN",
                    "== != < <= > >=",
                    "(+)",
                    "(*)",
                    "(-)",
                    "",
                    "+ -",
                    "/ %",
                    "*",
                    "")
            .map(rank -> rank.isEmpty() ? Set.<String>of() : Set.of(rank.split(" ")))
            .toList();

    private static final int LOGICAL_PREFIX = 10;
    private static final int SET_PREFIX = 16;
    private static final int NUMERIC_PREFIX = 20;
    private static final Set<String> TO_THE_RIGHT = Set.of("S", "U", "W", "->", "<->", "(-)", "/", "%");
    private static final Set<String> TEMPORAL = Set.of("X", "F", "G", "Y", "O", "H");
    private static final Set<String> MEASURES = Set.of("SIZEOF", "SIZE", "MIN", "MAX");
    private static final Map<String, Integer> BIG = Map.of(
            "&&",
            LOGICAL_PREFIX,
            "||",
            LOGICAL_PREFIX,
            "(+)",
            SET_PREFIX,
            "(*)",
            SET_PREFIX,
            "+",
            NUMERIC_PREFIX,
            "*",
            NUMERIC_PREFIX);

    private final Tokens tokens;

    SyntaxParser(Tokens tokens) {
        this.tokens = tokens;
    }

    TlsfSyntax expression() {
        return expression(0);
    }

    /** A word that is no operator. */
    Token name(String what) {
        String text = plain(tokens.peek());
        if (rank(text) >= 0 || TEMPORAL.contains(text) || MEASURES.contains(text) || text.equals("!")) {
            throw tokens.expected(what);
        }
        return tokens.word(what);
    }

    private TlsfSyntax expression(int loosest) {
        tokens.descend();
        int levels = 1;
        Token first = tokens.peek();
        TlsfSyntax left = operand();
        for (String operator = plain(tokens.peek()); rank(operator) >= loosest; operator = plain(tokens.peek())) {
            boolean chains = operator.equals("&&") || operator.equals("||");
            List<TlsfSyntax> operands = new ArrayList<>(List.of(left));
            do {
                tokens.next();
                operands.add(expression(rank(operator) + (TO_THE_RIGHT.contains(operator) ? 0 : 1)));
            } while (chains && plain(tokens.peek()).equals(operator));
            left = since(first, operator, operands);
            tokens.descend();
            levels++;
        }
        tokens.ascend(levels);
        return left;
    }

    private TlsfSyntax operand() {
        Token first = tokens.peek();
        String text = plain(first);
        if (tokens.peek(1).is("[") && (BIG.containsKey(text) || TEMPORAL.contains(text))) {
            tokens.next();
            tokens.next();
            if (tokens.peek().is("!")) {
                throw first.error("strong operators belong to finite plays, which emu does not read");
            }
            List<TlsfSyntax> operands = list("]");
            operands.add(expression(BIG.getOrDefault(text, LOGICAL_PREFIX)));
            return since(first, text + "[", operands);
        }
        if (text.equals("!") || TEMPORAL.contains(text) || MEASURES.contains(text)) {
            tokens.next();
            return since(first, text, List.of(expression(MEASURES.contains(text) ? NUMERIC_PREFIX : LOGICAL_PREFIX)));
        }
        if (tokens.accept("(")) return closed(expression(), ")");
        if (tokens.accept("|")) return since(first, "SIZE", List.of(closed(expression(), "|")));
        if (tokens.accept("{")) return set(first);
        if (first.kind() == Token.Kind.NUMBER) return since(tokens.next(), TlsfSyntax.NUMBER, List.of());
        name("an expression");
        if (Set.of("true", "false", "otherwise", "_").contains(text)) return since(first, text, List.of());
        TlsfSyntax name = since(first, TlsfSyntax.NAME, List.of());
        if (tokens.accept("(")) return since(first, TlsfSyntax.CALL, list(")"));
        return tokens.accept("[") ? since(first, TlsfSyntax.INDEX, List.of(name, closed(expression(), "]"))) : name;
    }

    private TlsfSyntax set(Token brace) {
        if (tokens.accept("}")) return since(brace, "{", List.of());
        List<TlsfSyntax> elements = tokens.commaSeparated(this::expression);
        if (!tokens.peek().is("..")) return since(brace, "{", closed(elements, "}"));
        if (elements.size() != 2) throw tokens.peek().error("a range gives its first two elements, as in {0, 1 .. n}");
        tokens.next();
        elements.add(closed(expression(), "}"));
        return since(brace, "..", elements);
    }

    private List<TlsfSyntax> list(String close) {
        return tokens.accept(close) ? new ArrayList<>() : closed(tokens.commaSeparated(this::expression), close);
    }

    private <T> T closed(T inner, String close) {
        tokens.expect(close);
        return inner;
    }

    private TlsfSyntax since(Token first, String operator, List<TlsfSyntax> operands) {
        return new TlsfSyntax(operator, operands, first, tokens.peek(-1));
    }

    private static int rank(String operator) {
        for (int rank = 0; rank < RANKS.size(); rank++) {
            if (RANKS.get(rank).contains(operator)) return rank;
        }
        return -1;
    }

    private static String plain(Token token) {
        return switch (token.text()) {
            case "NOT" -> "!";
            case "AND", "FORALL" -> "&&";
            case "OR", "EXISTS" -> "||";
            case "IMPLIES" -> "->";
            case "EQUIV" -> "<->";
            case "EQ" -> "==";
            case "NEQ", "/=" -> "!=";
            case "LE" -> "<";
            case "LEQ" -> "<=";
            case "GE" -> ">";
            case "GEQ" -> ">=";
            case "ELEM", "<-" -> "IN";
            case "PLUS", "SUM" -> "+";
            case "MINUS" -> "-";
            case "MUL", "PROD" -> "*";
            case "DIV" -> "/";
            case "MOD" -> "%";
            case "CUP" -> "(+)";
            case "CAP" -> "(*)";
            case "SETMINUS", "(\\)" -> "(-)";
            default -> token.text();
        };
    }
}
