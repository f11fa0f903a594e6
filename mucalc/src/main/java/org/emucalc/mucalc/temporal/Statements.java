package org.emucalc.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.ltl.Helper;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Writes what monitors add to a game, as statements of the modelling language. */
public final class Statements {
    /** A longer term gets a name, since sharing can make terms exponentially long as text. */
    private static final int LONGEST = 160;

    private static final int MOST_OPERANDS = 8;

    private final StringBuilder text = new StringBuilder();
    private final Map<Term, Term> shortened = new HashMap<>();
    private final String prefix;
    private int names;

    private Statements(String prefix) {
        this.prefix = prefix;
    }

    /** In place of the temporal statements, these give a game with the same credit. */
    public static String of(MonitoredGame monitored) {
        Statements statements = new Statements(MonitoredGame.prefix(monitored.source()));
        for (Helper helper : monitored.helpers()) {
            statements.add(
                    "sys " + helper.variable() + " : " + helper.variable().type());
        }
        for (Helper helper : monitored.helpers()) {
            statements.add("sys init " + helper.variable().is(statements.brief(helper.initial())));
            statements.add("sys trans " + helper.variable().next().is(statements.brief(helper.next())));
        }
        monitored.constraints().forEach(term -> statements.add("sys trans " + statements.brief(term)));
        return statements.text + objective(monitored.game());
    }

    public static String objective(Game game) {
        return "objective formula " + game.objective().formula().text() + ";";
    }

    private void add(String statement) {
        text.append(statement).append(";\n");
    }

    private Term brief(Term root) {
        for (Term term : root.subterms()) {
            if (!shortened.containsKey(term)) shortened.put(term, named(rebuilt(term)));
        }
        return requireNonNull(shortened.get(root));
    }

    private Term rebuilt(Term term) {
        List<Term> of = term.operands().stream()
                .map(operand -> shortened.getOrDefault(operand, operand))
                .toList();
        return switch (term.op()) {
            case NOT -> of.get(0).not();
            case AND -> junction(of, Term::all);
            case OR -> junction(of, Term::any);
            case IF -> of.get(0).ifElse(of.get(1), of.get(2));
            case EQUAL -> of.equals(term.operands()) ? term : of.get(0).is(of.get(1));
            default -> term;
        };
    }

    private Term junction(List<Term> operands, Function<List<Term>, Term> join) {
        if (operands.size() <= MOST_OPERANDS) return join.apply(operands);
        int half = operands.size() / 2;
        return join.apply(List.of(
                named(junction(operands.subList(0, half), join)),
                named(junction(operands.subList(half, operands.size()), join))));
    }

    private Term named(Term term) {
        if (term.toString().length() <= LONGEST) return term;
        Variable name = new Variable(prefix + "_part" + names++, term.type());
        add("define " + name + " = " + term);
        return name;
    }
}
