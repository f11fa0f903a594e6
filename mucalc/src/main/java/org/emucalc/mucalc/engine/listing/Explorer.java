package org.emucalc.mucalc.engine.listing;

import java.util.Arrays;
import java.util.List;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.listing.Tuples;
import org.emucalc.symbolic.term.Term;

/**
 * Finds the states that can be reached from some, breadth first. States that offer the same choices and meet the same
 * assertions have the same credit under every formula, and are put in one class.
 */
final class Explorer {
    /** An input is compared with the others only while there are at most so many, since that takes quadratic time. */
    private static final int MOST_COMPARED = 16;

    private static final int BETWEEN_FORECASTS = 64;

    private static final int NO_MOVE = -1;

    final Tuples states;
    final ChoiceTable table;

    /** For each class: the pattern of its assertions, and then its choices. */
    final Tuples classes;

    final Patterns assertions;
    final Patterns guards;

    int[] classOf = new int[16];

    private final Moves moves;
    private final Weights weights;
    private final Meter meter;
    private final int words;

    /** The next states but for their free variables, and the target that each amounts to. */
    private final Tuples heads;

    private int[] targetOfHead = new int[16];

    /** The groups, each a choice among states. A target is twice the number of a state, or twice that of a group and one. */
    final ChoiceTable members;

    private long[] signature = new long[16];
    private int length;
    private int expanded;
    private long answers;

    /** The work of expanding the earlier states, and the count of all work when the present one was begun. */
    private long operations;

    private long begun;

    Explorer(
            Tuples states,
            int words,
            Moves moves,
            Weights weights,
            List<Term> assertions,
            List<Term> guards,
            Meter meter) {
        this.states = states;
        this.words = words;
        this.moves = moves;
        this.weights = weights;
        this.meter = meter;
        this.assertions = new Patterns(assertions, moves, meter);
        this.guards = new Patterns(guards, moves, meter);
        table = new ChoiceTable(weights, meter);
        members = new ChoiceTable(weights, meter);
        classes = new Tuples(meter);
        heads = new Tuples(meter);
    }

    /** Expands all the states that are left. */
    void run() {
        while (expanded < states.size()) expandNext();
        heads.release();
    }

    /** Expands one state. While the first states are being listed, this shows what the rest will take. */
    void expandNext() {
        begun = meter.operations();
        classOf = meter.grow(classOf, expanded + 1L);
        classOf[expanded] = expand(expanded);
        operations += meter.operations() - begun;
        expanded++;
    }

    /** Each state that has been found will take about as long as the earlier ones, and as long again to solve. */
    private void foresee() {
        double each = (operations + meter.operations() - begun) / (expanded + 1.0);
        meter.foresee(2 * each * (states.size() - expanded));
    }

    /** Stops counting the memory of all but the states and their classes. */
    void release() {
        classes.release();
        table.choices.release();
        members.choices.release();
    }

    private int expand(int state) {
        moves.load(states, state);
        signature[0] = assertions.number();
        length = 1;
        for (boolean input = moves.inputs.first(); input; input = moves.inputs.next()) offer(choice());
        if (length > 2) Arrays.sort(signature, 1, length);
        int distinct = Math.min(length, 2);
        for (int at = 2; at < length; at++) {
            if (signature[at] != signature[at - 1]) signature[distinct++] = signature[at];
        }
        return classes.number(signature, distinct);
    }

    private int choice() {
        for (boolean answer = moves.heads.first(); answer; answer = moves.heads.next()) {
            int target = moves.hasTails ? group() : 2 * states.number(moves.target(true), words);
            if (answers++ % BETWEEN_FORECASTS == 0) foresee();
            if (target != NO_MOVE) table.add(target, guards.number(), weights.update());
        }
        return table.finish();
    }

    private int group() {
        int known = heads.size();
        int head = heads.number(moves.target(false), words);
        if (head < known) return targetOfHead[head];
        for (boolean tail = moves.tails.first(); tail; tail = moves.tails.next()) {
            members.add(2 * states.number(moves.target(true), words), 0, 0);
        }
        int choice = members.finish();
        int target = members.edges(choice) == 1
                ? members.target(choice, 0)
                : members.edges(choice) == 0 ? NO_MOVE : 2 * choice + 1;
        targetOfHead = meter.grow(targetOfHead, head + 1L);
        targetOfHead[head] = target;
        return target;
    }

    /** Adds a choice to those of the present state, and leaves out any that is kinder than another. */
    private void offer(int choice) {
        if (length <= MOST_COMPARED) {
            for (int at = 1; at < length; at++) {
                if (signature[at] == choice || table.isHarsher((int) signature[at], choice)) return;
            }
            int kept = 1;
            for (int at = 1; at < length; at++) {
                if (!table.isHarsher(choice, (int) signature[at])) signature[kept++] = signature[at];
            }
            length = kept;
        }
        signature = meter.grow(signature, length + 1L);
        signature[length++] = choice;
    }
}
