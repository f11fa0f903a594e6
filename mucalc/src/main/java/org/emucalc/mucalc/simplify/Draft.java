package org.emucalc.mucalc.simplify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.emucalc.mucalc.eval.Evaluator;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.temporal.EmersonLei;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** A game taken apart for rewriting, with its constraints cut into conjuncts. */
record Draft(
        Game original,
        List<Variable> variables,
        Map<Player, List<Term>> initial,
        Map<Player, List<Term>> transitions,
        List<Game.Weight> weights,
        List<Game.Cap> caps,
        Objective objective,
        Optional<Term> start) {
    /** An assertion that says where to start replaces the initial conditions. */
    static Draft of(Game game) {
        Draft draft = new Draft(
                game,
                game.variables(),
                byPlayer(player ->
                        game.start().isPresent() ? List.of() : game.side(player).initial()),
                byPlayer(player -> game.side(player).transitions()),
                game.weights(),
                game.caps(),
                game.objective(),
                game.start());
        return draft.rewritten(new Rewriter(Map.of()), Set.of());
    }

    /** With every term rewritten, and without the variables that are {@code gone}, which no term may read then. */
    Draft rewritten(Rewriter rewriter, Set<Variable> gone) {
        return new Draft(
                original,
                variables.stream().filter(variable -> !gone.contains(variable)).toList(),
                byPlayer(player -> Conjuncts.of(rewriter.apply(initial(player)))),
                byPlayer(player -> Conjuncts.of(rewriter.apply(transitions(player)))),
                weights.stream()
                        .map(weight -> new Game.Weight(
                                weight.energy(), rewriter.apply(weight.amount()), rewriter.apply(weight.condition())))
                        .toList(),
                caps.stream()
                        .map(cap -> new Game.Cap(cap.energy(), cap.by(), rewriter.apply(cap.condition())))
                        .toList(),
                rewritten(objective, rewriter),
                start.map(rewriter::apply));
    }

    /** With other constraints for the system. */
    Draft with(List<Term> sysInitial, List<Term> sysTransitions) {
        return new Draft(
                original,
                variables,
                byPlayer(player -> player == Player.SYS ? sysInitial : initial(player)),
                byPlayer(player -> player == Player.SYS ? sysTransitions : transitions(player)),
                weights,
                caps,
                objective,
                start);
    }

    /** With another objective, and the weights only if asked. */
    Draft with(Objective other, boolean weighted) {
        return new Draft(
                original,
                variables,
                initial,
                transitions,
                weighted ? weights : List.of(),
                weighted ? caps : List.of(),
                other,
                start);
    }

    /** With more variables of the system. */
    Draft with(Collection<Variable> more) {
        List<Variable> all = Stream.concat(variables.stream(), more.stream()).toList();
        return new Draft(original, all, initial, transitions, weights, caps, objective, start);
    }

    List<Term> initial(Player player) {
        return requireNonNull(initial.get(player));
    }

    List<Term> transitions(Player player) {
        return requireNonNull(transitions.get(player));
    }

    NextStateFunctions definitions() {
        return NextStateFunctions.of(
                transitions(Player.SYS), Set.copyOf(original.side(Player.SYS).variables())::contains);
    }

    List<Term> energyTerms() {
        List<Term> terms = new ArrayList<>();
        weights.forEach(weight -> terms.addAll(List.of(weight.amount(), weight.condition())));
        caps.forEach(cap -> terms.add(cap.condition()));
        return terms;
    }

    /** All terms but the system's constraints. */
    List<Term> observations() {
        List<Term> terms = new ArrayList<>(initial(Player.ENV));
        terms.addAll(transitions(Player.ENV));
        terms.addAll(energyTerms());
        terms.addAll(
                objective instanceof Objective.Gr1 gr1
                        ? Stream.concat(gr1.assumptions().stream(), gr1.guarantees().stream())
                                .toList()
                        : new PositiveForm(objective.formula()).terms());
        start.ifPresent(terms::add);
        return terms;
    }

    Game game() {
        GameBuilder builder = Game.builder();
        Set<Variable> inputs = Set.copyOf(original.side(Player.ENV).variables());
        variables.forEach(variable -> builder.declare(inputs.contains(variable) ? Player.ENV : Player.SYS, variable));
        for (Player player : Player.values()) {
            builder.init(player, Term.all(initial(player))).trans(player, Term.all(transitions(player)));
        }
        original.energies().forEach(energy -> builder.energy(energy.name(), energy.bound()));
        weights.forEach(weight -> builder.weight(weight.energy(), weight.amount(), weight.condition()));
        caps.forEach(cap -> builder.cap(cap.energy(), cap.by(), cap.condition()));
        Game game = builder.objective(objective).build();
        return start.map(game::startingAt).orElse(game);
    }

    private static Map<Player, List<Term>> byPlayer(Function<Player, List<Term>> terms) {
        return Map.of(Player.ENV, terms.apply(Player.ENV), Player.SYS, terms.apply(Player.SYS));
    }

    /** A named objective stays one, so that the shortcuts for plays still apply. */
    private static Objective rewritten(Objective objective, Rewriter rewriter) {
        if (objective instanceof Objective.Safe safe) return new Objective.Safe(rewriter.apply(safe.invariant()));
        if (objective instanceof Objective.Reach reach) return new Objective.Reach(rewriter.apply(reach.target()));
        if (objective instanceof Objective.Buchi buchi) {
            return new Objective.Gr1(List.of(), List.of(rewriter.apply(buchi.goal())));
        }
        if (objective instanceof Objective.CoBuchi coBuchi) {
            return new Objective.CoBuchi(rewriter.apply(coBuchi.goal()));
        }
        if (objective instanceof Objective.Parity parity) {
            return new Objective.Parity(rewriter.apply(parity.priority()), parity.priorities());
        }
        if (objective instanceof Objective.Gr1 gr1) {
            return new Objective.Gr1(rewriter.apply(gr1.assumptions()), rewriter.apply(gr1.guarantees()));
        }
        if (objective instanceof EmersonLei condition) return condition.rewritten(rewriter::apply);
        return new Objective.Free(rewritten(objective.formula(), rewriter, new IdentityHashMap<>()));
    }

    private static Formula rewritten(Formula formula, Rewriter rewriter, IdentityHashMap<Formula, Formula> done) {
        Formula result = done.get(formula);
        if (result != null) return result;
        Function<Formula, Formula> inner = part -> rewritten(part, rewriter, done);
        if (formula instanceof Formula.Assertion assertion) {
            result = Formula.holds(rewriter.apply(assertion.term()));
        } else if (formula instanceof Formula.And and) {
            result = new Formula.And(Evaluator.each(and.operands(), inner));
        } else if (formula instanceof Formula.Or or) {
            result = new Formula.Or(Evaluator.each(or.operands(), inner));
        } else if (formula instanceof Formula.Not not) {
            result = inner.apply(not.operand()).not();
        } else if (formula instanceof Formula.Fixpoint fixpoint) {
            result = new Formula.Fixpoint(fixpoint.least(), fixpoint.variable(), inner.apply(fixpoint.body()));
        } else if (formula instanceof Formula.Modality modality) {
            result = new Formula.Modality(
                    modality.player(),
                    Evaluator.each(
                            modality.branches(),
                            branch -> new Formula.Branch(rewriter.apply(branch.guard()), inner.apply(branch.then()))));
        } else {
            result = formula;
        }
        done.put(formula, result);
        return result;
    }
}
