package org.emucalc.spectroscopy.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads formulas, without recursion, so that whatever is printed can be read back. */
final class HmlParser {
    /** An operator that waits for its operand, or a bracket with the conjuncts so far. */
    private record Pending(UnaryOperator<Hml> prefix, char closer, List<Hml> conjuncts) {}

    private final Source source;
    private final String text;
    private final Map<String, Hml> named = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private int at;

    HmlParser(Source source) {
        this.source = source;
        text = source.text();
    }

    Hml read() {
        int start = 0;
        for (; word().equals("let"); start = at) {
            String name = word();
            if (name.isEmpty() || name.equals("true") || named.containsKey(name)) {
                throw source.error(start, "expected a new name after let");
            }
            expect('=');
            named.put(name, formula());
            expect(';');
        }
        at = start;
        Hml formula = formula();
        if (peek() != 0) throw source.error(at, "expected the end of the formula; a conjunction is written {F, G}");
        return formula;
    }

    private Hml formula() {
        while (true) {
            Hml formula = atom();
            while (formula != null) {
                if (pending.isEmpty()) return formula;
                formula = reduce(formula);
            }
        }
    }

    /** Gives the innermost pending operator a formula; returns its result, unless more conjuncts follow. */
    private @Nullable Hml reduce(Hml formula) {
        Pending top = pending.element();
        if (top.closer == 0) return pending.pop().prefix.apply(formula);
        top.conjuncts.add(formula);
        if (top.closer == '}' && accept(',')) return null;
        expect(top.closer);
        return pending.pop().closer == '}' ? Hml.and(top.conjuncts) : formula;
    }

    /** Reads an atom, or else opens an operator and returns nothing. */
    private @Nullable Hml atom() {
        if (accept('!') || accept('¬')) return open(Hml::not, '\0');
        if (accept('<')) return open(modality(), '\0');
        if (accept('(')) return open(UnaryOperator.identity(), ')');
        if (accept('{')) return accept('}') ? Hml.TRUE : open(UnaryOperator.identity(), '}');
        int start = at;
        String word = word();
        if (word.equals("true")) return Hml.TRUE;
        if (word.equals("false")) return Hml.not(Hml.TRUE);
        Hml known = named.get(word);
        if (known != null) return known;
        List<String> names =
                Stream.concat(named.keySet().stream(), Stream.of("true")).toList();
        throw source.error(
                start, "expected a formula: true, <a>F, <*>F, <a?>F, !F or {F, G}" + Spelling.suggest(word, names));
    }

    private @Nullable Hml open(UnaryOperator<Hml> prefix, char closer) {
        pending.push(new Pending(prefix, closer, new ArrayList<>()));
        return null;
    }

    private UnaryOperator<Hml> modality() {
        if (accept('*')) {
            expect('>');
            return Hml::delay;
        }
        String action = peek() == '"' ? quoted() : bare();
        boolean optional = accept('?');
        expect('>');
        return then -> optional ? Hml.optional(action, then) : Hml.observe(action, then);
    }

    private String bare() {
        int start = at;
        while (at < text.length() && "<>?\"{}".indexOf(text.charAt(at)) < 0) at++;
        String label = text.substring(start, at).strip();
        if (label.isEmpty()) throw source.error(start, "expected a label, as in <a> or <\"any label\">");
        return label.equals("τ") ? Hml.SILENT : label;
    }

    private String quoted() {
        int start = at++;
        StringBuilder label = new StringBuilder();
        for (; at < text.length() && text.charAt(at) != '"'; at++) {
            if (text.charAt(at) == '\\' && at + 1 < text.length()) at++;
            label.append(text.charAt(at));
        }
        if (at++ == text.length()) throw source.error(start, "this quotation mark is never closed");
        return label.toString().equals(Hml.SILENT) ? Hml.VISIBLE_TAU : label.toString();
    }

    private String word() {
        peek();
        int start = at;
        while (at < text.length() && HmlPrinter.isBare(text.charAt(at))) at++;
        return text.substring(start, at);
    }

    /** The next character after white space, or 0 at the end. */
    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) at++;
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean accept(char character) {
        if (peek() != character) return false;
        at++;
        return true;
    }

    private void expect(char character) {
        if (!accept(character)) throw source.error(at, "expected '" + character + "'");
    }
}
