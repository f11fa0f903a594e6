package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Reads a file of statements. It knows {@code const}, {@code define}, {@code for} and declarations; a dialect adds its
 * own keywords. A statement is parsed once and then run, once for each turn of the loops around it.
 */
public final class ModelParser {
    /** The most variables that a file may declare, counting each element of an array. */
    public static final int MAX_VARIABLES = 100_000;

    /** A parsed statement. */
    @FunctionalInterface
    public interface Statement {
        void run(SymbolTable scope);
    }

    /** A parsed {@code a, b[N] : TYPE}; declares its variables and returns them. */
    @FunctionalInterface
    public interface Declaration {
        List<Variable> declare(SymbolTable scope);
    }

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final TemporalWords words = new TemporalWords(true);
    private final SymbolTable file;
    private final Map<String, BigInteger> overrides;
    private final Set<String> constants = new LinkedHashSet<>();
    private final Map<String, Function<Token, Statement>> keywords = new LinkedHashMap<>();
    private Map<String, Object> turn = Map.of();
    private int variables;

    /** Prepares to read {@code source}, with {@code overrides} in place of the values of its constants. */
    public ModelParser(Source source, Map<String, BigInteger> overrides, Limits limits) {
        tokens = new Tokens(source);
        expressions = new ExpressionParser(tokens, words);
        file = new SymbolTable(limits);
        this.overrides = overrides;
        keyword("const", keyword -> constant());
        keyword("define", keyword -> define());
        blockKeyword("for", keyword -> loop());
    }

    public Tokens tokens() {
        return tokens;
    }

    public ExpressionParser expressions() {
        return expressions;
    }

    /** The names of the constants that the file declares. */
    public Set<String> constants() {
        return Collections.unmodifiableSet(constants);
    }

    /** The values of the loops around the statement that is running, outermost first. */
    public Map<String, Object> turn() {
        return turn;
    }

    /** Adds a statement. {@code parser} gets its keyword, and reads what stands between that and the semicolon. */
    public void keyword(String word, Function<Token, Statement> parser) {
        blockKeyword(word, keyword -> {
            Statement statement = parser.apply(keyword);
            tokens.expect(";");
            return statement;
        });
    }

    /** Adds a statement that ends in a {@link #block}, and so has no semicolon. */
    public void blockKeyword(String word, Function<Token, Statement> parser) {
        keywords.put(word, parser);
    }

    /** Parses and runs the whole file; returns its scope. */
    public SymbolTable read() {
        List<Statement> statements = new ArrayList<>();
        while (!tokens.atEnd()) statements.add(statement());
        statements.forEach(statement -> statement.run(file));
        return file;
    }

    /** Whether an expression has a modality, a fixpoint or a temporal operator in it, or a name that stands for a formula. */
    public static boolean isModal(Expr expr, SymbolTable scope) {
        if (expr instanceof Expr.Fixpoint
                || expr instanceof Expr.Temporal
                || expr.start().is("<sys>")
                || expr.start().is("<env>")) {
            return true;
        }
        if (expr instanceof Expr.Name) {
            SymbolTable.Meaning meaning = scope.find(expr.start().name()).orElse(null);
            return meaning instanceof SymbolTable.Macro
                    || meaning instanceof SymbolTable.Argument
                    || meaning instanceof SymbolTable.Recursion;
        }
        if (expr instanceof Expr.Call call && Definition.called(call, scope).isModal()) return true;
        if (expr instanceof Expr.Quantifier quantifier) {
            return isModal(
                    quantifier.body(), scope.with(quantifier.loop().variable(), new SymbolTable.Value(Term.TRUE)));
        }
        for (Expr child : expr.children()) {
            if (isModal(child, scope)) return true;
        }
        return false;
    }

    /** Parses {@code a, b[N] : TYPE}. */
    public Declaration declaration() {
        List<Expr.Name> names = tokens.commaSeparated(() -> expressions.name("the name of a variable"));
        names.forEach(name -> announce(name.start()));
        tokens.expect(":");
        Function<SymbolTable, Type> type = type();
        return scope -> {
            Type resolved = type.apply(scope);
            return names.stream()
                    .flatMap(name -> declare(name, resolved, scope).stream())
                    .toList();
        };
    }

    private void announce(Token name) {
        file.announce(name);
        words.declare(name);
    }

    private Statement statement() {
        if (tokens.accept(";")) return scope -> {};
        Token keyword = tokens.peek();
        Function<Token, Statement> parser = keywords.get(keyword.text());
        if (parser == null) {
            Set<String> known = keywords.keySet();
            String hint = Spelling.suggest(keyword.text(), known);
            throw keyword.error("expected a statement, but found " + keyword.quoted()
                    + (hint.isEmpty() ? "; statements start with " + String.join(", ", known) : hint));
        }
        return parser.apply(tokens.next());
    }

    private Statement loop() {
        Expr.Loop loop = expressions.loop();
        Statement body = words.binding(List.of(loop.variable()), this::block);
        String name = loop.variable().text();
        return scope -> scope.repeat(loop, inner -> {
            Map<String, Object> outer = turn;
            SymbolTable.Value value = (SymbolTable.Value) inner.find(name).orElseThrow();
            turn = new LinkedHashMap<>(outer);
            turn.put(name, value.term().constant().orElseThrow());
            body.run(inner);
            turn = outer;
        });
    }

    /** Parses statements in braces. */
    public Statement block() {
        Token brace = tokens.expect("{");
        tokens.descend();
        List<Statement> body = new ArrayList<>();
        while (!tokens.accept("}")) {
            if (tokens.atEnd()) throw brace.error("this '{' is never closed");
            body.add(statement());
        }
        tokens.ascend(1);
        return scope -> body.forEach(statement -> statement.run(scope));
    }

    private Statement constant() {
        Expr.Name head = expressions.name("the name of a constant");
        Token name = head.start();
        announce(name);
        tokens.expect("=");
        if (!head.children().isEmpty()) {
            TableLiteral table = TableLiteral.parse(tokens, expressions);
            return scope -> scope.declare(name, table.table(head, scope));
        }
        if (tokens.peek().is("{")) {
            throw name.error("a table states its length, as in const " + name.text() + "[2] = {1, 5};");
        }
        Expr value = expressions.expression();
        constants.add(name.text());
        return scope -> {
            BigInteger written = Elaborator.constant(value, scope);
            scope.declare(name, new SymbolTable.Value(Term.of(overrides.getOrDefault(name.text(), written))));
        };
    }

    private Statement define() {
        Token name = tokens.word("the name to define");
        announce(name);
        List<Token> parameters = tokens.accept("(") ? parameters(name) : List.of();
        tokens.expect("=");
        Expr body = words.binding(parameters, expressions::expression);
        return scope -> scope.define(
                name,
                () -> parameters.isEmpty() ? meaning(body, scope) : new Definition(name, parameters, body, scope));
    }

    private static SymbolTable.Meaning meaning(Expr body, SymbolTable scope) {
        if (isModal(body, scope)) return new SymbolTable.Macro(body, scope);
        SymbolTable.Value value = new Elaborator(scope, Access.ANY).deferred(body, scope);
        for (Hazard hazard : value.hazards()) {
            if (hazard.condition().equals(Term.TRUE)) hazard.refute(scope.limits());
        }
        return value;
    }

    private List<Token> parameters(Token name) {
        if (ExpressionParser.FUNCTIONS.contains(name.text())) {
            throw name.error("the function " + name.quoted() + " is built in; choose another name");
        }
        Map<String, Token> parameters = new LinkedHashMap<>();
        do {
            Token parameter = tokens.word("the name of a parameter");
            if (parameter.is("true") || parameter.is("false") || parameters.put(parameter.text(), parameter) != null) {
                throw parameter.error(parameter.quoted() + " is taken; give this parameter another name");
            }
        } while (tokens.accept(","));
        tokens.expect(")");
        return List.copyOf(parameters.values());
    }

    /** Parses {@code bool}, a range or an enumeration. */
    public Function<SymbolTable, Type> type() {
        if (tokens.accept("bool")) return scope -> Type.bool();
        if (tokens.accept("{")) {
            List<Token> symbols = tokens.commaSeparated(() -> tokens.word("a symbol"));
            tokens.expect("}");
            symbols.forEach(words::declare);
            return scope -> enumeration(symbols);
        }
        Expr low = expressions.rangeEnd();
        if (!tokens.accept("..")) throw low.error("expected a type: bool, a range such as 0..9, or {a, b, c}");
        Expr high = expressions.rangeEnd();
        return scope -> {
            BigInteger from = Elaborator.constant(low, scope);
            BigInteger to = Elaborator.constant(high, scope);
            if (from.compareTo(to) > 0) throw low.error("the range " + from + ".." + to + " is empty");
            return new Type.Range(from, to);
        };
    }

    private Type enumeration(List<Token> symbols) {
        Set<String> names = new LinkedHashSet<>();
        for (Token symbol : symbols) {
            if (!names.add(symbol.text())) throw symbol.error(symbol.quoted() + " stands twice in this enumeration");
            Term term = Term.symbol(symbol.text());
            boolean shared = file.find(symbol.text()).orElse(null) instanceof SymbolTable.Value known
                    && known.term().op() == Term.Op.VALUE
                    && known.term().type().equals(term.type());
            if (!shared) file.declare(symbol, new SymbolTable.Value(term));
        }
        return new Type.Enumeration(List.copyOf(names));
    }

    private List<Variable> declare(Expr.Name name, Type type, SymbolTable scope) {
        List<Integer> lengths = new ArrayList<>();
        List<String> ids = List.of((scope.process().isEmpty() ? "" : scope.process() + ".")
                + name.start().text());
        for (Expr dimension : name.children()) {
            BigInteger length = Elaborator.constant(dimension, scope);
            if (length.signum() < 0) throw dimension.error("an array cannot have " + length + " elements");
            requireRoom(length.multiply(BigInteger.valueOf(Math.max(1, ids.size()))), dimension);
            lengths.add(length.intValue());
            ids = ids.stream()
                    .flatMap(id -> IntStream.range(0, length.intValue()).mapToObj(i -> id + "[" + i + "]"))
                    .toList();
        }
        requireRoom(BigInteger.valueOf(ids.size()), name);
        variables += ids.size();
        List<Variable> elements = ids.stream().map(id -> new Variable(id, type)).toList();
        scope.home()
                .declare(
                        name.start(),
                        lengths.isEmpty()
                                ? new SymbolTable.Value(elements.get(0))
                                : new SymbolTable.Array(lengths, elements));
        return elements;
    }

    private void requireRoom(BigInteger more, Expr place) {
        if (more.compareTo(BigInteger.valueOf(MAX_VARIABLES - variables)) > 0) {
            throw place.error("this makes more than " + MAX_VARIABLES + " variables");
        }
    }
}
