package org.emucalc.mucalc.format.spectra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Past operators, each as a variable that the system must keep up to date. */
final class Past {
    /** Longer texts may have been cut short, and so do not tell terms apart. */
    private static final int LONGEST_KEY = 1000;

    private static final int LONGEST_NAME = 60;

    private final GameBuilder game;
    private final Map<String, Term> known = new HashMap<>();
    private int count;

    Past(GameBuilder game) {
        this.game = game;
    }

    Term of(String operator, List<Term> operands) {
        String key = operator + operands;
        return key.length() > LONGEST_KEY
                ? helper(operator, operands)
                : known.computeIfAbsent(key, unused -> helper(operator, operands));
    }

    private Term helper(String operator, List<Term> operands) {
        String written = operands.stream().map(String::valueOf).collect(Collectors.joining(", ", operator + "(", ")"));
        Variable helper = game.sys(written.length() <= LONGEST_NAME ? written : operator + "." + ++count, Type.bool());
        Term last = operands.get(operands.size() - 1);
        Term initially = switch (operator) {
            case "PREV" -> Term.FALSE;
            case "TRIGGERED" -> Term.any(operands);
            default -> last;
        };
        game.init(Player.SYS, helper.is(initially));
        game.trans(
                Player.SYS,
                helper.next()
                        .is(
                                switch (operator) {
                                    case "PREV" -> last;
                                    case "ONCE" -> helper.or(last.next());
                                    case "HISTORICALLY" -> helper.and(last.next());
                                    default ->
                                        last.next()
                                                .or(helper.and(operands.get(0).next()));
                                }));
        return helper;
    }
}
