package org.emucalc.mucalc.play;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.emucalc.mucalc.engine.diagram.Points;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Calculator;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** The rules of a game over variables. Diagrams list the legal moves; weights and goals are worked out directly. */
final class DiagramRules implements Rules {
    private final Game game;
    private final List<Variable> inputs;
    private final Encoding encoding;
    private final Scope scope;
    private final Points now;
    private final Points next;
    private final Points nextInputs;
    private final Map<Player, Diagram> moves = new EnumMap<>(Player.class);
    private final Map<Term, Calculator> calculators = new HashMap<>();
    private final Map<Variable, Integer> places = new HashMap<>();
    private final Diagram firstInputs;
    private final Diagram firstAnswers;

    DiagramRules(Game game, Limits limits) {
        this.game = game;
        inputs = game.side(Player.ENV).variables();
        game.variables().forEach(variable -> places.put(variable, places.size()));
        List<Term> constraints = Stream.of(Player.values())
                .flatMap(player -> game.side(player).transitions().stream())
                .toList();
        encoding = new Encoding(new Manager(limits), game.variables(), constraints);
        scope = encoding.manager().scopes().current();
        now = new Points(encoding, game.variables(), false);
        next = new Points(encoding, game.variables(), true);
        nextInputs = new Points(encoding, inputs, true);
        Term start = game.start().orElseGet(() -> Term.all(game.side(Player.ENV).initial()));
        firstInputs =
                encoding.bool(start).and(encoding.domain(chosenByEnv(null))).prime();
        firstAnswers = encoding.bool(Term.all(
                        game.start().isPresent()
                                ? List.of()
                                : game.side(Player.SYS).initial()))
                .and(encoding.domain(game.variables()))
                .prime();
    }

    @Override
    public Game game() {
        return game;
    }

    @Override
    public Choices inputs(@Nullable Assignment state) {
        return new Members(
                inputPoints(state), () -> state == null ? firstInputs : now.at(moves(Player.ENV), now.cube(state)));
    }

    @Override
    public Choices answers(@Nullable Assignment state, Assignment input) {
        return new Members(next, () -> {
            Diagram legal = state == null ? firstAnswers : now.at(moves(Player.SYS), now.cube(state));
            return legal.and(inputPoints(state).cube(input));
        });
    }

    @Override
    public Assignment inputOf(@Nullable Assignment state, Assignment after) {
        return after.only(chosenByEnv(state));
    }

    @Override
    public Optional<List<Long>> after(List<Long> energy, @Nullable Assignment state, Assignment after) {
        if (state == null) return Optional.of(energy);
        long[] levels = energy.stream().mapToLong(Long::longValue).toArray();
        for (Game.Cap cap : game.caps()) {
            if (holds(cap.condition(), state, after)) {
                levels[cap.energy()] = Math.min(levels[cap.energy()], energy.get(cap.by()));
            }
        }
        long[] weights = new long[levels.length];
        for (Game.Weight weight : game.weights()) {
            if (holds(weight.condition(), state, after)) {
                weights[weight.energy()] += ((BigInteger) value(weight.amount(), state, after)).longValueExact();
            }
        }
        return Battery.charge(game, levels, weights);
    }

    @Override
    public Object value(Term term, Assignment state, Assignment after) {
        return calculators.computeIfAbsent(term, Calculator::new).value(reader(state), reader(after));
    }

    private Function<Variable, Object> reader(Assignment state) {
        return state.variables().equals(game.variables())
                ? variable -> state.values().get(requireNonNull(places.get(variable)))
                : state::get;
    }

    /** Where an assertion replaces the initial conditions, the environment picks the whole first state. */
    private List<Variable> chosenByEnv(@Nullable Assignment state) {
        return state == null && game.start().isPresent() ? game.variables() : inputs;
    }

    private Points inputPoints(@Nullable Assignment state) {
        return state == null && game.start().isPresent() ? next : nextInputs;
    }

    private Diagram moves(Player player) {
        Game.Side side = game.side(player);
        return moves.computeIfAbsent(
                player,
                key -> scope.keep(encoding.bool(Term.all(side.transitions()))
                        .and(encoding.domain(side.variables()).prime())));
    }

    /** A caller may keep any number of these, so each holds no diagram, and asks the kernel's cache for its set. */
    private final class Members implements Choices {
        private final Points points;
        private final Supplier<Diagram> set;

        Members(Points points, Supplier<Diagram> set) {
            this.points = points;
            this.set = set;
        }

        @Override
        public BigInteger count() {
            return ask(points::count);
        }

        @Override
        public boolean isEmpty() {
            return ask(Diagram::isBottom);
        }

        @Override
        public Stream<Assignment> stream() {
            return Stream.iterate(
                            ask(this::first),
                            Optional::isPresent,
                            last -> ask(all -> first(all.and(points.after(last.orElseThrow())))))
                    .map(Optional::orElseThrow);
        }

        @Override
        public boolean contains(Assignment choice) {
            return ask(all -> !points.cube(choice).and(all).isBottom());
        }

        @Override
        public Assignment random(Random random) {
            if (isEmpty()) throw new NoSuchElementException("there is no choice");
            return ask(all -> points.pick(all, random::nextBoolean));
        }

        @Override
        public Choices where(Variable variable, Object value) {
            Assignment one = new Assignment(List.of(variable), List.of(value));
            return new Members(points, () -> set.get().and(new Points(encoding, one.variables(), true).cube(one)));
        }

        private Optional<Assignment> first(Diagram some) {
            return some.isBottom() ? Optional.empty() : Optional.of(points.pick(some, () -> false));
        }

        private <T> T ask(Function<Diagram, T> question) {
            return encoding.manager().scoped(() -> question.apply(set.get()));
        }
    }
}
