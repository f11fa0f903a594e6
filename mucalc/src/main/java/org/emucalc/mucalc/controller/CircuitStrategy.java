package org.emucalc.mucalc.controller;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.emucalc.mucalc.controller.circuit.Cycle;
import org.emucalc.mucalc.controller.circuit.Ports;
import org.emucalc.mucalc.format.aiger.Circuit;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Choices;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.term.Variable;

/** Plays a circuit, one clock cycle a round. A position's {@code goal} numbers what the latches hold. */
final class CircuitStrategy implements Strategy {
    private final Rules rules;
    private final Circuit circuit;
    private final List<Variable> outputs;
    private final List<Long> credit;
    private final boolean skipsFirstRound;
    private final Numbering<BitSet> memories = new Numbering<>();

    /** The first state of an AIGER game comes before any clock cycle. */
    CircuitStrategy(Rules rules, Circuit circuit, List<Variable> outputs, List<Long> credit, boolean skipsFirstRound) {
        this.rules = rules;
        this.circuit = circuit;
        this.outputs = outputs;
        this.credit = credit;
        this.skipsFirstRound = skipsFirstRound;
    }

    @Override
    public Player player() {
        return Player.SYS;
    }

    @Override
    public Rules rules() {
        return rules;
    }

    @Override
    public Position start() {
        return new Position(null, credit, memories.of(Cycle.reset(circuit)));
    }

    @Override
    public Position answer(Position from, Assignment input) {
        if (!rules.inputs(from.state()).contains(input)) {
            throw new IllegalArgumentException("the environment may not choose " + input);
        }
        Choices answers = rules.answers(from.state(), input);
        if (!isSkipped(from)) {
            Assignment chosen = Ports.values(outputs, cycle(from, input).outputs())
                    .orElseThrow(() -> new IllegalStateException("the circuit's outputs are out of range"));
            for (Variable output : outputs) answers = answers.where(output, chosen.get(output));
            if (answers.isEmpty()) {
                throw new IllegalStateException("the circuit answers " + chosen + ", which is illegal");
            }
        }
        return follow(from, answers.stream().findFirst().orElseThrow())
                .orElseThrow(() -> new IllegalStateException("the circuit's answer takes more energy than is left"));
    }

    /** A circuit does not tell what it needs, so the energy stays as it is. */
    @Override
    public Position frugalAnswer(Position from, Assignment input) {
        return answer(from, input);
    }

    @Override
    public Assignment challenge(Position from) {
        throw new IllegalStateException("this is the system's strategy, which only answers");
    }

    @Override
    public Optional<Position> follow(Position from, Assignment next) {
        int memory =
                isSkipped(from) ? from.goal() : memories.of(cycle(from, next).latches());
        return rules.after(from.energy(), from.state(), next).map(energy -> new Position(next, energy, memory));
    }

    private boolean isSkipped(Position from) {
        return skipsFirstRound && from.state() == null;
    }

    private Cycle cycle(Position from, Assignment values) {
        return Cycle.of(
                circuit,
                memories.get(from.goal()),
                Ports.bits(values.only(rules.game().side(Player.ENV).variables())));
    }
}
