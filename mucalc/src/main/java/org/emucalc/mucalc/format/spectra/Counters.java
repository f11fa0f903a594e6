package org.emucalc.mucalc.format.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** The constraints on the steps of a counter. */
final class Counters {
    /** Where {@code condition} holds, the counter moves to {@code value}. */
    private record Change(Term condition, Term value) {}

    private Counters() {}

    /** The next value as a total function, and bans on passing an end and on clauses that ask for different values. */
    static List<Term> steps(Syntax.Counter counter, Translator translator) {
        Token name = counter.typed().name();
        Term now = translator.global(name).single(name);
        Term low = Term.of(now.range().low());
        Term high = Term.of(now.range().high());
        List<Term> steps = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        for (String clause : List.of("inc", "dec", "reset")) {
            Node written = counter.clauses().get(clause);
            if (written == null) continue;
            Term condition = translator.condition(written, Map.of());
            Term value = low;
            if (!clause.equals("reset")) {
                boolean up = clause.equals("inc");
                Term end = up ? high : low;
                String method = method(counter.clauses().get(up ? "overflow" : "underflow"));
                if (method.equals("false")) steps.add(condition.and(now.is(end)).not());
                Term beyond = method.equals("modulo") ? (up ? low : high) : end;
                value = now.is(end).ifElse(beyond, now.plus(Term.of(up ? 1 : -1)));
            }
            for (Change other : changes) {
                steps.add(condition.and(other.condition).implies(value.is(other.value)));
            }
            changes.add(new Change(condition, value));
        }
        Term next = now;
        for (Change change : changes) next = change.condition.ifElse(change.value, next);
        steps.add(now.next().is(next));
        return steps;
    }

    private static String method(@Nullable Node written) {
        if (written == null) return "false";
        if (!List.of("keep", "modulo", "false").contains(written.token().text())) {
            throw written.token().error("expected keep, modulo or false");
        }
        return written.token().text();
    }
}
