package org.emucalc.symbolic.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
    private static Term term(String text) {
        return new Elaborator(new SymbolTable(Limits.none()), Access.ANY)
                .term(ExpressionParser.parse(Source.of("test", text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "false -> false -> false",
                "true | false & false",
                "!(false -> true <-> false)",
                "(false ? 1 : true ? 2 : 3) = 2",
                "!(false <-> false ? false : true)",
                "10 - 3 - 2 = 5 & 2 + 3 * 4 = 14 & 24 / 4 / 2 = 3",
                "-7 / 2 = -4 & -7 % 2 = 1 & 7 % -2 = -1",
                "3<-1 | -1<3",
                "forall i in 1..0: false & false",
                "!exists i in 1..0: false | true",
                "10 = sum i in 1..4: i",
                "forall i in 0..2: i > 0 -> 6 / i >= 3",
                "min(3, 1, 2) = 1 & max(3, 1, 2) = 3 /* a comment */ & abs(-2) = 2 // another",
                "¬false ∧ (false ∨ 1 ≤ 2) ∧ (2 ≥ 1 → 1 ≠ 2 ↔ true) && (false || 1 == 1)",
                "4294967296 * 4294967296 * 4294967296 > 9223372036854775807"
            })
    void holds(String text) {
        assertThat(term(text)).isSameAs(Term.TRUE);
    }

    @Test
    void nestingIsAllowedUpToALimit() {
        assertThat(term("(".repeat(990) + "true" + ")".repeat(990))).isSameAs(Term.TRUE);
        assertThat(term("!".repeat(990) + "true")).isSameAs(Term.TRUE);
        assertThat(term("true" + " & true".repeat(50_000))).isSameAs(Term.TRUE);
        for (String deep : List.of("(".repeat(100_000), "1" + " * 1".repeat(100_000), "true -> ".repeat(100_000))) {
            assertThatThrownBy(() -> term(deep))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("nested more than");
        }
    }

    @Test
    void anErrorShowsItsPlace() {
        assertThatThrownBy(() -> term("true &\n\t1 < ture"))
                .hasMessage("test:2:6: error: unknown name 'ture'; did you mean 'true'?\n  \t1 < ture\n  \t    ^");
    }
}
