package org.emucalc.mucalc.format.hoa;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.emucalc.mucalc.temporal.Condition;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.syntax.Tokens;

/** The item {@code Acceptance:}. In its condition, colour s is set s, and colour {@code sets + s} its complement. */
record AcceptanceItem(int sets, Condition condition) {
    private static final int MOST_SETS = 5000;

    /** One of HOA's four parity conditions, which need no memory. */
    record Parity(int sets, boolean max, boolean even) {
        /** As {@code acc-name:} has it. */
        List<String> name() {
            return List.of("parity", max ? "max" : "min", even ? "even" : "odd", Integer.toString(sets));
        }

        /** The priority, in a max-even game, of an edge in these sets. */
        int priority(BitSet marks) {
            int set = max ? marks.length() - 1 : marks.isEmpty() ? sets : marks.nextSetBit(0);
            int rank = max ? set + 2 : 2 * sets - set;
            return even ? rank : rank + 1;
        }

        private Diagram diagram(HoaFormulas formulas) {
            Diagram accepts = formulas.manager.constant(((max ? 1 : sets) % 2 == 0) == even);
            for (int i = 0; i < sets; i++) {
                int set = max ? i : sets - 1 - i;
                accepts = formulas.variable(set).ite(formulas.manager.constant((set % 2 == 0) == even), accepts);
            }
            return accepts;
        }
    }

    static AcceptanceItem parse(Tokens tokens, HoaFormulas formulas) {
        int sets = HoaHeader.number(tokens.next(), "a number of acceptance sets", MOST_SETS);
        return new AcceptanceItem(sets, formulas.condition(() -> {
            boolean recurs = tokens.accept("Inf");
            if (!recurs && !tokens.accept("Fin")) throw tokens.expected("Inf or Fin");
            tokens.expect("(");
            int colour = (tokens.accept("!") ? sets : 0) + HoaHeader.number(tokens.next(), "an acceptance set", sets);
            tokens.expect(")");
            return recurs ? new Condition.Inf(colour) : new Condition.Fin(colour);
        }));
    }

    /** The colours of an edge in these sets. */
    BitSet colours(BitSet marks) {
        BitSet colours = (BitSet) marks.clone();
        for (int set = 0; set < sets; set++) colours.set(sets + set, !marks.get(set));
        return colours;
    }

    /** The parity condition that this is, however it is written; of several, the one with the {@code preferred} name. */
    Optional<Parity> parity(List<String> preferred, HoaFormulas formulas) {
        Diagram own = condition.diagram(formulas.manager, formulas::variable);
        List<Parity> equal = Stream.of(true, false)
                .flatMap(max -> Stream.of(new Parity(sets, max, true), new Parity(sets, max, false)))
                .filter(parity -> parity.diagram(formulas).equals(own))
                .toList();
        return equal.stream()
                .filter(parity -> parity.name().equals(preferred))
                .findFirst()
                .or(() -> equal.stream().findFirst());
    }
}
