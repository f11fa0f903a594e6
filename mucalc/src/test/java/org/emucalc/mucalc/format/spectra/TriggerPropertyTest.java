package org.emucalc.mucalc.format.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Triggers on games with a single play, held against matching by the definitions. */
class TriggerPropertyTest {
    private static final int PREFIX = 6;

    /** No shortest match of the expressions drawn here is longer. */
    private static final int HORIZON = 20;

    private record Expression(String text, Predicate<String> matches) {
        Expression then(Expression other) {
            return new Expression(
                    "(" + text + other.text + ")",
                    word -> IntStream.rangeClosed(0, word.length())
                            .anyMatch(
                                    i -> matches.test(word.substring(0, i)) && other.matches.test(word.substring(i))));
        }

        boolean repeats(String word) {
            boolean[] ends = new boolean[word.length() + 1];
            ends[0] = true;
            for (int to = 1; to < ends.length; to++) {
                for (int from = 0; from < to; from++) ends[to] |= ends[from] && matches.test(word.substring(from, to));
            }
            return ends[word.length()];
        }

        int shortestEnd(String play, int from) {
            return IntStream.rangeClosed(from, from + HORIZON)
                    .filter(to -> matches.test(play.substring(from, to)))
                    .findFirst()
                    .orElse(-1);
        }
    }

    @Test
    void aTriggerHoldsOnThePlaysThatObeyIt() {
        Random random = new Random(1);
        List<Boolean> verdicts = new ArrayList<>();
        for (int round = 0; round < 300; round++) {
            List<String> values =
                    random.ints(PREFIX + 1, 0, 3).mapToObj(String::valueOf).toList();
            Expression cause = expression(random, 2);
            Expression effect = expression(random, 2);
            String text =
                    "spec A counter t(0..%d) { t = 0; inc: true; overflow: keep; } define at[%d] := {%s}; n := at[t]; gar trig %s |=> %s;"
                            .formatted(PREFIX, PREFIX + 1, String.join(",", values), cause.text, effect.text);
            boolean obeyed = obeys(String.join("", values) + values.get(PREFIX).repeat(5 * HORIZON), cause, effect);
            assertThat(SpectraReaderTest.isRealizable(text)).as(text).isEqualTo(obeyed);
            verdicts.add(obeyed);
        }
        assertThat(verdicts).contains(true, false);
    }

    /** Past the prefix the play is constant, so one round there stands for all. */
    private static boolean obeys(String play, Expression cause, Expression effect) {
        if (effect.matches.test("")) return true;
        for (int start = 0; ; ) {
            int fired = cause.shortestEnd(play, start);
            if (fired < 0) return true;
            int end = effect.shortestEnd(play, fired);
            if (end < 0 || start >= PREFIX) return end >= 0;
            start = end;
        }
    }

    private static Expression expression(Random random, int depth) {
        if (depth == 0) {
            String n = String.valueOf(random.nextInt(3));
            return switch (random.nextInt(8)) {
                case 0 -> new Expression("()", String::isEmpty);
                case 1, 2 -> new Expression(" true ", word -> word.length() == 1);
                case 3, 4 -> new Expression("[n = " + n + "]", n::equals);
                default -> new Expression("[n != " + n + "]", word -> word.length() == 1 && !word.equals(n));
            };
        }
        Expression a = expression(random, depth - 1);
        Expression b = expression(random, depth - 1);
        Expression star = new Expression("(" + a.text + "*)", a::repeats);
        return switch (random.nextInt(9)) {
            case 0 -> new Expression("(" + a.text + "|" + b.text + ")", a.matches.or(b.matches));
            case 1 -> new Expression("(" + a.text + "&" + b.text + ")", a.matches.and(b.matches));
            case 2 -> new Expression("(~" + a.text + ")", a.matches.negate());
            case 3 -> star.then(b);
            case 4 -> new Expression("(" + a.text + "+)", a.then(star).matches);
            case 5 -> new Expression("(" + a.text + "?)", a.matches.or(String::isEmpty));
            case 6 -> new Expression("(" + a.text + "{1,2})", a.matches.or(a.then(a).matches));
            default -> a.then(b);
        };
    }
}
