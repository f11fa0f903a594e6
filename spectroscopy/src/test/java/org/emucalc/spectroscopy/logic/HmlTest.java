package org.emucalc.spectroscopy.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.emucalc.symbolic.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HmlTest {
    private static Hml parse(String text) {
        return Hml.parse(Source.of("test", text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', textBlock = """
            STRONG % true                                               % 0,0,0,0,0,0
            STRONG % !<a>true                                           % 1,1,0,0,1,1
            STRONG % <tau>{<a><a>true, !<b>true}                        % 3,1,2,0,1,1
            STRONG % <tau>{!{!<a>true}, !{!<b>true}}                    % 2,2,0,0,1,2
            POLY   % <tau>{<a><a>true, !<b>true}                        % 3,1,1
            WEAK   % <*>{!<tau>true, <*><a><*>{!<tau>true}, <*><a><*><b>true} % 2,0,0,2,0,2,1,0,1
            WEAK   % <*><a>{!<*><b>true}                                % 2,0,1,0,1,0,0,1,1
            WEAK   % <*>{<tau?><*><a>true, <*><b>true}                  % 2,1,1,0,0,2,0,0,0
            """)
    void aFormulaHasItsPrice(Spectrum spectrum, String text, String price) {
        assertThat(spectrum.price(parse(text))).hasToString(price);
        assertThat(parse(text)).hasToString(text);
    }

    @Test
    void anyLabelIsReadBack() {
        Hml formula =
                Hml.observe("say \"\\>", Hml.optional("a!", Hml.observe(Hml.VISIBLE_TAU, Hml.observe("τ", Hml.TRUE))));
        assertThat(parse(formula.toString())).isEqualTo(formula);
    }

    @Test
    void aLongFormulaNamesItsSharedParts() {
        Hml formula = Hml.TRUE;
        for (int i = 0; i < 60; i++) {
            formula = Hml.and(List.of(Hml.observe("a", formula), Hml.not(Hml.observe("b", formula))));
        }
        assertThat(formula.toString()).startsWith("let f1 = ").hasSizeLessThan(3000);
        assertThat(parse(formula.toString())).hasToString(formula.toString());
        assertThat(formula.toMcf()).isEmpty();
    }

    @Test
    void mcrl2GetsItsOwnSyntax() {
        assertThat(parse("<*>{<tau?><\"r(1, d)\">true, {!<b>true}}").toMcf())
                .contains("<tau*>((<r(1, d)>true || <tau><r(1, d)>true) && !<b>true)");
    }

    @Test
    void anErrorIsLocated() {
        assertThatThrownBy(() -> parse("<a>{true, ture}")).hasMessageContaining("did you mean 'true'?");
        assertThatThrownBy(() -> parse("<a>{true")).hasMessageStartingWith("test:1:9: error: expected '}'");
    }
}
