package org.emucalc.mucalc.controller;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.emucalc.mucalc.controller.build.InputGuard;
import org.emucalc.mucalc.controller.build.Synthesis;
import org.emucalc.mucalc.controller.check.CircuitChecker;
import org.emucalc.mucalc.controller.check.SolutionChecker;
import org.emucalc.mucalc.controller.circuit.Claim;
import org.emucalc.mucalc.controller.circuit.Cycle;
import org.emucalc.mucalc.controller.circuit.Ports;
import org.emucalc.mucalc.controller.circuit.Specification;
import org.emucalc.mucalc.controller.code.CSource;
import org.emucalc.mucalc.controller.code.JavaSource;
import org.emucalc.mucalc.controller.code.Program;
import org.emucalc.mucalc.format.GameFile;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.format.aiger.CircuitReader;
import org.emucalc.mucalc.format.aiger.CircuitWriter;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Flaw;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.play.StrategyGraph;
import org.emucalc.mucalc.run.HasResult;
import org.emucalc.mucalc.run.Result;
import org.emucalc.mucalc.run.SolvedGame;
import org.emucalc.mucalc.solve.Engine;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.mucalc.solve.Verdict;
import org.emucalc.mucalc.temporal.AutomatonObjective;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.Attempt;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A circuit that plays the system in one game. One clock cycle is one round, and the first is the initial one. In an
 * AIGER game that is given as a {@link GameFile}, the circuit is SYNTCOMP's solution, and the cycles are the game's own.
 *
 * <p>Each method that takes {@link Limits} throws {@link LimitException} when it reaches one.
 */
public final class Controller {
    /** What a check found: a flaw, or else a credit with which the circuit wins every play. */
    public record Check(Optional<Flaw> flaw, Credit credit) {}

    private record Solution(Specification specification, Circuit whole) {}

    private final Game game;

    /** Its ports are in the order of the variables. */
    private final Circuit circuit;

    private final @Nullable Solution solution;
    private final List<Long> capacities;

    private Controller(Game game, Circuit circuit, @Nullable Solution solution, List<Long> capacities) {
        this.game = game;
        this.circuit = circuit;
        this.solution = solution;
        this.capacities = capacities;
    }

    /** Why a game can have no controller, however it is decided. */
    public static Optional<String> refusal(Game game) {
        if (game.graph().isPresent()) {
            return Optional.of(
                    "a controller needs a game over variables, and this one is a graph, which has a strategy");
        }
        return game.objective().isNamed()
                ? Optional.empty()
                : Optional.of(
                        "a free formula says nothing of single plays; a controller needs a named or temporal objective");
    }

    /** The variables that a controller for the game of a file sets. In an AIGER game, the latches are not among them. */
    public static List<Variable> outputs(GameFile file) {
        Specification specification = specification(file);
        return specification != null
                ? specification.outputs()
                : file.game().side(Player.SYS).variables();
    }

    /**
     * Solves a game and reads a controller off it, without listing states.
     *
     * @param credit the game's credit, as the solver gives it. The controller starts with its first vector.
     * @throws IllegalArgumentException if there is a {@link #refusal}, or the credit is infinite or does not win
     */
    public static Controller of(Game game, Credit credit, Limits limits) {
        return of(game, null, credit, List.of(), limits);
    }

    /** The same for the game of a file. */
    public static Controller of(GameFile file, Credit credit, Limits limits) {
        return of(file.game(), specification(file), credit, List.of(), limits);
    }

    /**
     * Reads a controller off the verdict of a game. If the solver was not told of the system's variables as outputs, the
     * game is solved again.
     *
     * @throws IllegalArgumentException if there is a {@link #refusal}, or the verdict has no finite credit
     */
    public static Controller of(Game game, Verdict verdict, Limits limits) {
        return of(game, null, verdict.credit().orElse(Credit.INFINITE), solved(verdict), limits);
    }

    /** The same for the game of a file, and its {@link #outputs}. */
    public static Controller of(GameFile file, Verdict verdict, Limits limits) {
        return of(file.game(), specification(file), verdict.credit().orElse(Credit.INFINITE), solved(verdict), limits);
    }

    private static List<SolvedGame<?>> solved(Verdict verdict) {
        Result result = HasResult.result(verdict);
        return result.limit() == null ? result.parts() : List.of();
    }

    private static Controller of(
            Game game, @Nullable Specification specification, Credit credit, List<SolvedGame<?>> given, Limits limits) {
        requireWon(game, credit);
        List<Long> levels = credit.vectors().get(0);
        List<Variable> outputs = specification != null
                ? specification.outputs()
                : game.side(Player.SYS).variables();
        List<SolvedGame<?>> parts = !given.isEmpty() && given.get(0).keeps(outputs)
                ? given
                : solve(game, outputs, levels, Engine.AUTO, limits);
        try {
            return synthesised(game, specification, levels, parts, limits);
        } catch (LimitException e) {
            // A table has a row for each state and input, where diagrams may need little.
            if (!Attempt.isEndedBy(e) || parts.stream().noneMatch(SolvedGame::mayBeEncoded)) throw e;
            return synthesised(game, specification, levels, solve(game, outputs, levels, Engine.ADD, limits), limits);
        }
    }

    private static Controller synthesised(
            Game game,
            @Nullable Specification specification,
            List<Long> levels,
            List<SolvedGame<?>> parts,
            Limits limits) {
        if (specification != null) {
            return of(
                            game,
                            specification,
                            LimitException.translating(() -> Synthesis.solution(parts, specification, limits)))
                    .orElseThrow();
        }
        Synthesis.Result result = LimitException.translating(() -> Synthesis.controller(game, parts, levels, limits));
        List<String> comments = game.isWeighted() ? List.of(Claim.comment(levels)) : List.of();
        return new Controller(game, result.circuit().withComments(comments), null, result.capacities());
    }

    private static List<SolvedGame<?>> solve(
            Game game, List<Variable> outputs, List<Long> levels, Engine engine, Limits limits) {
        Solver solver = new Solver().limits(limits).engine(engine);
        Game solved = game.objective() instanceof AutomatonObjective automaton
                ? game.withObjective(automaton.following(solver.solve(Game.of(automaton.graph()))::successor))
                : game;
        Result result = HasResult.result(solver.verdict(solved, outputs));
        if (result.limit() != null) throw result.limit();
        if (result.atMost().within(levels).isEmpty()) {
            throw new IllegalArgumentException("the credit " + levels + " does not win this game");
        }
        return result.parts();
    }

    /**
     * Reads a circuit in AIGER, as text or binary.
     *
     * @throws InputException if it is none, or its inputs and outputs are not the game's
     * @throws IllegalArgumentException if there is a {@link #refusal}
     */
    public static Controller read(Source circuit, Game game) {
        requireSupported(game);
        return new Controller(
                game,
                Ports.arranged(
                        CircuitReader.read(circuit),
                        game.side(Player.ENV).variables(),
                        game.side(Player.SYS).variables(),
                        circuit.name()),
                null,
                List.of());
    }

    /** The same for the game of a file. */
    public static Controller read(Source circuit, GameFile file) {
        Specification specification = specification(file);
        if (specification == null) return read(circuit, file.game());
        return of(file.game(), specification, CircuitReader.read(circuit))
                .orElseThrow(
                        () -> new InputException(
                                circuit.name(),
                                "this is no solution of the game: a solution keeps the game's other inputs, its latches, its gates and its output, and defines the controllable inputs"));
    }

    /** The credit that the circuit says it starts with. */
    public Optional<Credit> credit() {
        return Claim.of(circuit, game).map(levels -> new Credit(List.of(levels)));
    }

    /**
     * For each energy, a bound with which the controller still wins from its credit: it counts no higher. Empty for a
     * circuit that was read.
     */
    public List<Long> bounds() {
        return capacities;
    }

    public int gates() {
        return whole().gates().size();
    }

    public int latches() {
        return whole().latches().size();
    }

    /**
     * The contents of a file.
     *
     * @param name the file's name without its ending, after which a class or the structs are named
     * @throws LimitException for C and Java, also if a variable's values do not fit in 64 bits
     */
    public byte[] write(ControllerFormat format, String name, Limits limits) {
        return LimitException.translating(() -> switch (format) {
            case AAG -> CircuitWriter.text(whole());
            case AIG -> CircuitWriter.binary(whole());
            case C -> CSource.of(program(limits), name).getBytes(StandardCharsets.UTF_8);
            case JAVA -> JavaSource.of(program(limits), name).getBytes(StandardCharsets.UTF_8);
        });
    }

    /**
     * Model checks the circuit, without listing states and without the solver. It starts with its {@link #credit}, or if
     * it states none, with any that the bounds allow.
     */
    public Check check(Limits limits) {
        if (solution != null) {
            List<BitSet> trace = LimitException.translating(() -> SolutionChecker.trace(solution.whole, limits));
            return new Check(trace.isEmpty() ? Optional.empty() : Optional.of(errorAfter(trace)), Credit.of(0));
        }
        CircuitChecker.Result result = LimitException.translating(() -> CircuitChecker.check(game, circuit, limits));
        return new Check(
                result.flaw(), result.flaw().isPresent() ? Credit.INFINITE : new Credit(List.of(result.credit())));
    }

    /**
     * The circuit as a strategy, whose {@code goal} numbers the contents of the latches. Its {@code answer} throws
     * {@link IllegalStateException} where a flawed circuit breaks a rule or runs out of energy.
     *
     * @throws IllegalArgumentException if the game starts at an assertion, where the environment picks the outputs too
     */
    public Strategy strategy(Limits limits) {
        if (game.start().isPresent()) throw new IllegalArgumentException("a circuit picks its own first outputs");
        Rules rules = Rules.of(game, limits);
        return new CircuitStrategy(
                rules, circuit, outputs(), Claim.of(circuit, game).orElseGet(rules::full), solution != null);
    }

    private Flaw errorAfter(List<BitSet> trace) {
        List<Variable> inputs = game.side(Player.ENV).variables();
        List<Variable> shown =
                Stream.concat(inputs.stream(), outputs().stream()).toList();
        List<StrategyGraph.Node> play = new ArrayList<>();
        BitSet latches = Cycle.reset(circuit);
        for (BitSet input : trace) {
            Cycle cycle = Cycle.of(circuit, latches, input);
            latches = cycle.latches();
            cycle.outputs().stream().forEach(i -> input.set(inputs.size() + i));
            play.add(new StrategyGraph.Node(
                    play.size(), Ports.values(shown, input).orElseThrow(), List.of(0L), 0, List.of()));
        }
        return new Flaw(Flaw.Kind.OBJECTIVE, "the last cycle raises the error", play, List.of());
    }

    private Program program(Limits limits) {
        Circuit guarded = solution != null ? InputGuard.open(circuit) : InputGuard.around(circuit, game, limits);
        return Program.of(game, outputs(), guarded, Claim.of(circuit, game).orElse(List.of()), capacities);
    }

    private List<Variable> outputs() {
        return solution != null
                ? solution.specification.outputs()
                : game.side(Player.SYS).variables();
    }

    private Circuit whole() {
        return solution != null ? solution.whole : circuit;
    }

    private static Optional<Controller> of(Game game, Specification specification, Circuit whole) {
        return specification
                .controller(whole)
                .map(circuit -> new Controller(game, circuit, new Solution(specification, whole), List.of()));
    }

    private static @Nullable Specification specification(GameFile file) {
        return file.circuit()
                .map(text -> new Specification(CircuitReader.read(text), file.game()))
                .orElse(null);
    }

    private static void requireSupported(Game game) {
        refusal(game).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
    }

    private static void requireWon(Game game, Credit credit) {
        requireSupported(game);
        if (!credit.isFinite()) throw new IllegalArgumentException("an unrealizable game has no controller");
        if (credit.vectors().get(0).size() != game.energies().size()) {
            throw new IllegalArgumentException("the credit needs a level for each energy");
        }
    }
}
