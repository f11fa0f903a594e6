package org.emucalc.spectroscopy.symbolic.system;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** A listed system as relations on one variable, the number of the state. */
class ListedComponent implements Component {
    private final Lts lts;
    private final Variable state;

    ListedComponent(Lts lts) {
        this.lts = lts;
        state = new Variable("state", Type.range(0, lts.states() - 1));
    }

    @Override
    public List<Variable> variables() {
        return List.of(state);
    }

    @Override
    public Map<String, List<Term>> constraints() {
        return Map.of();
    }

    @Override
    public Diagram initial(Encoding encoding) {
        return encoding.bool(is(lts.initial()));
    }

    Term is(int number) {
        return state.is(number);
    }

    @Override
    public List<Group> groups(Encoding encoding) {
        int[] bits = encoding.bits(state);
        List<LongArrayList> byAction =
                Stream.generate(LongArrayList::new).limit(lts.alphabet().size()).toList();
        for (int s = 0; s < lts.states(); s++) {
            for (int t = lts.first(s); t < lts.first(s + 1); t++) {
                byAction.get(lts.action(t)).add(interleave(s, lts.target(t)));
            }
        }
        List<Group> groups = new ArrayList<>();
        for (int action = 0; action < byAction.size(); action++) {
            long[] codes = byAction.get(action).longStream().sorted().toArray();
            groups.add(new Group(
                    lts.alphabet().label(action),
                    tree(encoding.manager(), bits, codes, 0, codes.length, 2 * bits.length - 1),
                    variables()));
        }
        return groups;
    }

    /** The bits of a transition in the order of the variables: the source's at the odd places. */
    private static long interleave(int source, int target) {
        long code = 0;
        for (int place = 0; place < 31; place++) {
            code |= (long) ((source >> place & 1) << 1 | (target >> place & 1)) << (2 * place);
        }
        return code;
    }

    private static Diagram tree(Manager manager, int[] bits, long[] codes, int from, int to, int place) {
        if (from == to || place < 0) return manager.constant(from < to);
        int split = from;
        while (split < to && (codes[split] >> place & 1) == 0) split++;
        int variable = place % 2 == 1 ? Manager.current(bits[place / 2]) : Manager.next(bits[place / 2]);
        int middle = split;
        return manager.scoped(() -> manager.variable(variable)
                .ite(
                        tree(manager, bits, codes, middle, to, place - 1),
                        tree(manager, bits, codes, from, middle, place - 1)));
    }
}
