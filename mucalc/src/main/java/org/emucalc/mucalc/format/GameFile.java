package org.emucalc.mucalc.format;

import java.nio.file.Path;
import java.util.Set;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.Scope;
import org.emucalc.symbolic.term.Term;

/** A game that was read from a text, with the names that the text declared. */
public final class GameFile {
    private final Game game;
    private final Scope scope;
    private final Set<String> constants;

    GameFile(Game game, Scope scope, Set<String> constants) {
        this.game = game;
        this.scope = scope;
        this.constants = Set.copyOf(constants);
    }

    /** Reads a file in whichever format it has; throws {@link InputException} if it is not a game. */
    public static GameFile read(Path file) {
        Source source = Source.read(file);
        return GameFormat.of(source).read(source);
    }

    public Game game() {
        return game;
    }

    /** The names of the constants, which a reader can be asked to override. */
    public Set<String> constants() {
        return constants;
    }

    /** Parses a closed formula over the game's names. */
    public Formula formula(Source text) {
        return FormulaReader.read(ExpressionParser.parse(text), scope);
    }

    /** Parses a condition on states over the game's names. */
    public Term assertion(Source text) {
        return new Elaborator(scope, Access.current("an assertion")).bool(ExpressionParser.parse(text));
    }
}
