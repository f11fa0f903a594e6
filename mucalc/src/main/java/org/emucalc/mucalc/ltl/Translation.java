package org.emucalc.mucalc.ltl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.game.TemporalObjective.Statement;
import org.emucalc.mucalc.ltl.Node.Kind;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** A temporal objective as a Boolean combination of formulas that have monitors, and the helper variables of those. */
public final class Translation {
    private final Nodes nodes;
    private final Monitors builder;
    private final String prefix;
    private final List<Helper> helpers = new ArrayList<>();
    private final Map<Ltl, Node> converted = new HashMap<>();
    private final Map<List<Object>, Term> memories = new HashMap<>();
    private final Map<Node, Statement> origins = new HashMap<>();
    private final Map<Node, Monitor> monitors = new HashMap<>();
    private final Node root;
    private @Nullable Statement largest;
    private int names;

    /** The names of all helper variables begin with {@code prefix}. */
    public Translation(TemporalObjective objective, String prefix, Limits limits) {
        this.prefix = prefix;
        nodes = new Nodes(limits);
        builder = new Monitors(nodes, limits);
        NormalForm normal = new NormalForm(nodes);
        long most = -1;
        for (Statement statement : objective.statements()) {
            Node form = blaming(statement, () -> normal.of(convert(objective.claim(statement))));
            List<Node> parts = form.subformulas(node -> !node.isJunction());
            long live = parts.stream()
                    .filter(part -> !part.safety && !part.coSafety)
                    .count();
            if (live > most) largest = statement;
            most = Math.max(most, live);
            for (Node part : parts) {
                origins.putIfAbsent(part, statement);
                origins.putIfAbsent(nodes.not(part), statement);
            }
        }
        root = onWhole(() -> normal.of(convert(objective.ltl())));
    }

    /** Under its conjunctions and disjunctions, each formula or its negation {@link Node#isWatched}. */
    public Node root() {
        return root;
    }

    public Node not(Node formula) {
        return nodes.not(formula);
    }

    /** The monitor of a formula that is watched. Its variables join the {@link #helpers}. */
    public Monitor monitor(Node formula) {
        return monitors.computeIfAbsent(formula, key -> {
            Monitor monitor = blaming(origins.get(formula), () -> builder.of(formula, prefix + names));
            if (!monitor.helpers().isEmpty()) names++;
            helpers.addAll(monitor.helpers());
            return monitor;
        });
    }

    /** Adds a Boolean helper, whose next value may depend on itself. */
    public Variable helper(String purpose, Term initial, UnaryOperator<Term> next) {
        Variable variable = new Variable(prefix + names++ + "_" + purpose, Type.bool());
        helpers.add(new Helper(variable, initial, next.apply(variable)));
        return variable;
    }

    public List<Helper> helpers() {
        return List.copyOf(helpers);
    }

    /** Runs work on the whole objective. If that grows too large, the message names the statement with the most parts. */
    public <T> T onWhole(Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitException e) {
            if (e.kind() != LimitException.Kind.SIZE) throw e;
            throw new LimitException(
                    e.kind(), "the objective is too large: " + e.getMessage() + "; its largest part is " + largest);
        }
    }

    private Node convert(Ltl formula) {
        Node node = converted.get(formula);
        if (node != null) return node;
        List<Node> of = formula.operands().stream().map(this::convert).toList();
        node = switch (formula.op()) {
            case ASSERTION -> nodes.atom(formula.assertion());
            case NOT -> nodes.not(of.get(0));
            case AND -> nodes.junction(Kind.AND, of);
            case OR -> nodes.junction(Kind.OR, of);
            case IMPLIES -> nodes.or(nodes.not(of.get(0)), of.get(1));
            case IFF -> iff(of.get(0), of.get(1));
            case NEXT -> nodes.next(of.get(0));
            case EVENTUALLY -> nodes.eventually(of.get(0));
            case ALWAYS -> nodes.always(of.get(0));
            case UNTIL -> nodes.until(of.get(0), of.get(1));
            case WEAK_UNTIL -> nodes.weak(of.get(0), of.get(1));
            case RELEASE -> nodes.weak(of.get(1), nodes.and(of.get(0), of.get(1)));
            case PREVIOUSLY -> nodes.atom(memory(List.of(of.get(0)), before -> of.get(0).term));
            case ONCE -> since(nodes.truth, of.get(0));
            case HISTORICALLY -> nodes.not(since(nodes.truth, nodes.not(of.get(0))));
            case SINCE -> since(of.get(0), of.get(1));
        };
        converted.put(formula, node);
        return node;
    }

    private Node iff(Node a, Node b) {
        if (a.kind == Kind.ATOM && b.kind == Kind.ATOM) return nodes.atom(a.term.is(b.term));
        return nodes.or(nodes.and(a, b), nodes.and(nodes.not(a), nodes.not(b)));
    }

    /** With no future operator in them, both operands are atoms by now. */
    private Node since(Node stay, Node event) {
        UnaryOperator<Term> value = before -> event.term.or(stay.term.and(before));
        return nodes.atom(value.apply(memory(List.of(stay, event), value)));
    }

    /** A bit that holds what a term was at the position before. */
    private Term memory(List<Object> key, UnaryOperator<Term> value) {
        return memories.computeIfAbsent(key, unused -> helper("before", Term.FALSE, value));
    }

    private static <T> T blaming(@Nullable Statement statement, Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitException e) {
            String subject = statement == null ? "the objective" : statement.toString();
            throw new LimitException(
                    e.kind(),
                    e.kind() == LimitException.Kind.SIZE
                            ? subject + " is too large: " + e.getMessage()
                            : e.getMessage() + " while translating " + subject);
        }
    }
}
