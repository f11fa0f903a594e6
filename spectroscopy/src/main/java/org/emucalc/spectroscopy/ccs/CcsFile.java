package org.emucalc.spectroscopy.ccs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** The definitions, nodes and annotations of a CCS file. */
public final class CcsFile {
    /** An {@code @key} with its arguments. */
    public record Annotation(Token key, List<Token> arguments) {
        /** An argument without its quotation marks. */
        public String text(int index) {
            return CcsLexer.content(arguments.get(index));
        }
    }

    private final Source source;
    private final Tokens tokens;
    private final Processes processes = new Processes();
    private final List<Annotation> annotations = new ArrayList<>();
    private final List<Token> main = new ArrayList<>();

    public CcsFile(Source source) {
        this.source = source;
        tokens = CcsLexer.tokens(source, 0, source.text().length());
        while (!tokens.atEnd()) {
            if (tokens.accept("@")) {
                annotation();
            } else if (tokens.peek(1).is("(")) {
                node();
            } else {
                definition();
            }
        }
        if (processes.bodies.isEmpty() && main.isEmpty() && annotations.isEmpty()) {
            throw new InputException(source.name(), "there is no process here: the input has no definition");
        }
        Map<Integer, Boolean> checked = new HashMap<>();
        processes.bodies.keySet().forEach(name -> requireGuarded(processes.term(Processes.NAME, name, 0), checked));
    }

    public List<Annotation> annotations() {
        return Collections.unmodifiableList(annotations);
    }

    public List<String> names() {
        return processes.bodies.keySet().stream().map(processes.names::label).toList();
    }

    /** The process that an annotation's argument names: a definition, or a term in quotation marks. */
    public Model process(Token argument) {
        return new CcsProcess(processes, List.of(term(argument)), argument);
    }

    public Optional<Model> process(String name) {
        return Optional.ofNullable(processes.places.get(processes.names.find(name)))
                .map(this::process);
    }

    /** The nodes marked {@code main}, else all definitions; or only the first of them, where the system starts. */
    public Model processes(boolean onlyFirst) {
        List<Token> roots = main.isEmpty()
                ? processes.bodies.keySet().stream().map(processes.places::get).toList()
                : main;
        if (roots.isEmpty()) {

            throw new InputException(source.name(), "there is no process here: the input has no definition");
        }
        return new CcsProcess(
                processes,
                roots.stream()
                        .limit(onlyFirst ? 1 : roots.size())
                        .map(this::term)
                        .toList(),
                roots.get(0));
    }

    private int term(Token argument) {
        if (!CcsLexer.isString(argument)) {
            if (argument.is("0")) return processes.nil();
            int name = processes.names.find(argument.text());
            if (processes.bodies.containsKey(name)) return processes.term(Processes.NAME, name, 0);
            throw argument.error(
                    "there is no process " + argument.quoted() + Spelling.suggest(argument.text(), names()));
        }
        Tokens inner = CcsLexer.tokens(source, argument.offset() + 1, argument.end() - 1);
        int term = new ProcessParser(inner, processes).process();
        if (!inner.atEnd()) throw inner.expected("the end of the term");
        return term;
    }

    private void definition() {
        ProcessParser parser = new ProcessParser(tokens, processes);
        Token place = tokens.peek();
        int name = parser.name("a definition such as P = a.0");
        if (!tokens.accept("=")) throw place.error("expected a definition such as P = a.0, or an operator before this");
        if (name == Alphabet.SILENT) throw place.error("the silent action cannot be defined");
        Token earlier = processes.places.putIfAbsent(name, place);
        if (earlier != null) throw place.error(place.quoted() + " is already defined on line " + earlier.line());
        processes.bodies.put(name, parser.process());
    }

    /** Of a node's attributes only {@code main} has a meaning here; the others place it in a drawing. */
    private void node() {
        Token node = tokens.word("a definition such as P = a.0");
        tokens.expect("(");
        for (boolean more = !tokens.peek().is(")"); more; more = tokens.accept(",")) {
            if (tokens.word("an attribute").is("main")) main.add(node);
            if (tokens.accept("=")) tokens.word("a number");
        }
        tokens.expect(")");
        if (tokens.peek().is("=")) throw node.error("a process cannot have parameters");
    }

    private void annotation() {
        Token key = tokens.word("the name of an annotation");
        List<Token> arguments = new ArrayList<>();
        do {
            arguments.add(tokens.word("an argument of @" + key.text()));
        } while (tokens.accept(","));
        annotations.add(new Annotation(key, arguments));
    }

    private void requireGuarded(int start, Map<Integer, Boolean> checked) {
        int term = start;
        for (;
                processes.operator(term) == Processes.CHOICE || processes.operator(term) == Processes.PARALLEL;
                term = processes.right(term)) {
            requireGuarded(processes.left(term), checked);
        }
        int operand = processes.left(term);
        if (processes.operator(term) == Processes.RESTRICT || processes.operator(term) == Processes.HIDE) {

            requireGuarded(operand, checked);
        }
        Integer body = processes.operator(term) == Processes.NAME ? processes.bodies.get(operand) : null;
        if (body == null) return;
        Boolean finished = checked.putIfAbsent(operand, false);
        if (finished == null) {
            requireGuarded(body, checked);
            checked.put(operand, true);
        } else if (!finished) {
            Token place = requireNonNull(processes.places.get(operand));
            throw place.error("unguarded recursion: " + place.quoted() + " calls itself before any action");
        }
    }
}
