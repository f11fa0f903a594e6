package org.emucalc.mucalc.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.ltl.Helper;
import org.emucalc.mucalc.temporal.ZielonkaTree.Node;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * A condition on which terms recur, as an objective. Its formula is that of [HausmannEtAl24]: a fixpoint
 * for each node of the Zielonka tree, where a state goes on with the deepest node that allows all its colours.
 */
public final class EmersonLei implements Objective {
    private static final int MOST_NODES = 50_000;

    /** The same objective as a parity condition, over one more variable that remembers a branch of the tree. */
    record WithMemory(Helper memory, Objective.Parity parity) {}

    private final List<Term> colours;
    private final Node root;
    private final Map<Node, Term> allowed = new HashMap<>();
    private final Map<List<Node>, Term> exits = new HashMap<>();
    private final Map<Node, Integer> leaves = new HashMap<>();
    private final Formula formula;
    private int nodes;

    private EmersonLei(Node root, List<Term> colours) {
        this.root = root;
        this.colours = colours;
        formula = fixpoint(root, 0, List.of());
    }

    /** A named objective if the condition has the shape of one. Colour i is the i-th term. */
    static Objective of(Condition condition, List<Term> colours, Limits limits) {
        if (condition instanceof Condition.Fin fin) {
            Term avoided = colours.get(fin.colour());
            return avoided.equals(Term.FALSE) ? new Safe(Term.TRUE) : new CoBuchi(avoided.not());
        }
        List<Term> assumptions = new ArrayList<>();
        List<Condition> rest = new ArrayList<>();
        for (Condition part : condition instanceof Condition.Or or ? or.parts() : List.of(condition)) {
            if (part instanceof Condition.Fin fin) {
                assumptions.add(colours.get(fin.colour()));
            } else {
                rest.add(part);
            }
        }
        if (rest.isEmpty()) return new Gr1(assumptions, List.of(Term.FALSE));
        List<Condition> goals = rest.get(0) instanceof Condition.And and ? and.parts() : rest;
        if (rest.size() > 1 || !goals.stream().allMatch(Condition.Inf.class::isInstance)) {
            BitSet all = new BitSet();
            all.set(0, colours.size());
            return new EmersonLei(new ZielonkaTree(condition, all, limits).root(), colours);
        }
        List<Term> guarantees = goals.stream()
                .flatMapToInt(Condition::colours)
                .mapToObj(colours::get)
                .toList();
        return guarantees.equals(List.of(Term.TRUE)) ? new Safe(Term.TRUE) : new Gr1(assumptions, guarantees);
    }

    @Override
    public Formula formula() {
        return formula;
    }

    /** It speaks of single plays. For a strategy, {@link MonitoredGame#named} turns it into parity. */
    @Override
    public boolean isNamed() {
        return true;
    }

    /** The same condition on other terms. */
    public EmersonLei rewritten(UnaryOperator<Term> change) {
        return new EmersonLei(root, colours.stream().map(change).toList());
    }

    /** {@code escape} holds the way back to the nodes above. It is one formula for all children, so its value is shared. */
    private Formula fixpoint(Node node, int depth, List<Formula> escape) {
        if (++nodes > MOST_NODES) {
            throw new LimitException(
                    LimitException.Kind.SIZE, "its Zielonka tree has more than " + MOST_NODES + " nodes");
        }
        String name = "X" + depth;
        Formula again = Formula.sys(Formula.variable(name));
        List<Formula> parts = new ArrayList<>();
        for (Node child : node.children()) {
            Term exit = exits.computeIfAbsent(
                    List.of(node, child), key -> allows(node).and(sees(node, child)));
            parts.add(fixpoint(
                    child, depth + 1, List.of(either(escape, Formula.holds(exit).and(again)))));
        }
        if (parts.isEmpty()) {
            parts.add(either(escape, Formula.holds(allows(node)).and(again)));
        }
        return node.isAccepting() ? Formula.nu(name, new Formula.And(parts)) : Formula.mu(name, new Formula.Or(parts));
    }

    private static Formula either(List<Formula> escape, Formula other) {
        return escape.isEmpty() ? other : escape.get(0).or(other);
    }

    private Term allows(Node node) {
        return allowed.computeIfAbsent(node, key -> sees(root, node).not());
    }

    /** A colour of one node that another lacks. */
    private Term sees(Node node, Node without) {
        BitSet lacking = node.colours();
        lacking.andNot(without.colours());
        return Term.any(lacking.stream().mapToObj(colours::get).toList());
    }

    /** The product with the Zielonka automaton. The winner of a state does not depend on the memory. */
    WithMemory withMemory(String name) {
        Variable memory = new Variable(name, Type.range(0, leaves(root) - 1));
        int top = root.isAccepting() ? 0 : 1;
        Term priority = read(root, 0, top, memory, Term.of(top), (depth, next) -> depth);
        Term next = read(root, 0, top, memory, Term.of(0), (depth, branch) -> branch);
        List<Long> priorities = LongStream.rangeClosed(
                        top, priority.range().high().longValue())
                .boxed()
                .toList();
        return new WithMemory(new Helper(memory, Term.of(0), next), new Parity(priority, priorities));
    }

    /**
     * A function of the priority and the next branch, where the memory is one of a node's branches, which are numbered
     * from {@code first}. The deepest node that allows the colours decides, and {@code above} if this one does not.
     */
    private Term read(Node node, int first, int priority, Variable memory, Term above, IntBinaryOperator result) {
        Term decided = Term.of(result.applyAsInt(priority, first));
        int end = first + leaves(node);
        int from = first;
        for (Node child : node.children()) {
            int to = from + leaves(child);
            Term passed = Term.of(result.applyAsInt(priority, to == end ? first : to));
            Term below = read(child, from, priority + 1, memory, passed, result);
            decided = from == first ? below : memory.lessThan(Term.of(from)).ifElse(decided, below);
            from = to;
        }
        return allows(node).ifElse(decided, above);
    }

    private int leaves(Node node) {
        Integer count = leaves.get(node);
        if (count == null) {
            count = Math.max(1, node.children().stream().mapToInt(this::leaves).sum());
        }
        leaves.put(node, count);
        return count;
    }
}
