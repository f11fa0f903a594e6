package org.emucalc.mucalc.extract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.term.Variable;

/** A strategy for a temporal objective. It runs the monitors, and a position's goal numbers what it remembers. */
public final class MonitoredStrategy implements Strategy {
    private record Memory(List<Object> helpers, int goal) {}

    private final MonitoredGame monitored;
    private final Strategy plain;
    private final Rules rules;
    private final List<Variable> own;
    private final Numbering<Memory> memories = new Numbering<>();

    /** {@code plain} is a strategy for the plain game, and {@code rules} are those of the source. */
    public MonitoredStrategy(MonitoredGame monitored, Strategy plain, Rules rules) {
        this.monitored = monitored;
        this.plain = plain;
        this.rules = rules;
        own = monitored.source().variables();
    }

    @Override
    public Player player() {
        return plain.player();
    }

    @Override
    public Rules rules() {
        return rules;
    }

    @Override
    public Position start() {
        return plain.start();
    }

    @Override
    public Position answer(Position from, Assignment input) {
        return hidden(plain.answer(revealed(from), input(from, input)));
    }

    @Override
    public Position frugalAnswer(Position from, Assignment input) {
        return hidden(plain.frugalAnswer(revealed(from), input(from, input)));
    }

    @Override
    public Assignment challenge(Position from) {
        Assignment input = plain.challenge(revealed(from));
        return picksAll(from) ? input.only(own) : input;
    }

    @Override
    public Optional<Position> follow(Position from, Assignment next) {
        Position position = revealed(from);
        return plain.follow(position, monitored.advance(position.state(), next)).map(this::hidden);
    }

    private Assignment input(Position from, Assignment input) {
        return picksAll(from) ? monitored.advance(null, input) : input;
    }

    /** Where an assertion replaces the initial conditions, the environment picks the whole first state. */
    private boolean picksAll(Position from) {
        return from.state() == null && monitored.source().start().isPresent();
    }

    private Position hidden(Position position) {
        List<Object> values = requireNonNull(position.state()).values();
        Memory memory = new Memory(List.copyOf(values.subList(own.size(), values.size())), position.goal());

        return new Position(new Assignment(own, values.subList(0, own.size())), position.energy(), memories.of(memory));
    }

    private Position revealed(Position position) {
        Assignment state = position.state();
        if (state == null) return position;
        if (position.goal() < 0 || position.goal() >= memories.size()) {
            throw new IllegalArgumentException("this position is not from a play of this strategy");
        }
        Memory memory = memories.get(position.goal());
        List<Object> values = new ArrayList<>(state.only(own).values());
        values.addAll(memory.helpers);
        return new Position(new Assignment(monitored.game().variables(), values), position.energy(), memory.goal);
    }
}
