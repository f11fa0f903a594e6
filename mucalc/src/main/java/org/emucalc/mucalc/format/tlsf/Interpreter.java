package org.emucalc.mucalc.format.tlsf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.format.tlsf.Values.Bus;
import org.emucalc.mucalc.format.tlsf.Values.Members;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;

/** Works out expressions: calls definitions, unrolls the big operators and checks types, with located errors. */
final class Interpreter {
    private static final int MOST_STEPS = 5_000_000;
    private static final int MOST_NESTED_CALLS = 10_000;

    /** A parameter or a definition. The first case whose guard holds gives its value. */
    record Definition(List<Token> parameters, List<TlsfSyntax> cases) {}

    private final Map<String, Object> globals = new HashMap<>();
    private final Map<String, Token> places = new HashMap<>();
    private final Map<List<Object>, Object> calls = new HashMap<>();
    private final Limits limits;
    private long steps;
    private int depth;

    Interpreter(Limits limits) {
        this.limits = limits;
    }

    /** Gives a name a value or a {@link Definition}. */
    void declare(Token name, Object meaning) {
        Token earlier = places.putIfAbsent(name.text(), name);
        if (earlier != null) throw name.error(name.quoted() + " is already declared on line " + earlier.line());
        globals.put(name.text(), meaning);
    }

    Ltl formula(TlsfSyntax syntax, Map<String, Object> names) {
        return Values.as(Ltl.class, value(syntax, names), syntax);
    }

    long number(TlsfSyntax syntax, Map<String, Object> names) {
        return Values.as(Long.class, value(syntax, names), syntax);
    }

    /** The names in force for each turn of a big operator. */
    List<Map<String, Object>> turns(TlsfSyntax big, Map<String, Object> names) {
        List<Map<String, Object>> turns = List.of(names);
        for (TlsfSyntax range : big.operands().subList(0, big.operands().size() - 1)) {
            List<Map<String, Object>> inner = new ArrayList<>();
            for (Map<String, Object> outer : turns) {
                String variable = variable(range).first().text();
                for (Object element : elements(range, outer)) {
                    Map<String, Object> bound = new LinkedHashMap<>(outer);
                    bound.put(variable, element);
                    inner.add(bound);
                }
            }
            turns = inner;
        }
        return turns;
    }

    private Object value(TlsfSyntax syntax, Map<String, Object> names) {
        spend(1, syntax);
        try {
            return switch (syntax.operator()) {
                case TlsfSyntax.NAME, TlsfSyntax.CALL -> call(syntax, names);
                case TlsfSyntax.NUMBER, "+", "-", "*", "/", "%", "+[", "*[", "SIZEOF", "SIZE", "MIN", "MAX" ->
                    arithmetic(syntax, names);
                case "{", "..", "(+)", "(*)", "(-)", "(+)[", "(*)[" -> new Members(set(syntax, names));
                case "==", "!=", "<", "<=", ">", ">=", "IN", "~" -> comparison(syntax, names);
                case "X[", "F[", "G[", "Y[", "O[", "H[" -> bounded(syntax, names);
                case TlsfSyntax.INDEX -> signal(syntax, names);
                case ":" -> throw syntax.error("a guard belongs at the top of a definition");
                case "_" -> throw syntax.error("_ belongs in a pattern, after ~");
                default -> logic(syntax, names);
            };
        } catch (ArithmeticException | NumberFormatException e) {
            throw syntax.error("this number needs more than 64 bits");
        } catch (IllegalArgumentException e) {
            throw syntax.error(String.valueOf(e.getMessage()));
        }
    }

    private Ltl logic(TlsfSyntax syntax, Map<String, Object> names) {
        List<Ltl> of = new ArrayList<>();
        for (Object operand : operands(syntax, names)) of.add(Values.as(Ltl.class, operand, place(syntax, of.size())));
        return switch (syntax.operator()) {
            case "true", "otherwise" -> Ltl.TRUE;
            case "false" -> Ltl.FALSE;
            case "!" -> of.get(0).not();
            case "&&", "&&[" -> Ltl.all(of);
            case "||", "||[" -> Ltl.any(of);
            case "->" -> of.get(0).implies(of.get(1));
            case "<->" -> of.get(0).iff(of.get(1));
            case "X" -> of.get(0).next();
            case "F" -> of.get(0).eventually();
            case "G" -> of.get(0).always();
            case "U" -> of.get(0).until(of.get(1));
            case "W" -> of.get(0).unless(of.get(1));
            case "R" -> of.get(0).releases(of.get(1));
            case "Y" -> of.get(0).previously();
            case "O" -> of.get(0).once();
            case "H" -> of.get(0).historically();
            case "S" -> of.get(0).since(of.get(1));
            case "T" -> of.get(0).not().since(of.get(1).not()).not();
            default -> throw new IllegalStateException(syntax.operator());
        };
    }

    /** {@code X[n]}, {@code F[a:b]} and their like. */
    private Ltl bounded(TlsfSyntax syntax, Map<String, Object> names) {
        String operator = syntax.operator().substring(0, 1);
        boolean ranges = !"XY".contains(operator);
        TlsfSyntax range = syntax.operand(0);
        if (syntax.operands().size() != 2 || range.is(":") != ranges) {
            throw syntax.error("write " + operator + (ranges ? "[from:to]" : "[steps]") + " before the formula");
        }
        long from = Math.max(0, number(ranges ? range.operand(0) : range, names));
        long to = ranges ? number(range.operand(1), names) : from;
        if (to > MOST_NESTED_CALLS) throw range.error("this is more than " + MOST_NESTED_CALLS + " steps away");
        spend(to, syntax);
        List<Ltl> shifted = new ArrayList<>();
        Ltl formula = formula(syntax.body(), names);
        for (long step = 0; step <= to; step++) {
            if (step >= from) shifted.add(formula);
            if (step < to) formula = "XFG".contains(operator) ? formula.next() : formula.previously();
        }
        return "FO".contains(operator) ? Ltl.any(shifted) : Ltl.all(shifted);
    }

    private Ltl comparison(TlsfSyntax syntax, Map<String, Object> names) {
        TlsfSyntax left = syntax.operand(0);
        TlsfSyntax right = syntax.operand(1);
        return switch (syntax.operator()) {
            case "==" -> Values.equal(value(left, names), value(right, names), syntax);
            case "!=" ->
                Values.equal(value(left, names), value(right, names), syntax).not();
            case "<" -> Values.truth(number(left, names) < number(right, names));
            case "<=" -> Values.truth(number(left, names) <= number(right, names));
            case ">" -> Values.truth(number(left, names) > number(right, names));
            case ">=" -> Values.truth(number(left, names) >= number(right, names));
            case "IN" -> Values.truth(members(right, names).contains(value(left, names)));
            default -> Values.truth(Values.fits(formula(left, names), right, names));
        };
    }

    private long arithmetic(TlsfSyntax syntax, Map<String, Object> names) {
        if (syntax.is(TlsfSyntax.NUMBER)) return Long.parseLong(syntax.first().text());
        if (syntax.is("SIZEOF")) return bus(syntax.body(), names).size();
        if (syntax.is("SIZE")) return members(syntax.body(), names).size();
        boolean extreme = syntax.is("MIN") || syntax.is("MAX");
        List<Long> of = new ArrayList<>();
        for (Object operand : extreme ? members(syntax.body(), names) : operands(syntax, names)) {
            of.add(Values.as(Long.class, operand, place(syntax, of.size())));
        }
        if (extreme && of.isEmpty()) throw syntax.error("the empty set has no " + syntax.operator());
        if ((syntax.is("/") || syntax.is("%")) && of.get(1) == 0) {
            throw syntax.body().error("division by zero");
        }
        return switch (syntax.operator()) {
            case "+", "+[" -> of.stream().reduce(0L, Math::addExact);
            case "*", "*[" -> of.stream().reduce(1L, Math::multiplyExact);
            case "-" -> Math.subtractExact(of.get(0), of.get(1));
            case "/" -> Math.floorDiv(of.get(0), of.get(1));
            case "%" -> Math.floorMod(of.get(0), of.get(1));
            case "MIN" -> Collections.min(of);
            default -> Collections.max(of);
        };
    }

    private Set<Object> set(TlsfSyntax syntax, Map<String, Object> names) {
        if (syntax.is("{")) return new LinkedHashSet<>(operands(syntax, names));
        if (syntax.is("..")) {
            long first = number(syntax.operand(0), names);
            long stride = Math.subtractExact(number(syntax.operand(1), names), first);
            if (stride == 0) throw syntax.error("the first two elements of a range must differ");
            return range(first, stride, number(syntax.body(), names), syntax);
        }
        List<Object> of = operands(syntax, names);
        boolean unites = syntax.operator().startsWith("(+)");
        if (of.isEmpty() && !unites) throw syntax.error("an intersection needs at least one set");
        Set<Object> result = new LinkedHashSet<>();
        for (int i = 0; i < of.size(); i++) {
            Set<Object> elements =
                    Values.as(Members.class, of.get(i), place(syntax, i)).elements();
            spend(elements.size(), syntax);
            if (i == 0 || unites) {
                result.addAll(elements);
            } else {
                result.removeIf(element -> elements.contains(element) == syntax.is("(-)"));
            }
        }
        return result;
    }

    private Ltl signal(TlsfSyntax syntax, Map<String, Object> names) {
        List<Ltl> signals = bus(syntax.operand(0), names);
        long index = number(syntax.body(), names);
        if (index >= 0 && index < signals.size()) return signals.get((int) index);
        throw syntax.body()
                .error("there is no signal " + index + " in " + syntax.first().quoted() + ", which has "
                        + signals.size());
    }

    private Object call(TlsfSyntax syntax, Map<String, Object> names) {
        Token name = syntax.first();
        Object meaning = names.getOrDefault(name.text(), globals.get(name.text()));
        if (meaning == null) {
            throw name.error("unknown name " + name.quoted() + Spelling.suggest(name.text(), globals.keySet()));
        }
        int wanted = meaning instanceof Definition definition ? definition.parameters.size() : 0;
        if (wanted != syntax.operands().size()) {
            throw name.error(name.quoted() + " takes " + wanted + (wanted == 1 ? " argument" : " arguments") + ", not "
                    + syntax.operands().size());
        }
        if (!(meaning instanceof Definition definition)) return meaning;
        List<Object> arguments = operands(syntax, names);
        List<Object> key = List.of(name.text(), arguments);
        Object result = calls.get(key);
        if (result != null) return result;
        if (++depth > MOST_NESTED_CALLS) {
            throw name.error("calls nest more than " + MOST_NESTED_CALLS + " deep here; does the recursion of "
                    + name.quoted() + " end?");
        }
        result = apply(definition, arguments, name);
        depth--;
        calls.put(key, result);
        return result;
    }

    private Object apply(Definition definition, List<Object> arguments, Token name) {
        for (TlsfSyntax clause : definition.cases) {
            Map<String, Object> names = new HashMap<>();
            for (int i = 0; i < arguments.size(); i++) {
                names.put(definition.parameters.get(i).text(), arguments.get(i));
            }
            if (!clause.is(":")) return value(clause, names);
            if (Values.decide(formula(clause.operand(0), names), clause)) return value(clause.body(), names);
        }
        throw name.error("no guard of " + name.quoted() + " holds here; end its definition with an otherwise case");
    }

    /** For a big operator, the value of its body in each turn. */
    private List<Object> operands(TlsfSyntax syntax, Map<String, Object> names) {
        List<Object> values = new ArrayList<>();
        if (syntax.operator().endsWith("[")) {
            for (Map<String, Object> turn : turns(syntax, names)) values.add(value(syntax.body(), turn));
        } else {
            for (TlsfSyntax operand : syntax.operands()) values.add(value(operand, names));
        }
        return values;
    }

    private static TlsfSyntax place(TlsfSyntax syntax, int index) {
        return syntax.operator().endsWith("[") || index >= syntax.operands().size()
                ? syntax.body()
                : syntax.operand(index);
    }

    private static TlsfSyntax variable(TlsfSyntax range) {
        TlsfSyntax variable = range;
        if (range.is("IN")) variable = range.operand(0);
        if (isLess(range) && isLess(range.operand(0))) {
            variable = range.operand(0).body();
        }
        if (variable.is(TlsfSyntax.NAME) && !range.is(TlsfSyntax.NAME)) return variable;
        throw range.error("expected a range, such as 0 <= i < n or i IN {1, 2}");
    }

    private static boolean isLess(TlsfSyntax syntax) {
        return syntax.is("<") || syntax.is("<=");
    }

    private Set<Object> elements(TlsfSyntax range, Map<String, Object> names) {
        if (range.is("IN")) {
            Set<Object> members = members(range.body(), names);
            spend(members.size(), range);
            return members;
        }
        TlsfSyntax lower = range.operand(0);
        long from = number(lower.operand(0), names) + (lower.is("<") ? 1 : 0);
        return range(from, 1, number(range.body(), names) - (range.is("<") ? 1 : 0), range);
    }

    private Set<Object> range(long first, long stride, long last, TlsfSyntax place) {
        long count = Math.max(0, Math.min(MOST_STEPS, Math.floorDiv(Math.subtractExact(last, first), stride)) + 1);
        spend(count, place);
        Set<Object> numbers = new LinkedHashSet<>();
        for (long i = 0; i < count; i++) numbers.add(first + i * stride);
        return numbers;
    }

    private Set<Object> members(TlsfSyntax syntax, Map<String, Object> names) {
        return Values.as(Members.class, value(syntax, names), syntax).elements();
    }

    private List<Ltl> bus(TlsfSyntax syntax, Map<String, Object> names) {
        return Values.as(Bus.class, value(syntax, names), syntax).signals();
    }

    private void spend(long more, TlsfSyntax place) {
        limits.check();
        steps += Math.max(0, more);
        if (steps > MOST_STEPS) {
            throw place.error("the specification expands to more than " + MOST_STEPS + " operators and operands");
        }
    }
}
