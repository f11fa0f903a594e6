package org.emucalc.symbolic.term;

import java.math.BigInteger;
import java.util.Locale;

/** Writes terms in the syntax of the modelling language. */
final class TermPrinter {
    /** Sharing can make a term exponentially long as text. */
    private static final int LONGEST = 2000;

    private final StringBuilder text = new StringBuilder();

    private TermPrinter() {}

    static String print(Term term) {
        TermPrinter printer = new TermPrinter();
        printer.write(term, false);
        return printer.text.length() > LONGEST ? printer.text.substring(0, LONGEST) + "..." : printer.text.toString();
    }

    private void write(Term term, boolean nested) {
        if (text.length() > LONGEST) return;
        String open = nested ? "(" : "";
        String close = nested ? ")" : "";
        switch (term.op()) {
            case TRUE -> text.append("true");
            case VALUE -> text.append(term.type().value(BigInteger.ZERO));
            case VARIABLE -> text.append(term);
            case NEXT -> list(term, "", "'", "");
            case NOT -> negation(term, open, close);
            case NEGATE -> list(term, "-", "", "");
            case ABS, MIN, MAX -> list(term, term.op().name().toLowerCase(Locale.ROOT) + "(", ")", ", ");
            case IF -> list(term, open, close, " ? ", " : ");
            case AND -> list(term, open, close, " & ");
            case OR -> list(term, open, close, " | ");
            case EQUAL -> list(term, open, close, " = ");
            case LESS -> list(term, open, close, " < ");
            case SUM -> sum(term, open, close);
            case MULTIPLY -> list(term, open, close, " * ");
            case DIVIDE -> list(term, open, close, " / ");
            case MODULO -> list(term, open, close, " % ");
        }
    }

    private void negation(Term term, String open, String close) {
        Term operand = term.operands().get(0);
        switch (operand.op()) {
            case TRUE -> text.append("false");
            case EQUAL -> list(operand, open, close, " != ");
            case LESS -> list(operand, open, close, " >= ");
            default -> list(term, "!", "", "");
        }
    }

    private void sum(Term term, String open, String close) {
        text.append(open);
        for (int i = 0; i < term.operands().size(); i++) {
            Term summand = term.operands().get(i);
            boolean subtracted = i > 0 && summand.op() == Term.Op.NEGATE;
            if (i > 0) text.append(subtracted ? " - " : " + ");
            write(subtracted ? summand.operands().get(0) : summand, true);
        }
        text.append(close);
    }

    private void list(Term term, String open, String close, String... separators) {
        text.append(open);
        for (int i = 0; i < term.operands().size(); i++) {
            if (i > 0) text.append(separators[Math.min(i, separators.length) - 1]);
            write(term.operands().get(i), true);
        }
        text.append(close);
    }
}
