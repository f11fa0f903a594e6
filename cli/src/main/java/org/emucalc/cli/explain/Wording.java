package org.emucalc.cli.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.emucalc.cli.output.Excerpt;
import org.emucalc.mucalc.explain.Explanation;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Position;

/** An explanation for people: what was found, the lines themselves, and what to try. */
final class Wording {
    private static final String CONTINUED = "      ";
    private static final int ROUNDS_SHOWN = 16;
    private static final int LONGEST_LINE = 200;

    private final Explanation explanation;
    private final Game game;
    private final boolean meanPayoff;
    private final List<Constraint> constraints;

    Wording(Explanation explanation, boolean meanPayoff) {
        this.explanation = explanation;
        this.meanPayoff = meanPayoff;
        game = explanation.game();
        constraints = explanation.core().or(explanation::needed).orElse(List.of());
    }

    List<String> lines(String file) {
        List<String> lines = new ArrayList<>();
        finding().ifPresent(sentence -> lines.add(sentence + (constraints.isEmpty() ? "." : ":")));
        for (Excerpt excerpt : Excerpt.of(constraints)) {
            String place = "  " + file + ":" + excerpt.line() + ": ";
            List<String> text = excerpt.text().lines().toList();
            for (int i = 0; i < text.size(); i++) {
                lines.add((i == 0 ? place : CONTINUED) + printable(text.get(i)));
            }
            if (!excerpt.turns().isEmpty()) lines.add(CONTINUED + excerpt.turns());
        }
        explanation.play().filter(play -> !meanPayoff).ifPresent(play -> rounds(play, lines));
        lines.addAll(closing());
        return lines;
    }

    /** The sentences alone, for a page that shows the lines and the play in its own way. */
    List<String> summary() {
        return Stream.concat(finding().map(sentence -> sentence + ".").stream(), closing().stream())
                .toList();
    }

    private Optional<String> finding() {
        if (explanation.core().isPresent()) return Optional.of(loss());
        return explanation.needed().map(needed -> win());
    }

    private String loss() {
        boolean energy = explanation.energy().orElseThrow();
        String blame = energy
                ? "The " + (meanPayoff ? "weights are" : "energy is") + " to blame. "
                : game.isWeighted() ? "The logic is to blame, whatever the weights. " : "";
        if (constraints.isEmpty()) {
            return blame + "The system loses even with none of its constraints";
        }
        return blame + "The system cannot " + (energy ? "afford " : "meet ")
                + (constraints.size() == 1
                        ? "this constraint"
                        : "these " + constraints.size() + " constraints together");
    }

    private String win() {
        String what = game.isWeighted() && !meanPayoff ? "This credit" : "The win";
        if (constraints.isEmpty()) return what + " needs no constraint of the environment";
        return what + " rests on "
                + (constraints.size() == 1 ? "this constraint" : "these " + constraints.size() + " constraints")
                + " of the environment";
    }

    private List<String> closing() {
        List<String> sentences = new ArrayList<>();
        explanation
                .limit()
                .ifPresent(limit -> sentences.add("The explanation is incomplete: " + limit.getMessage() + "."));
        if (!constraints.isEmpty() && !explanation.isMinimal()) {
            sentences.add("This is the smallest set found so far; it may not be minimal.");
        }
        if (explanation.core().isPresent()) sentences.add(advice());
        if (explanation.needed().isPresent() && lacksStrategy()) {
            sentences.add("No play shows the credit used up, since a free formula has no strategy.");
        }
        explanation
                .cheats()
                .ifPresent(cheats -> sentences.add(
                        cheats
                                ? "The system can cheat: it can leave the environment without a move, or make it break an assumption. Try assumptions that the environment can keep whatever the system does."
                                : "The system cannot win by making the environment fail."));
        return sentences;
    }

    private boolean lacksStrategy() {
        Credit credit = explanation.verdict().credit().orElseThrow();
        return game.energies().size() == 1
                && credit.value() > 0
                && !game.objective().isNamed();
    }

    private String advice() {
        String weaken =
                constraints.isEmpty() ? "" : "weakening " + (constraints.size() == 1 ? "it" : "one of them") + ", or ";
        if (!explanation.energy().orElseThrow()) {
            return constraints.isEmpty()
                    ? "Try looking at what else binds it: counters, monitors, types and the options given."
                    : "Try " + weaken + "assuming more of the environment.";
        }
        if (meanPayoff) return "Try " + weaken + "a lower mean payoff.";
        Bound capacity = explanation.capacity().orElse(null);
        if (capacity == null) return "Try " + weaken + "other bounds or weights.";
        return capacity.isFinite()
                ? "Try " + weaken + "a capacity of " + capacity + ", the least that will do: --bound " + capacity
                : "No capacity will do, so try " + weaken + "weights that gain more or cost less.";
    }

    /** The first and the last rounds. */
    private static void rounds(List<Position> play, List<String> lines) {
        lines.add("No less will do, since this play uses it all:");
        int left = play.size() - ROUNDS_SHOWN;
        for (int i = 0; i < play.size(); i++) {
            if (i == ROUNDS_SHOWN / 2 && left > 1) {
                lines.add("  ... (" + left + " more rounds; --json has them all)");
                i += left;
            }
            lines.add("  round " + i + "  energy " + play.get(i).energy().get(0) + "  "
                    + play.get(i).state());
        }
    }

    private static String printable(String line) {
        String plain = line.strip().replaceAll("\\p{Cc}", " ");
        return plain.codePointCount(0, plain.length()) <= LONGEST_LINE
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, LONGEST_LINE)) + " ...";
    }
}
