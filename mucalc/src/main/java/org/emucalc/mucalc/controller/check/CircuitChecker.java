package org.emucalc.mucalc.controller.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.emucalc.mucalc.controller.circuit.Claim;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.ltl.Helper;
import org.emucalc.mucalc.play.Flaw;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.simplify.Conjuncts;
import org.emucalc.mucalc.temporal.LosingCycle;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/**
 * Checks a controller's moves, then its energy, then its infinite plays. It uses no credit, no arena and no fixpoint of
 * the solver's.
 */
public final class CircuitChecker {
    private static final long FIRST_CAPACITY = 15;

    /** The first flaw, or else levels from which the circuit wins. */
    public record Result(Optional<Flaw> flaw, List<Long> credit) {}

    private final Game game;

    /** The game with the monitors of a temporal objective, which are its helpers. */
    private final Game plain;

    private final List<Helper> helpers;
    private final Optional<List<Long>> claim;
    private final ClosedLoop loop;
    private final Machine machine;
    private final Encoding encoding;
    private final Diagram anyMove;
    private List<Long> credit;

    private CircuitChecker(Game game, Circuit circuit, Limits limits) {
        this.game = game;
        MonitoredGame monitored = MonitoredGame.isNeededFor(game)
                ? MonitoredGame.withAllMoves(game, limits).named()
                : null;
        plain = monitored != null ? monitored.game() : game;
        helpers = monitored != null ? monitored.helpers() : List.of();
        claim = Claim.of(circuit, game);
        credit = claim.orElseGet(() -> Ledger.full(game));
        loop = new ClosedLoop(game, plain, circuit.cone(circuit.outputs()), limits);
        machine = loop.machine;
        encoding = loop.encoding;
        anyMove = encoding.manager().top();
    }

    /** The circuit's ports must be in the order of the game's variables. */
    public static Result check(Game game, Circuit circuit, Limits limits) {
        CircuitChecker checker = new CircuitChecker(game, circuit, limits);
        Diagram reachable = checker.machine.reachable(checker.machine.initial);
        Optional<Flaw> flaw = checker.checkStart()
                .or(() -> checker.checkMoves(reachable))
                .or(checker::checkEnergy)
                .or(() -> checker.checkCycles(reachable));
        return new Result(flaw, checker.credit);
    }

    private Optional<Flaw> checkStart() {
        Game.Side sys = game.side(Player.SYS);
        Diagram legal = encoding.bool(game.start().orElseGet(() -> Term.all(sys.initial())))
                .and(encoding.domain(sys.variables()));
        List<Diagram> path = machine.path(machine.initial.andNot(legal), anyMove, anyMove);
        return path.isEmpty() ? Optional.empty() : illegal(path);
    }

    /** Whatever goes wrong first, since the rest of such a play means nothing. */
    private Optional<Flaw> checkMoves(Diagram reachable) {
        Game.Side sys = game.side(Player.SYS);
        List<Diagram> rules = new ArrayList<>(encoding.bools(Conjuncts.of(sys.transitions())));
        rules.add(encoding.domain(sys.variables()).prime());
        Stream<List<Diagram>> breaches = rules.stream()
                .map(reachable::andNot)
                .filter(moves -> !machine.targets(moves).isBottom())
                .map(moves -> machine.pathThrough(machine.initial, moves, anyMove));
        Optional<List<Diagram>> breach = breaches.min(Comparator.comparingInt(List::size));
        if (game.objective() instanceof Objective.Safe safe) {
            Diagram unsafe = reachable.andNot(encoding.bool(safe.invariant()));
            List<Diagram> path = unsafe.isBottom() ? List.of() : machine.path(machine.initial, unsafe, anyMove);
            if (!path.isEmpty() && path.size() < breach.map(List::size).orElse(Integer.MAX_VALUE)) {
                return runningOut(path).or(() -> flaw(Flaw.Kind.OBJECTIVE, "this state is not safe", path, List.of()));
            }
        }
        return breach.flatMap(
                path -> runningOut(path.subList(0, path.size() - 1)).or(() -> illegal(path)));
    }

    private Optional<Flaw> illegal(List<Diagram> path) {
        Diagram last = Lasso.last(path);
        Assignment input = loop.values(last, game.side(Player.ENV).variables()).orElseThrow();
        String reason = loop.values(last, game.variables())
                .map(state -> "the system may not " + (path.size() == 1 ? "start in " : "go to ") + state)
                .orElse("the outputs" + (input.values().isEmpty() ? "" : " for " + input) + " are out of range");
        return flaw(Flaw.Kind.ILLEGAL, reason, path, List.of());
    }

    /**
     * What wins with small batteries wins with the real ones. So the counters start small, and grow until the circuit
     * gets by, or a play fails with the real ones too.
     */
    private Optional<Flaw> checkEnergy() {
        if (!game.isWeighted()) return Optional.empty();
        long least = claim.map(Collections::max).orElse(0L);
        for (long size = Math.max(FIRST_CAPACITY, least); ; size = Math.min(Bound.MAX, 4 * size + 3)) {
            long most = size;
            List<Long> capacities = Ledger.full(game).stream()
                    .map(level -> Math.min(level, most))
                    .toList();
            EnergyCounters counters = new EnergyCounters(game, loop, capacities);
            List<Diagram> path = counters.overdraft(claim.orElse(capacities));
            if (path.isEmpty()) {
                credit = claim.orElseGet(() -> lowered(capacities, counters));
                return Optional.empty();
            }
            Optional<Flaw> flaw = runningOut(path).or(() -> draining(path));
            if (flaw.isPresent()) return flaw;
            if (size == Bound.MAX) {
                throw new LimitException(LimitException.Kind.SIZE, "the circuit needs more than 10^18 of an energy");
            }
        }
    }

    private Optional<Flaw> runningOut(List<Diagram> path) {
        OptionalInt end = new Ledger(game, loop.states(path)).runsOut(credit);
        return end.isEmpty()
                ? Optional.empty()
                : flaw(
                        Flaw.Kind.ENERGY,
                        "the energy runs out on the last move",
                        path.subList(0, end.getAsInt() + 1),
                        List.of());
    }

    private Optional<Flaw> draining(List<Diagram> path) {
        Ledger ledger = new Ledger(game, loop.states(path));
        Map<BitSet, Integer> first = new HashMap<>();
        Map<BitSet, Integer> latest = new HashMap<>();
        for (int to = 0; to < path.size(); to++) {
            BitSet state = loop.identity(path.get(to));
            for (int from : new int[] {latest.getOrDefault(state, to), first.getOrDefault(state, to)}) {
                if (!ledger.drains(from, to)) continue;
                return flaw(
                        Flaw.Kind.ENERGY,
                        "a play can go round a cycle that costs more than it earns",
                        path.subList(0, from + 1),
                        path.subList(from + 1, to + 1));
            }
            first.putIfAbsent(state, to);
            latest.put(state, to);
        }
        return Optional.empty();
    }

    /** Lowers each level in turn, as far as the counters allow. */
    private static List<Long> lowered(List<Long> enough, EnergyCounters counters) {
        List<Long> levels = new ArrayList<>(enough);
        for (int k = 0; k < levels.size(); k++) {
            long high = levels.get(k);
            for (long low = 0; low < high; ) {
                levels.set(k, (low + high) >>> 1);
                if (counters.overdraft(levels).isEmpty()) {
                    high = levels.get(k);
                } else {
                    low = levels.get(k) + 1;
                }
            }
            levels.set(k, high);
        }
        return List.copyOf(levels);
    }

    private Optional<Flaw> checkCycles(Diagram unwatched) {
        List<LosingCycle> cycles = LosingCycle.of(plain.objective(), Player.SYS);
        if (cycles.isEmpty()) return Optional.empty();
        Machine watched = helpers.isEmpty() ? machine : monitored();
        Diagram reachable = helpers.isEmpty() ? unwatched : watched.reachable(watched.initial);
        for (LosingCycle cycle : cycles) {
            Optional<Lasso> lasso =
                    Lasso.find(watched, reachable, encoding.bool(cycle.always()), encoding.bools(cycle.sometimes()));
            if (lasso.isPresent()) {
                return flaw(
                        Flaw.Kind.OBJECTIVE,
                        game.objective() instanceof TemporalObjective
                                ? "a play can meet every assumption and break a guarantee"
                                : helpers.isEmpty() ? cycle.reason() : "the automaton rejects a play",
                        lasso.get().stem(),
                        lasso.get().loop());
            }
        }
        return Optional.empty();
    }

    private Machine monitored() {
        return machine.with(
                encoding.bool(Term.all(helpers.stream()
                        .map(helper -> helper.variable().is(helper.initial()))
                        .toList())),
                encoding.bools(helpers.stream()
                        .map(helper -> helper.variable().next().is(helper.next()))
                        .toList()));
    }

    private Optional<Flaw> flaw(Flaw.Kind kind, String reason, List<Diagram> stem, List<Diagram> cycle) {
        List<Assignment> play = new ArrayList<>(loop.states(stem));
        int length = play.size();
        play.addAll(loop.states(cycle));
        Ledger ledger = new Ledger(game, play);
        List<StrategyGraph.Node> nodes = ledger.nodes(claim.orElseGet(ledger::ample));
        return Optional.of(new Flaw(kind, reason, nodes.subList(0, length), nodes.subList(length, nodes.size())));
    }
}
