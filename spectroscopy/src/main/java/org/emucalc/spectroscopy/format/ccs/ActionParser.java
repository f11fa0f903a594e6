package org.emucalc.spectroscopy.format.ccs;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Parses names, actions, and the sets and relabellings that are made of them. */
final class ActionParser {
    static final String VALUES = "emu does not read CCS with value passing; write one action or process for each value";

    private final Tokens tokens;
    private final CcsDefinitions file;
    private final Dialect dialect;

    ActionParser(Tokens tokens, CcsDefinitions file) {
        this.tokens = tokens;
        this.file = file;
        dialect = file.dialect;
    }

    /** Reads a name, and returns its number. */
    int name(String what) {
        if (CcsLexer.isString(tokens.peek()) || tokens.peek().is("0")) throw tokens.expected(what);
        Token name = tokens.word(what);
        if (name.is("hide") && dialect == Dialect.EQUIV_IO) {
            throw name.error("'hide' cannot be a name; hiding is written P \\hide {a}");
        }
        if (name.text().contains("!")) {
            file.warn(name, "in CAAL and the Workbench, ! is part of the name; an output is written 'a");
        }
        boolean silent = name.is(dialect.silent)
                || Normalizer.normalize(name.text(), Normalizer.Form.NFKC).equals("τ");
        return file.processes.names.add(silent ? Hml.SILENT : name.text());
    }

    int action() {
        boolean output = tokens.accept("'");
        Token first = tokens.peek();
        int name = name("an action");
        output |= tokens.accept("!");
        boolean input = !output && dialect == Dialect.PSEUCO && tokens.accept("?");
        if (name == Alphabet.SILENT) {
            if (output || input) throw first.error("the silent action cannot be an " + (input ? "input" : "output"));
            return Processes.SILENT;
        }
        if (dialect == Dialect.PSEUCO && !output && !input) {
            if (!first.is("e")) return Processes.action(name, Processes.PLAIN);
            file.warn(first, "in pseuCo, e is termination: it is never restricted, and all components take it at once");
            return Processes.EXIT;
        }
        return Processes.action(name, output ? Processes.OUTPUT : Processes.INPUT);
    }

    /** What follows a backslash. */
    Renaming restriction() {
        boolean hides = tokens.peek(1).is("{") && tokens.accept("hide");
        Token first = tokens.peek();
        if (first.kind() == Token.Kind.WORD && file.sets.containsKey(first.text())) {
            return requireNonNull(file.sets.get(tokens.next().text()));
        }
        if (first.kind() == Token.Kind.WORD && (CcsDefinitions.isCapitalised(first) || first.is("hide"))) {
            throw first.error("there is no set " + first.quoted() + Spelling.suggest(first.text(), file.sets.keySet())
                    + "; one is declared as in set L = {a, b};");
        }
        Map<Integer, Integer> images = new HashMap<>();
        boolean braced = tokens.accept("{");
        boolean others = braced && !hides && tokens.accept("*");
        for (boolean more =
                        others ? tokens.accept(",") : !braced || !tokens.peek().is("}");
                more;
                more = braced && tokens.accept(",")) {
            Token member = tokens.peek();
            int action = action();
            if (action == Processes.SILENT && !hides) throw member.error("the silent action cannot be restricted");
            if (hides) {
                images.put(action, Processes.SILENT);
            } else if (action != Processes.EXIT) {
                onChannel(action, each -> others ? each : Renaming.BLOCKED, images);
            }
        }
        if (braced) tokens.expect("}");
        return new Renaming(images, others);
    }

    /** {@code [new/old, ...]}, or the name of such a list in brackets. */
    Renaming relabelling() {
        if (dialect == Dialect.PSEUCO) throw tokens.peek().error("pseuCo has no relabelling, and " + VALUES);
        tokens.expect("[");
        Renaming named =
                tokens.peek(1).is("]") ? file.relabellings.get(tokens.peek().text()) : null;
        Map<Integer, Integer> images = new HashMap<>();
        if (named != null) tokens.next();
        for (boolean more = named == null; more; more = tokens.accept(",")) {
            int to = action();
            if (!tokens.accept("/")) throw tokens.expected("'/', as in [new/old]");
            Token old = tokens.peek();
            int from = action();
            if (from == Processes.SILENT) {
                throw old.error("the silent action cannot be relabelled");
            }
            if (images.containsKey(from)) throw old.error(old.quoted() + " is relabelled twice");
            // Each direction keeps its relation to the one that is written.
            onChannel(from, each -> to == Processes.SILENT ? to : to ^ from ^ each, images);
        }
        tokens.expect("]");
        return named != null ? named : new Renaming(images, false);
    }

    private void onChannel(int action, IntUnaryOperator image, Map<Integer, Integer> images) {
        int last = dialect == Dialect.PSEUCO ? Processes.PLAIN : Processes.OUTPUT;
        for (int direction = Processes.INPUT; direction <= last; direction++) {
            int each = Processes.action(Processes.channel(action), direction);
            images.put(each, image.applyAsInt(each));
        }
    }
}
