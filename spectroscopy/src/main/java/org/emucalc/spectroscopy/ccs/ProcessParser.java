package org.emucalc.spectroscopy.ccs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Parses a process term. {@code +} and {@code |} have one rank and group to the right. */
final class ProcessParser {
    private final Tokens tokens;
    private final Processes processes;

    ProcessParser(Tokens tokens, Processes processes) {
        this.tokens = tokens;
        this.processes = processes;
    }

    int process() {
        tokens.descend();
        IntArrayList operands = IntArrayList.of(restricted());
        IntArrayList operators = new IntArrayList();
        while (tokens.peek().is("+") || tokens.peek().is("|")) {
            operators.push(tokens.next().is("+") ? Processes.CHOICE : Processes.PARALLEL);
            operands.push(restricted());
        }
        tokens.ascend(1);
        int term = operands.popInt();
        while (!operands.isEmpty()) term = processes.term(operators.popInt(), operands.popInt(), term);
        return term;
    }

    /** Reads a name, and returns its number. */
    int name(String what) {
        if (CcsLexer.isString(tokens.peek()) || tokens.peek().is("0")) throw tokens.expected(what);
        Token name = tokens.word(what);
        if (name.is("hide")) throw name.error("'hide' cannot be a name; hiding is written P \\hide {a}");
        return processes.names.add(name.is("τ") ? Hml.SILENT : name.text());
    }

    private int restricted() {
        int term = prefixed();
        while (tokens.accept("\\")) {
            boolean hides = tokens.accept("hide");
            tokens.expect("{");
            IntStream.Builder actions = IntStream.builder();
            for (boolean more = !tokens.peek().is("}"); more; more = tokens.accept(",")) {
                Token first = tokens.peek();
                int action = action();
                if (action == Processes.SILENT && !hides) throw first.error("the silent action cannot be restricted");
                actions.add(hides ? action : action & ~1);
            }
            tokens.expect("}");
            term = processes.term(
                    hides ? Processes.HIDE : Processes.RESTRICT, term, processes.actionSet(actions.build()));
        }
        return term;
    }

    private int prefixed() {
        IntArrayList prefixes = new IntArrayList();
        int term = -1;
        while (term < 0) {
            if (tokens.peek(1).is(".") || tokens.peek(1).is("!")) {
                prefixes.push(action());
                if (!tokens.accept(".") && !startsProcess()) term = processes.nil();
            } else if (tokens.accept("(")) {
                term = process();
                tokens.expect(")");
            } else {
                term = tokens.accept("0") ? processes.nil() : processes.term(Processes.NAME, name("a process"), 0);
            }
        }
        while (!prefixes.isEmpty()) term = processes.term(Processes.PREFIX, prefixes.popInt(), term);
        return term;
    }

    private int action() {
        Token first = tokens.peek();
        int name = name("an action");
        if (!tokens.accept("!")) return 2 * name;
        if (name == Alphabet.SILENT) throw first.error("the silent action cannot be an output");
        return 2 * name + 1;
    }

    /** Line breaks mean nothing, so after {@code a!} a word may instead begin the next definition or node. */
    private boolean startsProcess() {
        Token next = tokens.peek();
        if (next.is("(")) return true;
        return next.kind() == Token.Kind.WORD
                && !CcsLexer.isString(next)
                && !tokens.peek(1).is("=")
                && !tokens.peek(1).is("(");
    }
}
