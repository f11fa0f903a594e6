package org.emucalc.mucalc.format.spectra;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.format.spectra.Syntax.TypeName;
import org.emucalc.mucalc.format.spectra.Syntax.Typed;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.Scope;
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
    private final Map<String, Table> globals = new HashMap<>();
    private final Set<String> resolving = new HashSet<>();
    private int depth;
    private long variables;
    private long repetitions;

    Translator(Syntax.Specification specification, GameBuilder game, Limits limits) {
        this.specification = specification;
        this.game = game;
        this.limits = limits;
        past = new Past(game);
    }

    /** Reports what a term or the builder refuses at a place in the file. */
    static <T> T at(Token place, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw place.error(String.valueOf(e.getMessage()));
        }
    }

    Term condition(Node node, Map<String, Table> locals) {
        Term term = term(node, locals);
        if (!term.type().equals(Type.bool())) {
            throw node.token().error("expected a condition, but this has the type " + term.type());
        }
        return term;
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
                        .toList());
    }

    /** The variable or define that a name declares. */
    Table global(Token name) {
        Table known = globals.get(name.text());
        if (known != null) return known;
        Syntax.Declaration declaration = specification.declarations().get(name.text());
        Table table = guarded(name, name.text(), () -> {
            if (declaration instanceof Syntax.Var variable) {
                return declare(variable.owner(), name.text(), variable.typed());
            }
            if (declaration instanceof Syntax.Counter counter) return declare(Player.SYS, name.text(), counter.typed());
            if (declaration instanceof Syntax.Define define) return define(name, define);
            if (specification.symbols().contains(name.text())) return Table.of(Term.symbol(name.text()));
            if (declaration != null) throw name.error(name.quoted() + " needs its arguments in brackets");
            throw name.error("unknown name " + name.quoted()
                    + Spelling.suggest(
                            name.text(),
                            Stream.concat(
                                            specification.declarations().keySet().stream(),
                                            specification.symbols().stream())
                                    .toList()));
        });
        globals.put(name.text(), table);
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

    private Term term(Node node, Map<String, Table> locals) {
        return table(node, locals).single(node.token());
    }

    private Table table(Node node, Map<String, Table> locals) {
        if (++depth > Tokens.MAX_NESTING) {
            throw node.token().error("this is nested more than " + Tokens.MAX_NESTING + " levels deep");
        }
        Table table = at(
                node.token(),
                () -> node.operator().equals("name") ? name(node, locals) : Table.of(compound(node, locals)));
        depth--;
        return table;
    }

    private Table name(Node node, Map<String, Table> locals) {
        Token name = node.token();
        if (Set.of("true", "TRUE", "false", "FALSE").contains(name.text())) {
            return Table.of(Term.of(name.is("true") || name.is("TRUE")));
        }
        Table table = locals.containsKey(name.text()) ? requireNonNull(locals.get(name.text())) : global(name);
        for (Node index : node.operands()) table = table.at(term(index, locals), name);
        return table;
    }

    private Term compound(Node node, Map<String, Table> locals) {
        return switch (node.operator()) {
            case "number" -> Term.of(new BigInteger(node.token().text()));
            case "call" -> call(node, locals);
            case "fold" ->
                fold(node.token().text(), table(node.operand(0), locals).terms());
            case "forall", "exists" ->
                fold(
                        node.operator().equals("forall") ? "all" : "any",
                        each(requireNonNull(node.domain()), locals).stream()
                                .map(inner -> condition(node.operand(0), inner))
                                .toList());
            default -> {
                List<Term> operands = new ArrayList<>();
                for (Node operand : node.operands()) operands.add(term(operand, locals));
                yield operator(node, operands);
            }
        };
    }

    private Term operator(Node node, List<Term> operands) {
        Term a = operands.get(0);
        Term b = operands.get(operands.size() - 1);
        if (node.operator().matches("[<>]=?") && a.type() instanceof Type.Enumeration) {
            throw NodeParser.unsupported(node.token(), "orders on enumerations");
        }
        return switch (node.operator()) {
            case "!" -> a.not();
            case "&" -> Term.all(operands);
            case "|" -> Term.any(operands);
            case "->" -> a.implies(b);
            case "<->" -> a.not().is(b.not());
            case "xor" -> a.not().is(b);
            case "=" -> a.is(b);
            case "!=" -> a.is(b).not();
            case "<" -> a.lessThan(b);
            case "<=" -> a.atMost(b);
            case ">" -> b.lessThan(a);
            case ">=" -> b.atMost(a);
            case "negate" -> a.negate();
            case "+" -> Term.sum(operands);
            case "-" -> a.minus(b);
            case "*" -> a.times(b);
            case "/" -> a.floorDiv(constant(b, node.token(), "a divisor"));
            case "%" -> a.floorMod(constant(b, node.token(), "a divisor"));
            default -> past.of(node.operator(), operands);
        };
    }

    private static Term fold(String operator, List<Term> terms) {
        return switch (operator) {
            case "all" -> Term.all(terms);
            case "any" -> Term.any(terms);
            case "sum" -> Term.sum(terms);
            default ->
                terms.stream()
                        .reduce(operator.equals("prod") ? Term::times : operator.equals("min") ? Term::min : Term::max)
                        .orElseThrow();
        };
    }

    private Term call(Node node, Map<String, Table> locals) {
        Token name = node.token();
        if (name.is("next") && node.operands().size() == 1) {
            return term(node.operand(0), locals).next();
        }
        Syntax.Declaration declaration = specification.declarations().get(name.text());
        if (declaration instanceof Syntax.Pattern) {
            throw name.error("the pattern " + name.quoted() + " must be a whole assumption or guarantee");
        }
        if (!(declaration instanceof Syntax.Predicate predicate)) {
            throw name.error("unknown predicate " + name.quoted()
                    + Spelling.suggest(name.text(), specification.declarations().keySet()));
        }
        Map<String, Table> arguments = arguments(node, predicate.parameters(), locals);
        return guarded(name, name.text(), () -> term(predicate.body(), arguments));
    }

    private Table define(Token name, Syntax.Define define) {
        if (define.dimensions().isEmpty()) return table(define.values().get(0), Map.of());
        List<Integer> lengths = lengths(define.dimensions(), Map.of());
        if (lengths.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b)
                != define.values().size()) {
            throw name.error("the array " + name.quoted() + " has the lengths " + lengths + ", but "
                    + define.values().size() + " values");
        }
        return new Table(
                lengths,
                define.values().stream().map(value -> term(value, Map.of())).toList());
    }

    private Shape shape(TypeName name, Map<String, Table> locals) {
        Token head = name.head();
        List<Integer> lengths = new ArrayList<>(lengths(name.dimensions(), locals));
        if (head.is("boolean")) return new Shape(Type.bool(), lengths);
        if (head.is("{")) {
            return new Shape(
                    at(
                            head,
                            () -> new Type.Enumeration(
                                    name.symbols().stream().map(Token::text).toList())),
                    lengths);
        }
        if (head.is("Int")) {
            List<BigInteger> ends = name.ends().stream()
                    .map(end -> constant(term(end, locals), end.token(), "the end of a range"))
                    .toList();
            return new Shape(at(head, () -> new Type.Range(ends.get(0), ends.get(1))), lengths);
        }
        if (!(specification.declarations().get("type " + head.text()) instanceof Syntax.Alias alias)) {
            throw head.error("unknown type " + head.quoted());
        }
        Shape named = guarded(head, "type " + head.text(), () -> shape(alias.type(), Map.of()));
        lengths.addAll(named.lengths);
        return new Shape(named.type, lengths);
    }

    private List<Integer> lengths(List<Node> dimensions, Map<String, Table> locals) {
        List<Integer> lengths = new ArrayList<>();
        for (Node dimension : dimensions) {
            BigInteger length = constant(term(dimension, locals), dimension.token(), "the length of an array");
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
        if (repetitions > Scope.MAX_REPETITIONS) {
            throw place.error("quantifiers and calls repeat more than " + Scope.MAX_REPETITIONS + " times in all");
        }
    }

    private static BigInteger constant(Term term, Token place, String what) {
        return term.constant().orElseThrow(() -> place.error(what + " must be a constant number"));
    }

    private static InputException tooManyVariables(Token place) {
        return place.error("this makes more than " + ModelParser.MAX_VARIABLES + " variables");
    }
}
