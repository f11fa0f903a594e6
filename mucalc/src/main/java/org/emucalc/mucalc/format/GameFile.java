package org.emucalc.mucalc.format;

import java.nio.file.Path;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import org.emucalc.mucalc.format.hoa.HoaReader;
import org.emucalc.mucalc.format.language.FormulaReader;
import org.emucalc.mucalc.format.language.ObjectiveReader;
import org.emucalc.mucalc.format.language.WeightLine;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** A game that was read from a text, with the names that the text declared. */
public final class GameFile {
    private final Reading reading;
    private final SymbolTable scope;
    private final IdentityHashMap<SymbolTable.Macro, Formula> macros;
    private final @Nullable Origin origin;
    private @Nullable Source circuit;
    private @Nullable Source automaton;

    GameFile(Reading reading, @Nullable Origin origin, @Nullable Source circuit, @Nullable Source automaton) {
        this(reading, reading.scope(), new IdentityHashMap<>(), origin);
        this.circuit = circuit;
        this.automaton = automaton;
    }

    private GameFile(
            Reading reading,
            SymbolTable scope,
            IdentityHashMap<SymbolTable.Macro, Formula> macros,
            @Nullable Origin origin) {
        this.reading = reading;
        this.scope = scope;
        this.macros = macros;
        this.origin = origin;
    }

    /** Reads a file in whichever format it has; throws {@link InputException} if it is not a game. */
    public static GameFile read(Path file) {
        Source source = Source.read(file);
        return GameFormat.of(source).read(source);
    }

    public Game game() {
        return reading.game();
    }

    /** The text, if it is an AIGER game to which nothing has been added. */
    public Optional<Source> circuit() {
        return Optional.ofNullable(circuit);
    }

    /**
     * For an HOA file, whose {@link #game} is a graph: the same game over its propositions, which can have a controller.
     * Each call reads the text again, and gives a game with variables of its own.
     */
    public Optional<Game> overSignals(Limits limits) {
        return Optional.ofNullable(automaton).map(text -> HoaReader.overSignals(text, limits));
    }

    /** The names of the constants, which a reader can be asked to override. */
    public Set<String> constants() {
        return Set.copyOf(reading.constants());
    }

    /** What in the text may not mean what its author thinks. */
    public List<String> warnings() {
        return List.copyOf(reading.warnings());
    }

    /** The text of a specification: a game in emu's language, Spectra, Slugs or TLSF. Other games have no constraints. */
    public Optional<Source> specification() {
        return Optional.ofNullable(origin).map(Origin::source);
    }

    /** The constraints of the {@link #specification}, in the order of their lines. */
    public List<Constraint> constraints(Limits limits) {
        return origin == null ? List.of() : origin.constraints(limits);
    }

    /** This file as if some of its {@link #constraints} had not been written. The game has variables of its own. */
    public GameFile without(Collection<Constraint> constraints, Limits limits) {
        return origin == null ? this : origin.without(constraints, limits);
    }

    /** Parses a closed formula over the game's names. */
    public Formula formula(Source text) {
        return FormulaReader.read(ExpressionParser.parse(text), scope, macros);
    }

    /** Parses what may follow the keyword {@code objective}, such as {@code buchi x = 0}. */
    public Objective objective(Source text, Limits limits) {
        Tokens tokens = new Tokens(text);
        Function<SymbolTable, Objective> objective =
                ObjectiveReader.parse(tokens, new ExpressionParser(tokens), limits);
        if (!tokens.atEnd()) throw tokens.expected("the end of the objective");
        return objective.apply(scope);
    }

    /** This file with one more name, from a text {@code NAME = FORMULA}. It may hide an earlier name, but no variable. */
    public GameFile define(Source text) {
        Tokens tokens = new Tokens(text);
        Token name = tokens.word("a name");
        boolean isVariable = game().variables().stream()
                .anyMatch(variable ->
                        variable.name().equals(name.text()) || variable.name().startsWith(name.text() + "["));
        if (isVariable || Set.of("true", "false", "mu", "nu").contains(name.text())) {
            throw name.error(name.quoted() + " is taken");
        }
        tokens.expect("=");
        Expr body = new ExpressionParser(tokens).expression();
        if (!tokens.atEnd()) throw tokens.expected("the end of the formula");
        Formula formula = FormulaReader.read(body, scope, macros);
        Origin extended = origin == null ? null : origin.then(file -> file.define(text));
        if (formula instanceof Formula.Assertion assertion) {
            return new GameFile(reading, scope.with(name, new SymbolTable.Value(assertion.term())), macros, extended);
        }
        SymbolTable.Macro macro = new SymbolTable.Macro(body, scope);
        macros.put(macro, formula);
        return new GameFile(reading, scope.with(name, macro), macros, extended);
    }

    /** This file with one more weight, from what may follow the keyword {@code weight}, such as {@code -2 if moving}. */
    public GameFile withWeight(Source text) {
        if (reading.weightless().isPresent()) {
            throw new InputException(text.name(), reading.weightless().get());
        }
        Tokens tokens = new Tokens(text);
        WeightLine line = WeightLine.parse(tokens);
        tokens.accept(";");
        if (!tokens.atEnd()) throw tokens.expected("an operator, 'if' or the end of the weight");
        Game game = line.addTo(game(), scope);
        return new GameFile(
                new Reading(game, reading.scope(), reading.constants(), reading.warnings()),
                scope,
                macros,
                origin == null ? null : origin.then(file -> file.withWeight(text)));
    }

    /** The names that a formula may use. */
    public SortedSet<String> names() {
        return scope.names();
    }

    /** Parses a condition on states over the game's names. */
    public Term assertion(Source text) {
        return new Elaborator(scope, Access.current("an assertion")).bool(ExpressionParser.parse(text));
    }
}
