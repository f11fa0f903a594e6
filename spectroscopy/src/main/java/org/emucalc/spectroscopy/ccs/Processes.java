package org.emucalc.spectroscopy.ccs;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.symbolic.syntax.Token;

/**
 * Hash-consed process terms and their steps. A term is a number: an operator and two operands in a table. An action
 * is its label's number, doubled, plus 1 for an output.
 */
final class Processes {
    static final int NIL = 0;
    static final int PREFIX = 1;
    static final int CHOICE = 2;
    static final int PARALLEL = 3;
    static final int RESTRICT = 4;
    static final int HIDE = 5;
    static final int NAME = 6;

    static final int SILENT = 2 * Alphabet.SILENT;

    final Alphabet names = new Alphabet();

    /** The body and the place of each defined name, in the order of the file. */
    final Map<Integer, Integer> bodies = new LinkedHashMap<>();

    final Map<Integer, Token> places = new HashMap<>();

    private final SequenceTable terms = new SequenceTable();
    private final SequenceTable actionSets = new SequenceTable();
    private final IntArrayList depths = new IntArrayList();

    /** A step: the action in the high half, the next term in the low one. */
    private final Int2ObjectMap<long[]> steps = new Int2ObjectOpenHashMap<>();

    /** Operands: action and term for a prefix; term and action set for restriction and hiding; the name for a name. */
    int term(int operator, int left, int right) {
        int term = terms.intern(operator, left, right);
        if (term == depths.size()) {
            depths.add(
                    switch (operator) {
                        case PARALLEL -> 1 + Math.max(depth(left), depth(right));
                        case RESTRICT, HIDE -> 1 + depth(left);
                        default -> 0;
                    });
        }
        return term;
    }

    int nil() {
        return term(NIL, 0, 0);
    }

    int operator(int term) {
        return terms.get(term, 0);
    }

    int left(int term) {
        return terms.get(term, 1);
    }

    int right(int term) {
        return terms.get(term, 2);
    }

    /** How deeply the operators that outlive a step are nested. It grows for ever if the state space is infinite. */
    int depth(int term) {
        return depths.getInt(term);
    }

    int actionSet(IntStream actions) {
        return actionSets.intern(actions.sorted().distinct().toArray());
    }

    String label(int action) {
        return names.label(action >> 1) + (action % 2 == 1 ? "!" : "");
    }

    /** What becomes of an action under a restriction or a hiding; -1 if it is blocked. */
    int through(int term, int action) {
        if (operator(term) == HIDE) return actionSets.contains(right(term), action) ? SILENT : action;
        return actionSets.contains(right(term), action & ~1) ? -1 : action;
    }

    /** The body of a defined name, through any chain of names; any other term as it is. */
    int unfolded(int term) {
        int body = term;
        while (operator(body) == NAME && bodies.containsKey(left(body))) body = requireNonNull(bodies.get(left(body)));
        return body;
    }

    /** The steps of a term. Those of its parts are remembered. Recursion must be guarded. */
    long[] steps(int folded) {
        int term = unfolded(folded);
        LongArrayList all = new LongArrayList();
        switch (operator(term)) {
            case PREFIX -> all.add(step(left(term), unfolded(right(term))));
            case NAME -> all.add(step(2 * left(term), nil()));
            case CHOICE -> {
                int rest = term;
                for (; operator(rest) == CHOICE; rest = right(rest)) {

                    all.addElements(all.size(), remembered(left(rest)));
                }
                all.addElements(all.size(), remembered(rest));
            }
            case PARALLEL -> parallel(unfolded(left(term)), unfolded(right(term)), all);
            case RESTRICT, HIDE -> {
                for (long step : steps(left(term))) {
                    int action = through(term, action(step));
                    if (action >= 0) all.add(step(action, enclosed(term, (int) step)));
                }
            }
            default -> {}
        }
        return all.toLongArray();
    }

    static int action(long step) {
        return (int) (step >> 32);
    }

    /** Repeating an operator changes nothing, and leaving it out keeps recursion through it finite. */
    private int enclosed(int enclosure, int term) {
        boolean repeats = operator(term) == operator(enclosure) && right(term) == right(enclosure);
        return repeats ? term : term(operator(enclosure), term, right(enclosure));
    }

    private void parallel(int left, int right, LongArrayList all) {
        long[] rights = remembered(right);
        for (long step : rights) all.add(step(action(step), beside(left, (int) step)));
        for (long step : remembered(left)) {
            all.add(step(action(step), beside((int) step, right)));
            for (long other : rights) {
                if ((action(step) ^ action(other)) == 1) all.add(step(SILENT, beside((int) step, (int) other)));
            }
        }
    }

    /** A finished component is dropped, which keeps processes finite that spawn short-lived ones. */
    private int beside(int left, int right) {
        return operator(left) == NIL ? right : operator(right) == NIL ? left : term(PARALLEL, left, right);
    }

    private long[] remembered(int term) {
        long[] known = steps.get(term);
        if (known == null) {
            known = Arrays.stream(steps(term)).sorted().distinct().toArray();
            steps.put(term, known);
        }
        return known;
    }

    private static long step(int action, int term) {
        return (long) action << 32 | term;
    }
}
