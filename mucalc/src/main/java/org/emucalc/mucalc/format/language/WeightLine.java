package org.emucalc.mucalc.format.language;

import java.util.List;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** What follows the keyword {@code weight}: {@code ENERGY: AMOUNT if CONDITION}, of which only the amount is needed. */
public record WeightLine(
        @Nullable Token energy, Expr amount, @Nullable Expr condition) {
    public static WeightLine parse(Tokens tokens) {
        ExpressionParser expressions = new ExpressionParser(tokens);
        Token energy = tokens.peek(1).is(":") ? tokens.word("the name of an energy") : null;
        if (energy != null) tokens.next();
        Expr amount = expressions.expression();
        return new WeightLine(energy, amount, tokens.accept("if") ? expressions.expression() : null);
    }

    /** A finished game with this line added. */
    public Game addTo(Game game, SymbolTable scope) {
        List<String> energies = game.energies().stream().map(Game.Energy::name).toList();
        if (energy == null && energies.size() > 1) throw unnamed(amount.start(), energies);
        return amount.start().locating(() -> game.withWeight(weight(scope, energies)));
    }

    Game.Weight weight(SymbolTable scope, List<String> energies) {
        int index = energy == null ? 0 : index(energy, energies);
        Elaborator elaborator = new Elaborator(scope, Access.ANY);
        Term applies = condition == null ? Term.TRUE : elaborator.bool(condition);
        return new Game.Weight(index, elaborator.assuming(applies).integer(amount), applies);
    }

    static int index(Token name, List<String> energies) {
        if (energies.contains(name.text())) return energies.indexOf(name.text());
        String hint = Spelling.suggest(name.text(), energies);
        throw name.error("unknown energy " + name.quoted()
                + (hint.isEmpty() ? "; declare it first: energy " + name.text() + ";" : hint));
    }

    static InputException unnamed(Token place, List<String> energies) {
        return place.error("this game has several energies, so name one: weight " + energies.get(0) + ": ...");
    }
}
