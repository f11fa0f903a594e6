package org.emucalc.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.ltl.Helper;
import org.emucalc.mucalc.ltl.Translation;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Calculator;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A game with a {@link TemporalObjective}, as a plain game. That has the same variables and then the helpers, which are
 * the system's and leave it no choice. A state has the credit that it has there with the helpers' initial values.
 */
public final class MonitoredGame {
    private static final long STEPS_FOR_TOTALITY = 2_000_000;

    private final Game source;
    private final List<Helper> helpers;
    private final List<Term> constraints;
    private final Game game;
    private final Map<Term, Calculator> calculators = new HashMap<>();

    private MonitoredGame(Game source, List<Helper> helpers, List<Term> constraints, Objective objective) {
        this.source = source;
        this.helpers = helpers;
        this.constraints = constraints;
        game = product(objective);
    }

    /** Whether a game's objective needs monitors. */
    public static boolean isNeededFor(Game game) {
        return game.objective() instanceof TemporalObjective || game.objective() instanceof AutomatonObjective;
    }

    /** The system may lack moves here that lose anyway, since they break a safety guarantee that nothing can excuse. */
    public static MonitoredGame of(Game source, Limits limits) {
        return of(source, () -> envAlwaysMoves(source, limits), limits);
    }

    /** The same with all of the system's moves, which a counter-strategy must answer. */
    public static MonitoredGame withAllMoves(Game source, Limits limits) {
        return of(source, () -> false, limits);
    }

    private static MonitoredGame of(Game source, BooleanSupplier mayForbid, Limits limits) {
        if (source.objective() instanceof AutomatonObjective automaton) {
            return new MonitoredGame(source, List.of(automaton.state()), List.of(), automaton.acceptance());
        }
        TemporalObjective objective = (TemporalObjective) source.objective();
        Optional<Objective> goals = asGr1(objective);
        if (goals.isPresent()) return new MonitoredGame(source, List.of(), List.of(), goals.get());
        return DeepStack.call(() -> {
            Translation translation = new Translation(objective, prefix(source), limits);
            Acceptance acceptance = new Acceptance(translation, limits);
            Objective condition = acceptance.objective(mayForbid);
            return new MonitoredGame(source, translation.helpers(), acceptance.constraints(), condition);
        });
    }

    /** The plain game. Its objective is safety, co-Büchi, GR(1) or an {@link EmersonLei} condition. */
    public Game game() {
        return game;
    }

    public Game source() {
        return source;
    }

    public List<Helper> helpers() {
        return helpers;
    }

    /** The safety guarantees that have become constraints on the system's moves. */
    public List<Term> constraints() {
        return constraints;
    }

    /** This game with a named objective, for strategies: an Emerson–Lei condition becomes parity over one more helper. */
    public MonitoredGame named() {
        if (!(game.objective() instanceof EmersonLei condition)) return this;
        EmersonLei.WithMemory parity = condition.withMemory(prefix(source) + "_branch");
        List<Helper> more =
                Stream.concat(helpers.stream(), Stream.of(parity.memory())).toList();
        return new MonitoredGame(source, more, constraints, parity.parity());
    }

    /** The helpers have their initial values. */
    public Term atStart() {
        return Term.all(helpers.stream()
                .map(helper -> helper.variable().is(helper.initial()))
                .toList());
    }

    /** The plain game's state once the source has moved to {@code next}; {@code from} is null at the start of a play. */
    public Assignment advance(@Nullable Assignment from, Assignment next) {
        Map<Variable, Object> after = values(next);
        Map<Variable, Object> before = from == null ? after : values(from);
        for (Helper helper : helpers) {
            Calculator value =
                    calculators.computeIfAbsent(from == null ? helper.initial() : helper.next(), Calculator::new);
            after.put(
                    helper.variable(),
                    value.value(v -> requireNonNull(before.get(v)), v -> requireNonNull(after.get(v))));
        }
        return new Assignment(
                game.variables(),
                game.variables().stream().map(v -> requireNonNull(after.get(v))).toList());
    }

    private static Map<Variable, Object> values(Assignment state) {
        Map<Variable, Object> values = new HashMap<>();
        for (int i = 0; i < state.values().size(); i++) {
            values.put(state.variables().get(i), state.values().get(i));
        }
        return values;
    }

    private Game product(Objective objective) {
        GameBuilder builder = Game.builder(source).objective(objective);
        helpers.forEach(helper -> builder.declare(Player.SYS, helper.variable()));
        for (Helper helper : helpers) {
            builder.init(Player.SYS, helper.variable().is(helper.initial()));
            builder.trans(Player.SYS, helper.variable().next().is(helper.next()));
        }
        constraints.forEach(term -> builder.trans(Player.SYS, term));
        source.energies().forEach(energy -> builder.energy(energy.name(), energy.bound()));
        source.weights().forEach(weight -> builder.weight(weight.energy(), weight.amount(), weight.condition()));
        source.caps().forEach(cap -> builder.cap(cap.energy(), cap.by(), cap.condition()));
        Game product = builder.build();
        return source.start()
                .map(start -> product.startingAt(start.and(atStart())))
                .orElse(product);
    }

    /** If all statements are G F of an assertion, they are what live lines are, and goals on moves need no helper. */
    private static Optional<Objective> asGr1(TemporalObjective objective) {
        List<Term> assumptions = new ArrayList<>();
        List<Term> guarantees = new ArrayList<>();
        for (TemporalObjective.Statement statement : objective.statements()) {
            Ltl formula = statement.formula();
            for (Ltl.Op op : List.of(Ltl.Op.ALWAYS, Ltl.Op.EVENTUALLY)) {
                if (formula.op() != op) return Optional.empty();
                formula = formula.operands().get(0);
            }
            boolean assumed = statement.role() == TemporalObjective.Role.ASSUME;
            if (formula.op() != Ltl.Op.ASSERTION
                    || !(assumed || statement.role() == TemporalObjective.Role.GUARANTEE)) {
                return Optional.empty();
            }
            (assumed ? assumptions : guarantees).add(formula.assertion());
        }
        return Optional.of(new Objective.Gr1(assumptions, guarantees));
    }

    /** Otherwise the system might break a guarantee and still win, by leaving the environment with no move. */
    private static boolean envAlwaysMoves(Game game, Limits limits) {
        Game.Side env = game.side(Player.ENV);
        if (env.transitions().isEmpty()) return true;
        Manager manager = new Manager(limits);
        Encoding encoding = new Encoding(manager, game.variables(), env.transitions());
        return manager.within(STEPS_FOR_TOTALITY, () -> {
                    Diagram moving = encoding.bool(Term.all(env.transitions()))
                            .andExists(encoding.domain(env.variables()).prime(), encoding.next(env.variables()));
                    return encoding.domain(game.variables()).andNot(moving).isBottom();
                })
                .orElse(false);
    }

    /** How no name of the game begins. */
    static String prefix(Game game) {
        String prefix = "aux";
        for (Variable variable : game.variables()) {
            while (variable.name().startsWith(prefix)) prefix += "x";
        }
        return prefix;
    }
}
