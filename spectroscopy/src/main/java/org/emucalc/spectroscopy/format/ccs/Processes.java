package org.emucalc.spectroscopy.format.ccs;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.SequenceTable;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.syntax.Token;

/**
 * Hash-consed process terms and their steps. A term is a number: an operator and two operands in a table. An action
 * is its channel's number and, in the two lowest bits, a direction.
 */
final class Processes {
    static final int NIL = 0;
    static final int PREFIX = 1;
    static final int CHOICE = 2;
    static final int PARALLEL = 3;
    static final int RENAME = 4;
    static final int SEQUENCE = 5;
    static final int NAME = 6;

    static final int INPUT = 0;
    static final int OUTPUT = 1;

    /** In pseuCo an action with neither sign has no partner. */
    static final int PLAIN = 2;

    static final int SILENT = action(Alphabet.SILENT, INPUT);

    /** pseuCo's successful termination. */
    static final int EXIT = action(Alphabet.SILENT, PLAIN);

    final Alphabet names = new Alphabet();

    /** The body and the place of each defined name, in the order of the file. */
    final Map<Integer, Integer> bodies = new LinkedHashMap<>();

    final Map<Integer, Token> places = new HashMap<>();

    /** The names that stand for {@code 0}. */
    final IntSet stopped = new IntOpenHashSet();

    /** The channels that have a plain action. */
    final IntSet plain = new IntOpenHashSet();

    /** The actions that are written as prefixes. */
    final IntSet prefixes = new IntOpenHashSet();

    private final SequenceTable terms = new SequenceTable();
    private final Numbering<Renaming> renamings = new Numbering<>();
    private final IntArrayList depths = new IntArrayList();

    /** A step: the action in the high half, the next term in the low one. */
    private final Int2ObjectMap<long[]> steps = new Int2ObjectOpenHashMap<>();

    /** Operands: action and term for a prefix; term and renaming's number; the name for a name. */
    int term(int operator, int left, int right) {
        int term = terms.intern(operator, left, right);
        if (term == depths.size()) {
            if (operator == PREFIX) prefixes.add(left);
            if (operator == PREFIX && left % 4 == PLAIN) plain.add(channel(left));
            depths.add(
                    switch (operator) {
                        case PARALLEL -> 1 + Math.max(depth(left), depth(right));
                        case RENAME, SEQUENCE -> 1 + depth(left);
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

    int renamed(int term, Renaming renaming) {
        if (operator(term) == RENAME) return renamed(left(term), renaming.after(renamings.get(right(term))));
        return term(RENAME, term, renamings.of(renaming));
    }

    static int action(int channel, int direction) {
        return channel << 2 | direction;
    }

    static int channel(int action) {
        return action >> 2;
    }

    /** An input is its channel's name in all dialects, unless a plain action has taken that. */
    String label(int action) {
        if (action == EXIT) return "e";
        String name = names.label(channel(action));
        if (action % 4 == OUTPUT) return (names.find(name + "!") >= 0 ? "'" + name : name + "!");
        return action % 4 == INPUT && action != SILENT && plain.contains(channel(action)) ? name + "?" : name;
    }

    /** What becomes of an action under a term's renaming; negative if it is blocked. */
    int through(int term, int action) {
        return renamings.get(right(term)).apply(action);
    }

    /** The terms that a term is made of, or stands for. */
    int[] parts(int term) {
        return switch (operator(term)) {
            case PREFIX -> new int[] {right(term)};
            case CHOICE, PARALLEL, SEQUENCE -> new int[] {left(term), right(term)};
            case RENAME -> new int[] {left(term)};
            default -> unfolded(term) == term ? new int[0] : new int[] {unfolded(term)};
        };
    }

    IntSet subterms(List<Integer> roots) {
        IntSet found = new IntLinkedOpenHashSet();
        for (IntArrayList pending = new IntArrayList(roots); !pending.isEmpty(); ) {
            int term = pending.popInt();
            if (found.add(term)) pending.addElements(pending.size(), parts(term));
        }
        return found;
    }

    /** The actions that some terms are written with, and all that relabellings may make of them. */
    IntSet actions(List<Integer> roots) {
        IntSet actions = new IntLinkedOpenHashSet();
        actions.add(SILENT);
        for (int term : subterms(roots)) {
            if (operator(term) == PREFIX) actions.add(left(term));
            if (operator(term) == NAME && unfolded(term) == term) actions.add(action(left(term), INPUT));
            if (operator(term) == RENAME) {
                actions.addAll(renamings.get(right(term)).images().values());
            }
        }
        actions.remove(Renaming.BLOCKED);
        return actions;
    }

    /** The body of a defined name, through any chain of names; any other term as it is. */
    int unfolded(int term) {
        int body = term;
        while (operator(body) == NAME && bodies.containsKey(left(body))) body = requireNonNull(bodies.get(left(body)));
        return operator(body) == NAME && stopped.contains(left(body)) ? nil() : body;
    }

    /** The steps of a term. Those of its parts are remembered. Recursion must be guarded. */
    long[] steps(int folded) {
        int term = unfolded(folded);
        LongArrayList all = new LongArrayList();
        switch (operator(term)) {
            case PREFIX -> all.add(step(left(term), unfolded(right(term))));
            case NAME -> all.add(step(action(left(term), INPUT), nil()));
            case CHOICE -> {
                int rest = term;
                for (; operator(rest) == CHOICE; rest = right(rest)) {
                    all.addElements(all.size(), remembered(left(rest)));
                }
                all.addElements(all.size(), remembered(rest));
            }
            case PARALLEL -> parallel(unfolded(left(term)), unfolded(right(term)), all);
            case SEQUENCE -> {
                for (long step : remembered(left(term))) {
                    all.add(
                            action(step) == EXIT
                                    ? step(SILENT, unfolded(right(term)))
                                    : step(action(step), term(SEQUENCE, (int) step, right(term))));
                }
            }
            case RENAME -> {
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

    private int enclosed(int enclosure, int term) {
        return operator(term) == RENAME
                ? renamed(term, renamings.get(right(enclosure)))
                : term(RENAME, term, right(enclosure));
    }

    private void parallel(int left, int right, LongArrayList all) {
        long[] rights = remembered(right);
        for (long step : rights) {
            if (action(step) != EXIT) all.add(step(action(step), beside(left, (int) step)));
        }
        for (long step : remembered(left)) {
            boolean exits = action(step) == EXIT;
            if (!exits) all.add(step(action(step), beside((int) step, right)));
            int partner = exits ? EXIT : action(step) ^ 1;
            for (long other : rights) {
                if (action(other) == partner) all.add(step(exits ? EXIT : SILENT, beside((int) step, (int) other)));
            }
        }
    }

    /** A finished component is dropped, which keeps processes finite that spawn short-lived ones. But it blocks termination. */
    private int beside(int left, int right) {
        boolean keeps = (operator(left) != NIL && operator(right) != NIL) || prefixes.contains(EXIT);
        return keeps ? term(PARALLEL, left, right) : operator(left) == NIL ? right : left;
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
