package org.emucalc.mucalc.engine.diagram;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.eval.CreditArithmetic;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.FrontArithmetic;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.scope.Scopes;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** Energy functions as diagrams. */
public final class DiagramAlgebra implements EnergyAlgebra<Diagram> {
    private final Arena arena;
    private final Energies energies;
    private final Manager manager;
    private final Function<Term, Diagram> encoder;
    private final Operator join;
    private final Operator meet;
    private final Operator negation;
    private final Operator undoSource;
    private final Predecessors predecessors;
    private final Diagram source;
    private final @Nullable Numbers numbers;

    /** An algebra in which {@code encoder} gives the diagrams of assertions and guards. */
    public DiagramAlgebra(Arena arena, Function<Term, Diagram> encoder) {
        this.arena = arena;
        this.encoder = encoder;
        manager = arena.manager();
        energies = arena.energies();
        join = manager.join(energies);
        meet = manager.meet(energies);
        negation = manager.operator((leaf, unused) -> energies.negate(leaf));
        undoSource = undoSource();
        predecessors = new Predecessors(arena, join, meet, encoder);
        source = manager.scoped(() -> {
            Diagram updates = arena.demands().met().ite(arena.source().updates(), manager.bottom());
            Diagram stuck = arena.envStuck().and(arena.source().allowed());
            return stuck.ite(manager.leaf(Operator.EXCUSED), updates);
        });
        numbers = energies instanceof Levels levels && levels.heaviest() > 0
                ? new Numbers(
                        levels.bound(),
                        levels.heaviest(),
                        new DiagramAlgebra(this, new Levels(Bound.INFINITE, levels.heaviest())))
                : null;
    }

    /** It keeps the operators, and with them what the cache knows. */
    private DiagramAlgebra(DiagramAlgebra other, Energies energies) {
        this.energies = energies;
        arena = other.arena;
        manager = other.manager;
        encoder = other.encoder;
        join = other.join;
        meet = other.meet;
        negation = other.negation;
        predecessors = other.predecessors;
        source = other.source;
        undoSource = undoSource();
        numbers = energies instanceof Levels levels
                ? new Numbers(
                        levels.bound(),
                        levels.heaviest(),
                        levels.bound().isFinite() ? requireNonNull(other.numbers).unbounded : this)
                : null;
    }

    /** The same game with other bounds. */
    public DiagramAlgebra withBounds(List<Bound> bounds) {
        if (energies instanceof Fronts fronts) return new DiagramAlgebra(this, fronts.within(bounds));
        return numbers == null || numbers.bound.equals(bounds.get(0))
                ? this
                : new DiagramAlgebra(this, new Levels(bounds.get(0), numbers.heaviest));
    }

    private Operator undoSource() {
        return manager.action(
                (update, leaf) -> energies.fit(arena.source().undo().applyAsLong(update, leaf)));
    }

    @Override
    public Optional<CreditArithmetic<Diagram>> arithmetic() {
        return Optional.ofNullable(numbers);
    }

    @Override
    public Optional<FrontArithmetic<Diagram>> frontArithmetic() {
        return energies instanceof Fronts fronts ? Optional.of(new Vectors(this, fronts)) : Optional.empty();
    }

    @Override
    public Scopes scopes() {
        return manager.scopes();
    }

    @Override
    public Diagram top() {
        return manager.top();
    }

    @Override
    public Diagram bottom() {
        return manager.bottom();
    }

    @Override
    public Diagram assertion(Term term) {
        return encoder.apply(term);
    }

    @Override
    public Diagram min(Diagram f, Diagram g) {
        return f.apply(join, g);
    }

    @Override
    public Diagram max(Diagram f, Diagram g) {
        return f.apply(meet, g);
    }

    @Override
    public Diagram negate(Diagram f) {
        return f.apply(negation, top());
    }

    @Override
    public boolean isBelow(Diagram f, Diagram g) {
        return f.isBelow(join, g);
    }

    @Override
    public Diagram ecpre(List<Term> guards, List<Diagram> functions) {
        return manager.scoped(() -> source.apply(undoSource, predecessors.of(guards, functions)));
    }

    /** The minimum of f over {@code variables}, where {@code allowed} holds. */
    public Diagram least(Diagram allowed, Diagram f, BitSet variables) {
        return allowed.apply(manager.product(meet, join, variables), f);
    }

    /** The maximum of f over {@code variables}, where {@code allowed} holds. */
    public Diagram greatest(Diagram allowed, Diagram f, BitSet variables) {
        return allowed.apply(manager.product(manager.guard(), meet, variables), f);
    }

    private record Numbers(Bound bound, long heaviest, DiagramAlgebra unbounded) implements CreditArithmetic<Diagram> {
        @Override
        public Diagram combine(Diagram f, Diagram g, LongBinaryOperator numbers) {
            return f.apply(f.manager().operator(numbers), g);
        }

        @Override
        public long[] values(Diagram f) {
            return f.leaves();
        }
    }

    private record Vectors(DiagramAlgebra algebra, Fronts fronts) implements FrontArithmetic<Diagram> {
        @Override
        public DiagramAlgebra within(List<Bound> bounds) {
            return algebra.withBounds(bounds);
        }

        @Override
        public Diagram combine(Diagram f, Diagram g, LongBinaryOperator leaves) {
            return f.apply(f.manager().operator(leaves), g);
        }

        @Override
        public long[] values(Diagram f) {
            return f.leaves();
        }

        @Override
        public boolean isUncapped(int energy) {
            return algebra.arena.sysMoves().stream()
                    .flatMapToLong(Arena.Effect::values)
                    .noneMatch(update -> fronts.updates().caps(update, energy));
        }

        @Override
        public long heaviest() {
            return algebra.arena.sysMoves().stream()
                    .mapToLong(part ->
                            part.values().map(fronts.updates()::magnitude).max().orElse(0))
                    .sum();
        }
    }
}
