package org.emucalc.mucalc.format.shared;

import java.util.Map;
import java.util.Optional;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.syntax.Token;

/** The text of a constraint, from its {@code first} token to its {@code last}. */
public record Passage(Token first, Token last, Optional<String> name) {
    public Passage(Token first, Token last) {
        this(first, last, Optional.empty());
    }

    public String text() {
        return first.source().text().substring(first.offset(), last.end());
    }

    Constraint constraint(Player player, Constraint.Kind kind, Map<String, Object> where) {
        int column = first.offset() - first.source().text().lastIndexOf('\n', first.offset() - 1);
        return new Constraint(player, kind, first.line(), column, text(), name, where);
    }
}
