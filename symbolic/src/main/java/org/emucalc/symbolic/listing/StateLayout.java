package org.emucalc.symbolic.listing;

import java.util.List;
import org.emucalc.symbolic.term.Variable;

/** Where the number of each variable's value stands in a packed state. */
public final class StateLayout {
    private final List<Variable> variables;
    private final int[] words;
    private final int[] shifts;
    private final long[] masks;
    private final int length;

    /** No variable may be wider than {@link CompiledTerms} allow. */
    public StateLayout(List<Variable> variables) {
        this.variables = variables;
        words = new int[variables.size()];
        shifts = new int[words.length];
        masks = new long[words.length];
        int word = 0;
        for (int i = 0, used = 0; i < words.length; i++) {
            int width = variables.get(i).type().width();
            if (used + width > Long.SIZE) {
                word++;
                used = 0;
            }
            words[i] = word;
            shifts[i] = used;
            masks[i] = (1L << width) - 1;
            used += width;
        }
        length = word + 1;
    }

    public List<Variable> variables() {
        return variables;
    }

    /** The longs that a state takes. */
    public int length() {
        return length;
    }

    public long get(Tuples states, int state, int variable) {
        return states.get(state, words[variable]) >>> shifts[variable] & masks[variable];
    }

    public void set(long[] state, int variable, long index) {
        int shift = shifts[variable];
        state[words[variable]] = (state[words[variable]] & ~(masks[variable] << shift)) | index << shift;
    }
}
