package org.emucalc.spectroscopy.format.ccs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;

/** What the parsers of one file share: its names so far, and its warnings. */
final class CcsDefinitions {
    /** Each suggestion looks at all names, which a generated file has many of. */
    private static final int MAX_SUGGESTIONS = 100;

    final Dialect dialect;
    final Limits limits;
    final Processes processes = new Processes();
    final Map<String, Renaming> sets = new HashMap<>();
    final Map<String, Renaming> relabellings = new HashMap<>();

    /** The names before a {@code :=}, which tell a process in lower case from an action. */
    final Set<String> declared = new HashSet<>();

    /** Where each name first stands for a process. */
    final Map<Integer, Token> calls = new LinkedHashMap<>();

    private final Map<String, String> warnings = new LinkedHashMap<>();

    private int suggestions;

    CcsDefinitions(Dialect dialect, Limits limits) {
        this.dialect = dialect;
        this.limits = limits;
    }

    /** Each problem is told once, at its first place. */
    void warn(Token place, String problem) {
        warnings.computeIfAbsent(problem, place::warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    List<String> names() {
        return processes.bodies.keySet().stream().map(processes.names::label).toList();
    }

    /** Settles the names that stand for a process and have no definition. To equiv.io they are actions. */
    void resolveCalls() {
        calls.forEach((name, call) -> {
            if (processes.bodies.containsKey(name)) return;
            limits.check();
            boolean nil = call.text().equalsIgnoreCase("nil");
            boolean lenient = dialect == Dialect.EQUIV_IO;
            if (nil && !lenient) {
                processes.stopped.add(name.intValue());
            } else if (nil || call.is("STOP")) {
                if (!lenient) throw call.error("the stopped process is written 0");
                warn(call, call.quoted() + " is read as an action; the stopped process is written 0");
            } else if (isCapitalised(call)) {
                String hint = suggestion(call);
                if (!lenient) throw call.error("there is no process " + call.quoted() + hint);
                warn(call, call.quoted() + " has no definition, so it is read as an action" + hint);
            } else if (call.text().length() > 3
                    && !processes.prefixes.contains(Processes.action(name, Processes.INPUT))) {
                String hint = suggestion(call);
                if (!hint.isEmpty()) warn(call, call.quoted() + " is read as an action" + hint);
            }
        });
        calls.clear();
    }

    private String suggestion(Token call) {
        return suggestions++ < MAX_SUGGESTIONS ? Spelling.suggest(call.text(), names()) : "";
    }

    static boolean isCapitalised(Token word) {
        return word.kind() == Token.Kind.WORD
                && Character.isUpperCase(word.text().charAt(0));
    }
}
