package org.emucalc.mucalc.format.hoa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Tokens;

/** The Boolean expressions of HOA, labels and acceptance conditions alike, as diagrams. */
final class HoaFormulas {
    final Manager manager;
    private final Tokens tokens;

    HoaFormulas(Tokens tokens, Limits limits) {
        this.tokens = tokens;
        manager = new Manager(limits);
    }

    Diagram variable(int index) {
        while (manager.bits() <= index) manager.addBit();
        return manager.variable(Manager.current(index));
    }

    /** Parses an expression in which {@code atom} parses whatever is no constant, operator or bracket. */
    Diagram expression(Supplier<Diagram> atom) {
        List<Diagram> disjuncts = new ArrayList<>();
        do {
            List<Diagram> conjuncts = new ArrayList<>();
            do {
                conjuncts.add(literal(atom));
            } while (tokens.accept("&"));
            disjuncts.add(manager.all(conjuncts));
        } while (tokens.accept("|"));
        return manager.any(disjuncts);
    }

    /** The parity condition on so many colours, where variable c means that colour c recurs. */
    Diagram parity(int colours, boolean max, boolean even) {
        Diagram accepts = manager.constant(((max ? 1 : colours) % 2 == 0) == even);
        for (int i = 0; i < colours; i++) {
            int colour = max ? i : colours - 1 - i;
            accepts = variable(colour).ite(manager.constant((colour % 2 == 0) == even), accepts);
        }
        return accepts;
    }

    private Diagram literal(Supplier<Diagram> atom) {
        tokens.descend();
        Diagram literal;
        if (tokens.accept("!")) {
            literal = literal(atom).not();
        } else if (tokens.accept("(")) {
            literal = expression(atom);
            tokens.expect(")");
        } else {
            literal = tokens.accept("t") ? manager.top() : tokens.accept("f") ? manager.bottom() : atom.get();
        }
        tokens.ascend(1);
        return literal;
    }
}
