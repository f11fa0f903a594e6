package org.emucalc.mucalc.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.emucalc.mucalc.game.Game;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.junit.jupiter.api.Test;

/** Holds tables, indices and functions against what they expand to in the language without them. */
class ExpansionPropertyTest {
    private static final String DECLARATIONS = """
            sys x : 0..3; sys y : -1..2; sys a[3] : 0..2; sys b[2][2] : bool;
            const t[5] = {3, 0, -1, 1, 2};
            define dist(p, q) = abs(p - q) + y;
            define pick(c, p) = c ? a[p] : 0;
            define here = a[x];
            """;

    /** An expression, its expansion, and the condition under which an index in it is out of range. */
    private record Twin(String text, String expansion, String fault) {
        static Twin plain(String text) {
            return new Twin(text, text, "false");
        }

        /** In the patterns, A and B stand for the operands, and FA and FB for their faults. */
        static Twin of(String text, String expansion, String fault, Twin a, Twin b) {
            return new Twin(
                    fill(text, a.text, b.text),
                    fill(expansion, a.expansion, b.expansion),
                    fill(
                            fill(fault.replace("FA", "@1").replace("FB", "@2"), a.expansion, b.expansion)
                                    .replace("@1", "A")
                                    .replace("@2", "B"),
                            a.fault,
                            b.fault));
        }

        private static String fill(String pattern, String a, String b) {
            return pattern.replace("A", "(" + a + ")").replace("B", "(" + b + ")");
        }
    }

    private final Random random = new Random(15);

    @Test
    void aWeightIsItsExpansionOrIsRefused() {
        GameFile file = GameFormat.GAME.read(Source.of("test", DECLARATIONS));
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            Twin twin = integer(3, true);
            if (isSatisfiable(weight(file, "1 if " + twin.fault).condition())) {
                refused++;
                assertThatThrownBy(() -> weight(file, twin.text), "%s", twin.text)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("has no element");
            } else {
                Term same = weight(file, twin.text)
                        .amount()
                        .is(weight(file, twin.expansion).amount());
                assertThat(isSatisfiable(same.not())).as(twin.text).isFalse();
            }
        }
        assertThat(refused).isBetween(40, 300);
    }

    @Test
    void callsThatDoubleAreRefusedBeforeTheyAreExpanded() {
        StringBuilder text = new StringBuilder("sys x : 0..1; define f0(p) = p;");
        for (int i = 1; i <= 60; i++) text.append("define f%d(p) = f%d(p) + f%<d(p + 1);".formatted(i, i - 1));
        assertThatThrownBy(() -> GameFormat.GAME.read(Source.of("test", text + "weight f60(x);")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("expand to more than");
    }

    private static Game.Weight weight(GameFile file, String text) {
        return file.withWeight(Source.of("weight", text)).game().weights().get(0);
    }

    private static boolean isSatisfiable(Term term) {
        Encoding encoding = Encoding.of(term, Limits.none());
        return !encoding.bool(term)
                .and(encoding.domain(term.currentReads()))
                .and(encoding.domain(term.nextReads()).prime())
                .isBottom();
    }

    private Twin integer(int depth, boolean mayPrime) {
        if (depth == 0) {
            int leaf = random.nextInt(12);
            if (leaf == 0) return new Twin("here", "x = 0 ? a[0] : x = 1 ? a[1] : a[2]", "x = 3");
            return Twin.plain(List.of("x", "y", "0", "1", "2", "x % 2", "a[1]").get(leaf % 7));
        }
        int kind = random.nextInt(mayPrime ? 9 : 7);
        Twin a = integer(random.nextInt(depth), mayPrime && kind != 7);
        Twin b = kind == 4 || kind == 5 ? bool(depth - 1, mayPrime) : integer(random.nextInt(depth), mayPrime);
        String element = "A = 0 ? a[0] : A = 1 ? a[1] : a[2]";
        return switch (kind) {
            case 0 -> Twin.of("a[A]", element, "FA | A < 0 | A > 2", a, b);
            case 1 -> Twin.of("t[A]", "A = 0 ? 3 : A = 1 ? 0 : A = 2 ? -1 : A = 3 ? 1 : 2", "FA | A < 0 | A > 4", a, b);
            case 2 -> Twin.of("dist(A, B)", "abs(A - B) + y", "FA | FB", a, b);
            case 3 -> Twin.of("(A + B) % 3", "(A + B) % 3", "FA | FB", a, b);
            case 4 -> Twin.of("pick(B, A)", "B ? (" + element + ") : 0", "FB | B & (FA | A < 0 | A > 2)", a, b);
            case 5 -> Twin.of("B ? 1 : A", "B ? 1 : A", "FB | !B & FA", a, b);
            case 6 ->
                Twin.of(
                        "A >= 0 & A < 3 ? a[A] : B",
                        "A >= 0 & A < 3 ? (" + element + ") : B",
                        "FA | (A < 0 | A > 2) & FB",
                        a,
                        b);
            case 7 -> Twin.of("A'", "A'", "FA'", a, b);
            default -> Twin.of("a'[A]", element.replace("]", "]'"), "FA | A < 0 | A > 2", a, b);
        };
    }

    private Twin bool(int depth, boolean mayPrime) {
        int kind = random.nextInt(depth == 0 ? 2 : 5);
        Twin a = kind < 2 ? integer(depth, mayPrime) : bool(depth - 1, mayPrime);
        Twin b = kind < 2 ? integer(0, mayPrime) : bool(depth - 1, mayPrime);
        return switch (kind) {
            case 0 -> Twin.of("A < B", "A < B", "FA | FB", a, b);
            case 1 ->
                Twin.of(
                        "b[A % 2][B]",
                        "exists i in 0..1: exists j in 0..1: A % 2 = i & B = j & b[i][j]",
                        "FA | FB | B < 0 | B > 1",
                        a,
                        b);
            case 2 -> Twin.of("A & B", "A & B", "FA | A & FB", a, b);
            case 3 -> Twin.of("A | B", "A | B", "FA | !A & FB", a, b);
            default -> Twin.of("A -> B", "A -> B", "FA | A & FB", a, b);
        };
    }
}
