package org.emucalc.mucalc.play;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.temporal.LosingCycle;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** Checks a listed strategy or counter-strategy against the rules of its game, with none of the solver's fixpoints. */
public final class Verifier {
    private static final int START = -1;

    private final StrategyGraph strategy;
    private final Rules rules;
    private final Limits limits;
    private final boolean system;

    /** For each node that a play reaches, the one before it on a shortest such play. */
    private final Map<Integer, Integer> parents = new LinkedHashMap<>();

    private Verifier(Game game, StrategyGraph strategy, Limits limits) {
        this.strategy = strategy;
        this.limits = limits;
        rules = Rules.of(game, limits);
        system = strategy.player() == Player.SYS;
    }

    /**
     * The first flaw in a strategy, if it has any. Nodes that no play reaches are ignored.
     *
     * @throws IllegalArgumentException if the game's objective is a free formula, which says nothing of single
     *     plays, or the automaton of an HOA file over its propositions, whose strategies are checked on its graph
     */
    public static Optional<Flaw> check(Game game, StrategyGraph strategy, Limits limits) {
        if (game.objective() instanceof TemporalObjective objective) {
            Verifier verifier = new Verifier(game, strategy, limits);
            return verifier.checkMoves().or(() -> DeepStack.call(() -> verifier.checkPlays(objective)));
        }
        List<LosingCycle> losing = LosingCycle.of(game.objective(), strategy.player());
        Verifier verifier = new Verifier(game, strategy, limits);
        return verifier.checkMoves().or(() -> verifier.checkCycles(losing));
    }

    private Optional<Flaw> checkMoves() {
        if (!system && rules.game().isUnbounded()) {
            return flaw(Flaw.Kind.ENERGY, "a counter-strategy beats one bound, and this game has none", START);
        }
        for (Deque<Integer> pending = new ArrayDeque<>(List.of(START)); !pending.isEmpty(); ) {
            limits.check();
            int at = pending.remove();
            Optional<Flaw> flaw = checkNode(at);
            if (flaw.isPresent()) return flaw;
            for (int next : next(at)) {
                if (parents.putIfAbsent(next, at) == null) pending.add(next);
            }
        }
        return Optional.empty();
    }

    private Optional<Flaw> checkNode(int at) {
        Optional<Player> winner = at == START ? Optional.empty() : rules.winnerAt(node(at).state());
        if (winner.isPresent()) {
            return winner.get() == strategy.player()
                    ? Optional.empty()
                    : flaw(Flaw.Kind.OBJECTIVE, system ? "this state is not safe" : "the target is reached", at);
        }
        Choices inputs = rules.inputs(state(at));
        for (int next : next(at)) {
            Assignment input = rules.inputOf(state(at), node(next).state());
            if (!inputs.contains(input)) {
                return flaw(Flaw.Kind.ILLEGAL, "the environment may not choose " + input, at, next);
            }
            if (!rules.answers(state(at), input).contains(node(next).state())) {
                return flaw(
                        Flaw.Kind.ILLEGAL,
                        "the system may not go to " + node(next).state(),
                        at,
                        next);
            }
        }
        return (system ? checkAnswers(at, inputs) : checkChallenge(at, inputs))
                .or(() -> next(at).stream()
                        .flatMap(next -> checkEnergy(at, next).stream())
                        .findFirst());
    }

    private Optional<Flaw> checkAnswers(int at, Choices inputs) {
        Set<Assignment> answered = new HashSet<>();
        for (int next : next(at)) {
            Assignment input = rules.inputOf(state(at), node(next).state());
            if (!answered.add(input)) {
                return flaw(Flaw.Kind.UNANSWERED, describe(input) + " has more than one answer", at);
            }
        }
        if (inputs.count().equals(BigInteger.valueOf(answered.size()))) return Optional.empty();
        return flaw(
                Flaw.Kind.UNANSWERED,
                describe(inputs.stream()
                                .filter(input -> !answered.contains(input))
                                .findFirst()
                                .orElseThrow()) + " has no answer",
                at);
    }

    private Optional<Flaw> checkChallenge(int at, Choices inputs) {
        if (inputs.isEmpty()) return flaw(Flaw.Kind.OBJECTIVE, "the environment has no move, and loses", at);
        if (next(at).isEmpty()) {
            boolean traps = inputs.stream()
                    .anyMatch(input -> affordable(at, input).findAny().isEmpty());
            return traps
                    ? Optional.empty()
                    : flaw(
                            Flaw.Kind.UNANSWERED,
                            "the play stops here, but no input leaves the system without a move",
                            at);
        }
        List<Assignment> listed =
                next(at).stream().map(next -> node(next).state()).toList();
        Assignment input = rules.inputOf(state(at), listed.get(0));
        if (listed.stream().anyMatch(state -> !rules.inputOf(state(at), state).equals(input))) {
            return flaw(Flaw.Kind.ILLEGAL, "the environment must give one input, but the next nodes have several", at);
        }
        Set<Assignment> covered = new HashSet<>(listed);
        return affordable(at, input)
                .filter(answer -> !covered.contains(answer))
                .findFirst()
                .flatMap(answer -> flaw(Flaw.Kind.UNANSWERED, "the system's move to " + answer + " has no node", at));
    }

    private Optional<Flaw> checkEnergy(int at, int next) {
        List<Long> claimed = node(next).energy();
        List<Long> bounds = rules.game().energies().stream()
                .map(energy -> energy.bound().value())
                .toList();
        Optional<List<Long>> actual = rules.after(
                at != START ? node(at).energy() : system ? bounds : rules.full(),
                state(at),
                node(next).state());
        if (actual.isEmpty()) {
            return system ? flaw(Flaw.Kind.ENERGY, "the energy runs out on the last move", at, next) : Optional.empty();
        }
        for (int k = 0; k < claimed.size(); k++) {
            long level = actual.get().get(k);
            if (claimed.get(k) < 0) return flaw(Flaw.Kind.ENERGY, "the energy " + claimed + " is negative", at, next);
            if (system ? claimed.get(k) > level : claimed.get(k) < level) {
                return flaw(
                        Flaw.Kind.ENERGY,
                        "the last node claims the energy " + claimed + ", but "
                                + (at == START ? "the bound is " : "the move leaves ") + actual.get(),
                        at,
                        next);
            }
        }
        return Optional.empty();
    }

    private Optional<Flaw> checkPlays(TemporalObjective objective) {
        if (!system) return checkNoPlay(objective.ltl(), "a play can meet every guarantee, or break an assumption");
        for (TemporalObjective.Statement statement : objective.statements()) {
            if (statement.role().player() != Player.SYS) continue;
            Optional<Flaw> flaw = checkNoPlay(
                    objective.premise(statement).and(objective.claim(statement).not()),
                    "a play can meet every assumption and break " + statement);
            if (flaw.isPresent()) return flaw;
        }
        return Optional.empty();
    }

    private Optional<Flaw> checkNoPlay(Ltl losing, String reason) {
        return new Tableau(edges(), this::holds, limits)
                .find(losing, strategy.initial())
                .map(lasso -> new Flaw(
                        Flaw.Kind.OBJECTIVE,
                        reason,
                        lasso.stem().stream().map(this::node).toList(),
                        lasso.loop().stream().map(this::node).toList()));
    }

    private int[][] edges() {
        int[][] edges = new int[strategy.nodes().size()][0];
        parents.keySet()
                .forEach(at -> edges[at] =
                        next(at).stream().mapToInt(Integer::intValue).toArray());
        return edges;
    }

    private boolean holds(Term condition, int from, int to) {
        return rules.holds(condition, node(from).state(), node(to).state());
    }

    private Optional<Flaw> checkCycles(List<LosingCycle> losing) {
        int[][] edges = edges();
        for (LosingCycle pattern : losing) {
            limits.check();
            List<Integer> loop = new CycleSearch(edges, this::holds).find(pattern);
            if (loop.isEmpty()) continue;
            return Optional.of(new Flaw(
                    Flaw.Kind.OBJECTIVE,
                    pattern.reason(),
                    play(loop.get(loop.size() - 1)),
                    loop.stream().map(this::node).toList()));
        }
        return Optional.empty();
    }

    private Stream<Assignment> affordable(int at, Assignment input) {
        return rules.answers(state(at), input).stream()
                .filter(answer -> at == START
                        || rules.after(node(at).energy(), state(at), answer).isPresent());
    }

    private Optional<Flaw> flaw(Flaw.Kind kind, String reason, int at, int... then) {
        List<StrategyGraph.Node> play = play(at);
        for (int next : then) play.add(node(next));
        return Optional.of(new Flaw(kind, reason, play, List.of()));
    }

    private List<StrategyGraph.Node> play(int last) {
        List<StrategyGraph.Node> play = new ArrayList<>();
        for (int at = last; at != START; at = requireNonNull(parents.get(at))) play.add(node(at));
        Collections.reverse(play);
        return play;
    }

    /** A play that is decided goes no further, whatever the file lists. */
    private List<Integer> next(int at) {
        if (at == START) return strategy.initial();
        return rules.winnerAt(node(at).state()).isPresent() ? List.of() : node(at).next();
    }

    private @Nullable Assignment state(int at) {
        return at == START ? null : node(at).state();
    }

    private StrategyGraph.Node node(int at) {
        return strategy.nodes().get(at);
    }

    private static String describe(Assignment input) {
        return input.values().isEmpty() ? "the system's turn" : "the input " + input;
    }
}
