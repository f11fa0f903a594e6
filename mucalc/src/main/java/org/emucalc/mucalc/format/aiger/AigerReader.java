package org.emucalc.mucalc.format.aiger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Reads a circuit as the safety game of SYNTCOMP. A clock cycle is a move: its inputs are the players' next values, the
 * latches follow, and the system has no move that raises the error. So a state holds the inputs of the cycle before.
 */
public final class AigerReader {
    /** How the symbols of the system's inputs begin. */
    public static final String CONTROLLABLE = "controllable_";

    private final GameBuilder game = Game.builder();
    private final Map<Integer, Term> literals = new HashMap<>(Map.of(0, Term.FALSE, 1, Term.TRUE));
    private final Set<String> names = new HashSet<>();
    private final SymbolTable scope;

    private AigerReader(Limits limits) {
        scope = new SymbolTable(limits);
    }

    public static Reading read(Source source, Limits limits) {
        Circuit circuit = CircuitReader.read(source);
        if (circuit.outputs().size() != 1) {
            throw new InputException(
                    source.name(),
                    "a safety game has one output, the error, but this circuit has "
                            + circuit.outputs().size());
        }
        AigerReader reader = new AigerReader(limits);
        Game game = reader.game(circuit);
        boolean passive =
                circuit.inputs().stream().noneMatch(input -> input.name().startsWith(CONTROLLABLE));
        Optional<String> nearly = circuit.inputs().stream()
                .map(Circuit.Port::name)
                .filter(name -> !name.startsWith(CONTROLLABLE)
                        && name.toLowerCase(Locale.ROOT).startsWith("controllable"))
                .findFirst();
        List<String> warnings = new ArrayList<>();
        if (passive || nearly.isPresent()) {
            warnings.add(source.name() + ": "
                    + nearly.map(name -> "the input '" + name + "'").orElse("every input")
                    + " is the environment's; the symbols of the system's begin with " + CONTROLLABLE);
        }
        return new Reading(game, reader.scope, Set.of(), warnings);
    }

    private Game game(Circuit circuit) {
        for (int i = 0; i < circuit.inputs().size(); i++) {
            Circuit.Port input = circuit.inputs().get(i);
            Player owner = input.name().startsWith(CONTROLLABLE) ? Player.SYS : Player.ENV;
            Variable variable = declare(owner, input.name(), "i" + i);
            game.init(owner, variable.not());
            define(input.literal(), variable.next());
        }
        List<Variable> latches = new ArrayList<>();
        for (Circuit.Latch latch : circuit.latches()) {
            Variable variable = declare(Player.SYS, latch.name(), "l" + latches.size());
            latches.add(variable);
            game.init(Player.SYS, variable.is(Term.of(latch.reset())));
            define(latch.literal(), variable);
        }
        for (Circuit.Gate gate : circuit.gates()) {
            define(gate.literal(), term(gate.left()).and(term(gate.right())));
        }
        List<Term> moves =
                new ArrayList<>(List.of(term(circuit.outputs().get(0).literal()).not()));
        for (int i = 0; i < latches.size(); i++) {
            moves.add(latches.get(i).next().is(term(circuit.latches().get(i).next())));
        }
        // As one constraint, so that the gates that the latches share are checked once.
        return game.trans(Player.SYS, Term.all(moves)).build();
    }

    /** Symbols may be missing or repeated; a signal then has the name of its position. */
    private Variable declare(Player owner, String symbol, String position) {
        String name = symbol.isEmpty() || names.contains(symbol) ? position : symbol;
        while (!names.add(name)) name += "_";
        Variable variable = game.declare(owner, new Variable(name, Type.bool()));
        scope.adopt(name, variable);
        return variable;
    }

    private void define(int literal, Term term) {
        literals.put(literal, term);
        literals.put(literal + 1, term.not());
    }

    private Term term(int literal) {
        return requireNonNull(literals.get(literal));
    }
}
