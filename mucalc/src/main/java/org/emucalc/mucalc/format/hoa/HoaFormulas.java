package org.emucalc.mucalc.format.hoa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.emucalc.mucalc.temporal.Condition;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Tokens;

/** The Boolean expressions of HOA: labels, which become diagrams, and acceptance conditions. */
final class HoaFormulas {
    /** What to make of an expression; {@code atom} parses whatever is no constant, operator or bracket. */
    private record Algebra<T>(
            Function<List<T>, T> all, Function<List<T>, T> any, UnaryOperator<T> not, Supplier<T> atom) {}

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

    Diagram label(Supplier<Diagram> atom) {
        return expression(new Algebra<>(manager::all, manager::any, Diagram::not, atom));
    }

    Condition condition(Supplier<Condition> atom) {
        return expression(new Algebra<>(Condition.And::new, Condition.Or::new, Condition::negate, atom));
    }

    private <T> T expression(Algebra<T> algebra) {
        List<T> disjuncts = new ArrayList<>();
        do {
            List<T> conjuncts = new ArrayList<>();
            do {
                conjuncts.add(literal(algebra));
            } while (tokens.accept("&"));
            disjuncts.add(conjuncts.size() == 1 ? conjuncts.get(0) : algebra.all.apply(conjuncts));
        } while (tokens.accept("|"));
        return disjuncts.size() == 1 ? disjuncts.get(0) : algebra.any.apply(disjuncts);
    }

    private <T> T literal(Algebra<T> algebra) {
        tokens.descend();
        T literal;
        if (tokens.accept("!")) {
            literal = algebra.not.apply(literal(algebra));
        } else if (tokens.accept("(")) {
            literal = expression(algebra);
            tokens.expect(")");
        } else if (tokens.accept("t")) {
            literal = algebra.all.apply(List.of());
        } else {
            literal = tokens.accept("f") ? algebra.any.apply(List.of()) : algebra.atom.get();
        }
        tokens.ascend(1);
        return literal;
    }
}
