package example;

import java.util.List;
import java.util.Random;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Position;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.spectroscopy.system.TransitionSystem.Transition;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** A game and a comparison, built without any file. */
public final class Tour {
    private Tour() {}

    public static void main(String[] arguments) {
        game();
        comparison();
    }

    /** A drone flies four legs, each of which costs more in the wind. */
    private static void game() {
        GameBuilder builder = Game.builder();
        Variable windy = builder.env("windy", Type.bool());
        Variable x = builder.sys("x", Type.range(0, 4));
        builder.init(Player.SYS, x.is(0))
                .trans(Player.SYS, x.next().is(x.plus(Term.of(1))))
                .weight(windy.next().ifElse(Term.of(-3), Term.of(-1)), Term.TRUE)
                .bound(Bound.of(20))
                .objective(new Objective.Reach(x.is(4)));

        Solution solution = new Solver().solve(builder.build());
        System.out.println("credit " + solution.credit());

        Strategy strategy = solution.strategy().orElseThrow();
        Random weather = new Random(1);
        Position position = strategy.start();
        for (int round = 0; round <= 4; round++) {
            Assignment input = strategy.rules().inputs(position.state()).random(weather);
            position = strategy.answer(position, input);
            System.out.println(position.state() + " with " + position.energy());
        }
    }

    /** Choosing after the coin, against choosing with it. */
    private static void comparison() {
        TransitionSystem late =
                TransitionSystem.of("late", 0, List.of(step(0, "coin", 1), step(1, "tea", 2), step(1, "coffee", 2)));
        TransitionSystem early = TransitionSystem.of(
                "early", 0, List.of(step(0, "coin", 1), step(0, "coin", 2), step(1, "tea", 3), step(2, "coffee", 3)));

        Comparison result = new Spectroscope().compare(early, late, Spectrum.STRONG);
        System.out.println("equivalent under " + result.equivalences());
        result.leftToRight()
                .against(Notion.of("failure"))
                .ifPresent(why -> System.out.println("only early has " + why.formula()));
    }

    private static Transition step(long source, String label, long target) {
        return new Transition(source, label, target);
    }
}
