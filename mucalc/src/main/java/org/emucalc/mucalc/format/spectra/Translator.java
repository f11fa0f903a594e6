package org.emucalc.mucalc.format.spectra;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.format.spectra.Syntax.TypeName;
import org.emucalc.mucalc.format.spectra.Syntax.Typed;
import org.emucalc.mucalc.format.spectra.Table.Mention;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Turns Spectra's expressions into terms. Names may be used before their declarations, so they are resolved lazily. */
final class Translator {
    private record Shape(Type type, List<Integer> lengths) {}

    private final Syntax.Specification specification;
    private final GameBuilder game;
    private final Limits limits;
    private final Past past;
    private final Operators operators;
    private final Map<String, Table> globals = new HashMap<>();
    private final List<Syntax.Observer> observers = new ArrayList<>();
    private final Set<String> resolving = new HashSet<>();

    /** Whether a size or the end of a range is being worked out. There a remainder has its dividend's sign. */
    private boolean sizing;

    private int depth;
    private long variables;
    private long repetitions;

    Translator(Syntax.Specification specification, GameBuilder game, Limits limits) {
        this.specification = specification;
        this.game = game;
        this.limits = limits;
        past = new Past(game);
        operators = new Operators(limits);
    }

    /** The monitors and counters that have been read so far. It grows as more is translated. */
    List<Syntax.Observer> observers() {
        return Collections.unmodifiableList(observers);
    }

    Term condition(Node node, Map<String, Table> locals) {
        return conditionTable(node, locals).single(node.token());
    }

    /** A condition, with what it mentions. */
    Table conditionTable(Node node, Map<String, Table> locals) {
        Table table = table(node, locals);
        Type type = table.single(node.token()).type();
        if (!type.equals(Type.bool())) throw node.token().error("expected a condition, but this has the type " + type);
        return table;
    }

    /** The constant that gives a size, the end of a range or a number of repetitions. */
    BigInteger size(Node node, Map<String, Table> locals, String what) {
        boolean outer = sizing;
        sizing = true;
        Term term = table(node, locals).single(node.token());
        sizing = outer;
        return term.constant().orElseThrow(() -> node.token().error(what + " must be a constant number"));
    }

    /** Declares a variable, or an array of them. */
    Table declare(Player owner, String name, Typed typed) {
        Shape shape = shape(typed.type(), Map.of());
        List<String> names = List.of(name);
        for (int length : shape.lengths) {
            if ((long) names.size() * length > ModelParser.MAX_VARIABLES) throw tooManyVariables(typed.name());
            names = names.stream()
                    .flatMap(prefix -> IntStream.range(0, length).mapToObj(i -> prefix + "[" + i + "]"))
                    .toList();
        }
        variables += names.size();
        if (variables > ModelParser.MAX_VARIABLES) throw tooManyVariables(typed.name());
        return new Table(
                shape.lengths,
                names.stream()
                        .<Term>map(each -> game.declare(owner, new Variable(each, shape.type)))
                        .toList(),
                owner == Player.SYS ? Set.of(Mention.SYSTEM) : Set.of());
    }

    /** The variable or define that a name declares. */
    Table global(Token name) {
        Syntax.Declaration declaration = specification.declarations.get(name.text());
        String key = sizing && declaration instanceof Syntax.Define ? "size " + name.text() : name.text();
        Table known = globals.get(key);
        if (known != null) return known;
        Table table = guarded(name, key, () -> {
            if (declaration instanceof Syntax.Var variable) {
                return declare(variable.owner(), name.text(), variable.typed());
            }
            if (declaration instanceof Syntax.Observer observer) {
                observers.add(observer);
                return declare(Player.SYS, name.text(), observer.typed());
            }
            if (declaration instanceof Syntax.Define define) return define(name, define);
            if (specification.symbols.containsKey(name.text())) return Table.of(Term.symbol(name.text()));
            if (declaration instanceof Syntax.Regexp) {
                throw name.error(name.quoted() + " is a regular expression, not a value");
            }
            if (declaration != null) throw name.error(name.quoted() + " needs its arguments in brackets");
            throw specification.unknown("name", name);
        });
        globals.put(key, table);
        return table;
    }

    /** {@code locals} extended by each value of a typed name in turn. */
    List<Map<String, Table>> each(Typed domain, Map<String, Table> locals) {
        Shape shape = shape(domain.type(), locals);
        if (!shape.lengths.isEmpty()) throw domain.name().error("a quantifier cannot range over arrays");
        repeat(domain.name(), shape.type.size());
        List<Map<String, Table>> instances = new ArrayList<>();
        for (long i = 0; i < shape.type.size().longValue(); i++) {
            Object value = shape.type.value(BigInteger.valueOf(i));
            Map<String, Table> inner = new HashMap<>(locals);
            inner.put(
                    domain.name().text(),
                    Table.of(
                            value instanceof Boolean truth
                                    ? Term.of(truth)
                                    : value instanceof String symbol
                                            ? Term.symbol(symbol)
                                            : Term.of((BigInteger) value)));
            instances.add(inner);
        }
        return instances;
    }

    /** The parameters of a predicate or a pattern, bound to the arguments of a call. */
    Map<String, Table> arguments(Node call, List<Token> parameters, Map<String, Table> locals) {
        if (parameters.size() != call.operands().size()) {
            throw call.token().error(call.token().quoted() + " takes " + parameters.size() + " arguments");
        }
        repeat(call.token(), BigInteger.ONE);
        Map<String, Table> bound = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) bound.put(parameters.get(i).text(), table(call.operand(i), locals));
        return bound;
    }

    private Table table(Node node, Map<String, Table> locals) {
        Token place = node.token();
        Tokens.checkNesting(++depth, place);
        Table table =
                place.locating(() -> node.operator().equals("name") ? name(node, locals) : compound(node, locals));
        depth--;
        return table;
    }

    private Table name(Node node, Map<String, Table> locals) {
        Token name = node.token();
        if (Syntax.TRUTH_VALUES.contains(name.text())) {
            return Table.of(Term.of(name.is("true") || name.is("TRUE")));
        }
        Table table = locals.containsKey(name.text()) && !isHidden(name)
                ? requireNonNull(locals.get(name.text()))
                : global(name);
        for (Node operand : node.operands()) {
            Table index = table(operand, locals);
            table = table.at(index.single(operand.token()), name, operators).madeOf(List.of(index));
        }
        return table;
    }

    /** Within a predicate or a define, Spectra prefers a define of that file to a parameter or a quantified name. */
    private boolean isHidden(Token local) {
        boolean hidden = !resolving.isEmpty()
                && specification.declarations.get(local.text()) instanceof Syntax.Define define
                && define.values().get(0).token().source().equals(local.source());
        if (hidden) {
            specification.warn(
                    local,
                    "as in Spectra, " + local.quoted() + " is the define here, not the local name; rename one of them");
        }
        return hidden;
    }

    private Table compound(Node node, Map<String, Table> locals) {
        Token place = node.token();
        return switch (node.operator()) {
            case "number" -> Table.of(Term.of(new BigInteger(place.text())));
            case "call" -> call(node, locals);
            case "regexp" ->
                throw place.error("regexp(...) must be all that follows G or GF in an assumption or guarantee");
            case "fold" -> apply(place.text(), List.of(table(node.operand(0), locals)));
            case "forall", "exists" ->
                apply(
                        node.operator(),
                        each(requireNonNull(node.domain()), locals).stream()
                                .map(inner -> conditionTable(node.operand(0), inner))
                                .toList());
            case "PREV", "ONCE", "HISTORICALLY", "SINCE", "TRIGGERED" ->
                Table.of(past.of(node.operator(), terms(operands(node, locals))), Mention.SYSTEM);
            case "%" -> apply(sizing ? "remainder" : "%", operands(node, locals));
            default -> apply(node.operator(), operands(node, locals));
        };
    }

    private Table apply(String operator, List<Table> operands) {
        return Table.of(operators.apply(operator, terms(operands))).madeOf(operands);
    }

    private static List<Term> terms(List<Table> tables) {
        return tables.stream().flatMap(table -> table.terms().stream()).toList();
    }

    private List<Table> operands(Node node, Map<String, Table> locals) {
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < node.operands().size(); i++) {
            Node operand = node.operand(i);
            boolean isSymbol = node.operator().matches("!?=")
                    && isSymbolFirst(operand, locals)
                    && table(node.operand(1 - i), locals).terms().get(0).type() instanceof Type.Enumeration;
            tables.add(isSymbol ? Table.of(Term.symbol(operand.token().text())) : scalar(operand, locals));
        }
        return tables;
    }

    /** Whether this is the name of both a symbol and, further down, a declaration. Spectra takes the first. */
    private boolean isSymbolFirst(Node node, Map<String, Table> locals) {
        String name = node.token().text();
        return node.operator().equals("name")
                && node.operands().isEmpty()
                && !locals.containsKey(name)
                && specification.declarations.containsKey(name)
                && specification.symbols.getOrDefault(name, false);
    }

    private Table scalar(Node node, Map<String, Table> locals) {
        Table table = table(node, locals);
        table.single(node.token());
        return table;
    }

    private Table call(Node node, Map<String, Table> locals) {
        Token name = node.token();
        if (name.is("next") && node.operands().size() == 1) {
            Table now = table(node.operand(0), locals);
            return new Table(now.lengths(), now.terms().stream().map(Term::next).toList(), Set.of(Mention.NEXT))
                    .madeOf(List.of(now));
        }
        Syntax.Declaration declaration = specification.declarations.get(name.text());
        if (declaration instanceof Syntax.Pattern) {
            throw name.error("the pattern " + name.quoted() + " must be a whole assumption or guarantee");
        }
        if (!(declaration instanceof Syntax.Predicate predicate)) {
            throw specification.unknown("predicate", name);
        }
        Map<String, Table> arguments = arguments(node, predicate.parameters(), locals);
        return guarded(name, name.text(), () -> scalar(predicate.body(), arguments));
    }

    private Table define(Token name, Syntax.Define define) {
        if (define.dimensions().isEmpty()) return table(define.values().get(0), Map.of());
        List<Integer> lengths = lengths(define.dimensions(), Map.of());
        if (lengths.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b)
                != define.values().size()) {
            throw name.error("the array " + name.quoted() + " has the lengths " + lengths + ", but "
                    + define.values().size() + " values");
        }
        List<Table> values =
                define.values().stream().map(value -> scalar(value, Map.of())).toList();
        return new Table(lengths, terms(values), Set.of()).madeOf(values);
    }

    private Shape shape(TypeName name, Map<String, Table> locals) {
        Token head = name.head();
        List<Integer> lengths = new ArrayList<>(lengths(name.dimensions(), locals));
        if (head.is("boolean")) return new Shape(Type.bool(), lengths);
        if (head.is("{")) {
            List<String> symbols = name.symbols().stream().map(Token::text).toList();
            return new Shape(head.locating(() -> new Type.Enumeration(symbols)), lengths);
        }
        if (head.is("Int")) {
            List<BigInteger> ends = name.ends().stream()
                    .map(end -> size(end, locals, "the end of a range"))
                    .toList();
            return new Shape(head.locating(() -> new Type.Range(ends.get(0), ends.get(1))), lengths);
        }
        if (!(specification.declarations.get("type " + head.text()) instanceof Syntax.Alias alias)) {
            throw specification.unknown("type", head);
        }
        Shape named = guarded(head, "type " + head.text(), () -> shape(alias.type(), Map.of()));
        lengths.addAll(named.lengths);
        return new Shape(named.type, lengths);
    }

    private List<Integer> lengths(List<Node> dimensions, Map<String, Table> locals) {
        List<Integer> lengths = new ArrayList<>();
        for (Node dimension : dimensions) {
            BigInteger length = size(dimension, locals, "the length of an array");
            if (length.signum() <= 0) throw dimension.token().error("an array needs at least one element");
            lengths.add(length.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue());
        }
        return lengths;
    }

    private <T> T guarded(Token place, String key, Supplier<T> resolution) {
        if (!resolving.add(key)) throw place.error(place.quoted() + " is defined in terms of itself");
        T result = resolution.get();
        resolving.remove(key);
        return result;
    }

    private void repeat(Token place, BigInteger times) {
        limits.check();
        repetitions += times.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
        if (repetitions > SymbolTable.MAX_REPETITIONS) {
            throw place.error(
                    "quantifiers and calls repeat more than " + SymbolTable.MAX_REPETITIONS + " times in all");
        }
    }

    private static InputException tooManyVariables(Token place) {
        return place.error("this makes more than " + ModelParser.MAX_VARIABLES + " variables");
    }
}
