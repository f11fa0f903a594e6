package org.emucalc.mucalc.engine.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.simplify.Conjuncts;
import org.emucalc.mucalc.simplify.NextStateFunctions;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.encoding.Subterms;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Turns a game's constraints into the parts of an {@link Arena}. */
final class ArenaEncoder {
    private final Game game;
    private final Encoding encoding;
    private final Manager manager;
    private final Plan plan;
    private final BitSet envNext;
    private final BitSet sysNext;
    private final Functions functions = Functions.none();

    ArenaEncoder(Game game, Encoding encoding, Plan plan) {
        this.game = game;
        this.encoding = encoding;
        this.plan = plan;
        manager = encoding.manager();
        envNext = encoding.next(game.side(Player.ENV).variables());
        sysNext = encoding.next(game.side(Player.SYS).variables());
    }

    Arena arena() {
        try (Scope temporaries = manager.scopes().open()) {
            Arena arena = encode();
            temporaries.result(arena.diagrams());
            return arena;
        }
    }

    private Arena encode() {
        Game.Side env = game.side(Player.ENV);
        List<Diagram> envParts = domains(env);
        envParts.addAll(encoding.bools(Conjuncts.of(env.transitions())));
        List<Diagram> sysParts = sysParts(game.side(Player.SYS));
        Arena.Inputs inputs = inputs(clusters(envParts, envNext));
        BitSet chosen = functions.chosen(sysNext);
        List<Diagram> choices = new ArrayList<>();
        List<Diagram> demands = new ArrayList<>();
        for (Diagram part : sysParts) {
            (plan.isWhole() || part.support().intersects(chosen) ? choices : demands).add(part);
        }
        WeightEncoder weights =
                new WeightEncoder(game, encoding, encoding.domain(readVariables()), functions::substitute);
        choices.addAll(weights.parts());
        WeightEncoder.Effects effects = weights.effects(
                EarlyQuantification.clusters(manager, choices, chosen, weights::plus, plan.clusterLimit()));
        return new Arena(
                effects.energies(),
                inputs,
                sysNext,
                functions,
                effects.moves(),
                demands(demands, inputs),
                effects.source());
    }

    /** The constraints that are left when the functions have been taken out. */
    private List<Diagram> sysParts(Game.Side sys) {
        boolean substitutes = plan.substitution() != Plan.Substitution.NEVER;
        Set<Variable> own = Set.copyOf(sys.variables());
        NextStateFunctions definitions = NextStateFunctions.of(
                Conjuncts.of(sys.transitions()),
                variable -> substitutes && own.contains(variable) && variable.type() instanceof Type.Bool);
        List<Term> terms = new ArrayList<>(definitions.others());
        terms.addAll(definitions.functions().values());
        List<Diagram> diagrams = encoding.bools(terms);
        int next = definitions.others().size();
        List<Diagram> parts = domains(sys);
        parts.addAll(diagrams.subList(0, next));

        for (Variable variable : definitions.functions().keySet()) {
            define(Manager.next(encoding.bits(variable)[0]), diagrams.get(next++));
        }
        parts.replaceAll(functions::substitute);
        return parts;
    }

    private void define(int variable, Diagram function) {
        boolean waits = plan.substitution() == Plan.Substitution.LATE
                && function.support().stream()
                        .allMatch(read -> !sysNext.get(read) || functions.late().containsKey(read));
        (waits ? functions.late() : functions.early()).put(variable, functions.substitute(function));
    }

    /** An equation that reads an input must come before the maximum over that input, and the others come after all. */
    private Arena.Inputs inputs(List<Diagram> moves) {
        BitSet settled = (BitSet) envNext.clone();
        BitSet onInputs = (BitSet) envNext.clone();
        Map<Integer, Diagram> before = new LinkedHashMap<>();
        Map<Integer, Diagram> after = new LinkedHashMap<>();
        functions.late().forEach((variable, function) -> {
            settled.set(variable);
            onInputs.set(variable, function.support().intersects(onInputs));
            (onInputs.get(variable) ? before : after).put(variable, function);
        });
        BitSet defined = (BitSet) settled.clone();
        defined.andNot(envNext);
        List<Diagram> challenges = new ArrayList<>();
        int limit = plan.clusterLimit() / 2;
        challenges.addAll(
                EarlyQuantification.clusters(manager, Functions.equations(before), defined, Diagram::and, limit));
        challenges.addAll(moves);
        challenges.addAll(
                EarlyQuantification.clusters(manager, Functions.equations(after), defined, Diagram::and, limit));
        challenges.removeIf(Diagram::isTop);
        return new Arena.Inputs(envNext, moves, challenges.isEmpty() ? moves : challenges, settled);
    }

    /** ∀ distributes over ∧, so these need not be dragged through every ECpre. */
    private Arena.Demands demands(List<Diagram> parts, Arena.Inputs inputs) {
        List<Diagram> clusters = clusters(parts, new BitSet());
        return new Arena.Demands(
                clusters,
                manager.all(clusters.stream()
                        .map(cluster -> inputs.permitting(cluster.not()).not())
                        .toList()));
    }

    /** Spare bit patterns must be masked only where a move reads them. Elsewhere the mask would just enlarge the iterates. */
    private List<Variable> readVariables() {
        List<Term> terms = new ArrayList<>();
        for (Player player : Player.values()) terms.addAll(game.side(player).transitions());
        game.weights().forEach(weight -> terms.addAll(List.of(weight.amount(), weight.condition())));
        game.caps().forEach(cap -> terms.add(cap.condition()));
        return game.variables().stream()
                .filter(Set.copyOf(Subterms.of(terms))::contains)
                .toList();
    }

    private List<Diagram> clusters(List<Diagram> parts, BitSet quantified) {
        return EarlyQuantification.clusters(manager, parts, quantified, Diagram::and, plan.clusterLimit());
    }

    private List<Diagram> domains(Game.Side side) {
        return side.variables().stream()
                .filter(variable -> variable.type().size().bitCount() > 1)
                .map(variable -> encoding.domain(List.of(variable)).prime())
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
