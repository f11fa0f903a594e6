package org.emucalc.mucalc.format.shared;

import java.util.Optional;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.term.Variable;

/** What each player's constraints may read, as rules that a reader can report in place. */
public final class Visibility {
    private Visibility() {}

    public static Access initial(GameBuilder game, Player player) {
        Access state = Access.current("an initial condition");
        return (variable, next) ->
                state.objection(variable, next).or(() -> tooEarly(game, player, variable, variable.name()));
    }

    public static Access transition(GameBuilder game, Player player) {
        return (variable, next) -> next ? tooEarly(game, player, variable, variable + "'") : Optional.empty();
    }

    private static Optional<String> tooEarly(GameBuilder game, Player player, Variable variable, String shown) {
        return player == Player.ENV && game.owner(variable) == Player.SYS
                ? Optional.of("the environment chooses first, so it cannot read the system's " + shown)
                : Optional.empty();
    }
}
