package org.emucalc.cli.system;

import java.util.Locale;
import java.util.Optional;
import org.emucalc.cli.job.Terminal;
import org.emucalc.spectroscopy.logic.Hml;

/** How distinguishing formulas are printed. */
enum FormulaSyntax {
    HML,
    MCF;

    String write(Hml formula, Terminal terminal) {
        if (this == HML) return formula.toString();
        Optional<String> mcf = formula.toMcf();
        if (mcf.isEmpty()) {
            terminal.warn("a formula is too long for mCRL2's syntax, which cannot share parts; it is printed in emu's");
        } else if (mcf.get().contains("\"")) {
            terminal.warn("mCRL2 has no syntax for a label in a formula, so it is printed in quotation marks");
        }
        return mcf.orElseGet(formula::toString);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
