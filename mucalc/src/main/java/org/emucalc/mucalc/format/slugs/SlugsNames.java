package org.emucalc.mucalc.format.slugs;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** The names of a Slugs file: its variables, and the bits of its integers. */
final class SlugsNames {
    private final Map<String, Term> terms = new HashMap<>();

    void declare(Token name, Variable variable) {
        if (terms.putIfAbsent(name.text(), variable) != null) throw name.error(name.quoted() + " is already declared");
        if (!(variable.type() instanceof Type.Range range)) return;
        Term index = variable.minus(Term.of(range.low()));
        for (int i = 0; i < range.width(); i++) {
            String bit = name.text() + "@" + i + (i == 0 ? "." + range.low() + "." + range.high() : "");
            terms.put(
                    bit,
                    index.floorDiv(BigInteger.ONE.shiftLeft(i))
                            .floorMod(BigInteger.TWO)
                            .is(1));
        }
    }

    /** Whether a word, primed or not, names a Boolean. */
    boolean isBoolean(String word) {
        Term term = terms.get(unprimed(word));
        return term != null && term.type().equals(Type.bool());
    }

    /** The value that a word names; {@code inNext} says that it stands under a next operator. */
    Term resolve(Token word, boolean inNext, Access access) {
        String name = unprimed(word.text());
        Term term = terms.get(name);
        if (term == null) throw word.error("unknown variable '" + name + "'" + Spelling.suggest(name, terms.keySet()));
        boolean primed = !word.is(name);
        if (primed && inNext) throw word.error("this is primed under a next operator; Slugs looks only one step ahead");
        Term read = primed || inNext ? term.next() : term;
        access.check(read, word);
        return read;
    }

    private static String unprimed(String word) {
        return word.endsWith("'") ? word.substring(0, word.length() - 1) : word;
    }
}
