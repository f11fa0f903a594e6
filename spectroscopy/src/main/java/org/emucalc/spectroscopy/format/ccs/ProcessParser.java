package org.emucalc.spectroscopy.format.ccs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntSupplier;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Parses a process term, with the ranks that its dialect gives the operators. */
final class ProcessParser {
    private final Tokens tokens;
    private final CcsDefinitions file;
    private final Dialect dialect;
    private final Processes processes;
    private final ActionParser actions;

    ProcessParser(Tokens tokens, CcsDefinitions file) {
        this.tokens = tokens;
        this.file = file;
        dialect = file.dialect;
        processes = file.processes;
        actions = new ActionParser(tokens, file);
    }

    int process() {
        tokens.descend();
        int term = switch (dialect) {
            case EQUIV_IO -> chain("+|", this::prefixed);
            case WORKBENCH, CWB_NC -> chain("+", () -> chain("|", this::prefixed));
            case PSEUCO -> chain(";", () -> chain("|", () -> chain("+", this::prefixed)));
        };
        tokens.ascend(1);
        return term;
    }

    /** Operands between operators of one rank, grouped to the right. */
    private int chain(String symbols, IntSupplier operand) {
        IntArrayList operands = IntArrayList.of(operand.getAsInt());
        IntArrayList operators = new IntArrayList();
        while (tokens.peek().kind() == Token.Kind.SYMBOL
                && symbols.contains(tokens.peek().text())) {
            Token symbol = tokens.peek();
            if (symbol.is(";")
                    && (tokens.peek(1).kind() == Token.Kind.END
                            || tokens.peek(2).is(":="))) {
                break;
            }
            int operator = symbol.is("+") ? Processes.CHOICE : symbol.is("|") ? Processes.PARALLEL : Processes.SEQUENCE;
            if (!operators.isEmpty() && operators.topInt() != operator) {
                file.warn(
                        symbol,
                        "+ and | group to the right here, as in equiv.io; CAAL binds | tighter and pseuCo +,"
                                + " so write brackets");
            }
            tokens.next();
            operators.push(operator);
            operands.push(operand.getAsInt());
        }
        int term = operands.popInt();
        while (!operands.isEmpty()) term = processes.term(operators.popInt(), operands.popInt(), term);
        return term;
    }

    private int prefixed() {
        file.limits.check();
        IntArrayList prefixes = new IntArrayList();
        int term = -1;
        while (term < 0) {
            if (!startsAction()) {
                term = atom();
            } else {
                prefixes.push(actions.action());
                if (!tokens.accept(".") && !continuesWithoutDot()) term = processes.nil();
            }
        }
        while (tokens.peek().is("[") || (dialect.isWorkbench() && tokens.peek().is("\\"))) {
            term = renamed(term, prefixes);
        }
        for (int i = prefixes.size() - 1; i >= 0; i--) {
            term = processes.term(Processes.PREFIX, prefixes.getInt(i), term);
        }
        while (tokens.peek().is("[") || tokens.peek().is("\\")) term = renamed(term, prefixes);
        return term;
    }

    private int renamed(int term, IntArrayList prefixes) {
        Token symbol = tokens.peek();
        boolean restricts = tokens.accept("\\");
        boolean shared =
                restricts && dialect == Dialect.EQUIV_IO && !tokens.peek().is("hide");
        Renaming renaming = restricts ? actions.restriction() : actions.relabelling();
        if (shared && prefixes.intStream().anyMatch(action -> renaming.apply(action) != action)) {
            file.warn(
                    symbol, "this also blocks the prefixes before it, as in equiv.io but not in CAAL; write brackets");
        }
        return processes.renamed(term, renaming);
    }

    private boolean startsAction() {
        Token first = tokens.peek();
        if (first.is("'")) return true;
        if (first.kind() != Token.Kind.WORD) return false;
        if (tokens.peek(1).is(".") || tokens.peek(1).is("!") || tokens.peek(1).is("?")) return true;
        return dialect == Dialect.PSEUCO
                && Character.isLowerCase(first.text().charAt(0))
                && !first.is("nil")
                && !file.declared.contains(first.text());
    }

    private int atom() {
        if (tokens.accept("(")) {
            int term = process();
            tokens.expect(")");
            return term;
        }
        if (tokens.accept("0")) return processes.nil();
        if (dialect == Dialect.PSEUCO && tokens.accept("1")) {
            return processes.term(Processes.PREFIX, Processes.EXIT, processes.nil());
        }
        Token call = tokens.peek();
        if (call.is("@") && dialect.isWorkbench()) throw call.error("the undefined agent @ is not read; use D = tau.D");
        int name = actions.name("a process");
        if (dialect.isWorkbench() && tokens.peek().is("(")) {
            throw call.error("there is no agent " + call.quoted() + " with parameters");
        }
        file.calls.putIfAbsent(name, call);
        return processes.term(Processes.NAME, name, 0);
    }

    /** To equiv.io line breaks mean nothing, so after {@code a!} a word may instead begin the next statement. */
    private boolean continuesWithoutDot() {
        Token next = tokens.peek();
        boolean word = next.kind() == Token.Kind.WORD && !CcsLexer.isString(next);
        if (dialect == Dialect.EQUIV_IO) {
            boolean declares = tokens.peek(2).is("=")
                    && (tokens.peek(3).is("{") || tokens.peek(3).is("["));
            return next.is("(")
                    || (word
                            && !declares
                            && !tokens.peek(1).is("=")
                            && !tokens.peek(1).is("("));
        }
        boolean value = (next.kind() == Token.Kind.WORD || next.is("(") || next.is("-"))
                && next.source()
                                .text()
                                .substring(tokens.peek(-1).end(), next.offset())
                                .indexOf('\n')
                        < 0;
        if (value) throw next.error("expected '.' after an action; " + ActionParser.VALUES);
        return false;
    }
}
