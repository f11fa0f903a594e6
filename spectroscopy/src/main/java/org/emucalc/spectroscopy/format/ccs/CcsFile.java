package org.emucalc.spectroscopy.format.ccs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.emucalc.mucalc.format.json.JsonValue;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** The definitions, nodes and annotations of a CCS file. */
public final class CcsFile {
    /** An {@code @key} with its arguments. */
    public record Annotation(Token key, List<Token> arguments) {
        /** An argument without its quotation marks. */
        public String text(int index) {
            return CcsLexer.content(arguments.get(index));
        }
    }

    private static final String PARAMETERS = "a process cannot have parameters; " + ActionParser.VALUES;

    private static final Pattern COMMAND = Pattern.compile(
            "[a-z]*(eq|pre|cong)|df[a-z]+|checkprop[a-z]*|cp|prop|echo|input|output|save|print|clear|quit|exit"
                    + "|size|states[a-z]*|sort|min|sim|vs|obs|random|init|stable|diverges|deadlocks[a-z]*|fd|findinit[a-z]*|transitions|derivatives|closure");

    private final Source source;
    private final Tokens tokens;
    private final CcsDefinitions file;
    private final Processes processes;
    private final List<Annotation> annotations = new ArrayList<>();
    private final List<Token> main = new ArrayList<>();
    private final List<Preprocessing> preprocessing = new ArrayList<>();

    /** The term that ends a pseuCo file, which is its system. */
    private @Nullable Model system;

    public CcsFile(Source input, Limits limits) {
        source = unwrapped(input, limits);
        file = new CcsDefinitions(Dialect.of(source.text()), limits);
        processes = file.processes;
        List<Token> all = CcsLexer.tokens(source, 0, source.text().length(), file.dialect);
        if (file.dialect == Dialect.WORKBENCH) all = new Templates(limits).expand(all);
        for (int i = 0; i + 1 < all.size(); i++) {
            // These may be used above their declarations.
            Tokens rest = new Tokens(all.subList(i, all.size()));
            if (rest.peek(1).is(":=")) file.declared.add(rest.peek().text());
            if (isDeclaration(rest)) declaration(rest, true);
        }
        tokens = new Tokens(all);
        while (!tokens.atEnd()) statement();
        if (processes.bodies.isEmpty() && main.isEmpty() && annotations.isEmpty() && system == null) {
            throw new InputException(source.name(), "there is no process here: the input has no definition");
        }
        file.resolveCalls();
        Map<Integer, Boolean> checked = new HashMap<>();
        processes.bodies.keySet().forEach(name -> requireGuarded(processes.term(Processes.NAME, name, 0), checked));
    }

    public List<Annotation> annotations() {
        return Collections.unmodifiableList(annotations);
    }

    public List<String> names() {
        return file.names();
    }

    public List<String> warnings() {
        return file.warnings();
    }

    /** The process that an annotation's argument names: a definition, or a term in quotation marks. */
    public Model process(Token argument) {
        return preprocessed(new CcsProcess(processes, List.of(term(argument)), argument));
    }

    public Optional<Model> process(String name) {
        return Optional.ofNullable(processes.places.get(processes.names.find(name)))
                .map(this::process);
    }

    /** The final term, else the nodes marked {@code main}, else all definitions; or only the first of them, where the system starts. */
    public Model processes(boolean onlyFirst) {
        if (system != null) return preprocessed(system);
        List<Token> roots = main.isEmpty()
                ? processes.bodies.keySet().stream().map(processes.places::get).toList()
                : main;
        if (roots.isEmpty()) {
            throw new InputException(source.name(), "there is no process here: the input has no definition");
        }
        return preprocessed(new CcsProcess(
                processes,
                roots.stream()
                        .limit(onlyFirst ? 1 : roots.size())
                        .map(this::term)
                        .toList(),
                roots.get(0)));
    }

    private Model preprocessed(Model process) {
        Model model = process;
        for (Preprocessing method : preprocessing) model = method.apply(model);
        return model;
    }

    /** CAAL saves a project as JSON. */
    private static Source unwrapped(Source source, Limits limits) {
        if (!source.text().stripLeading().startsWith("{")) return source;
        return Source.of(
                source.name() + " (ccs)",
                String.valueOf(JsonValue.read(source, limits).get("ccs").scalar()));
    }

    private int term(Token argument) {
        if (!CcsLexer.isString(argument)) {
            if (argument.is("0")) return processes.nil();
            int name = processes.names.find(argument.text());
            if (processes.bodies.containsKey(name)) return processes.term(Processes.NAME, name, 0);
            throw argument.error(
                    "there is no process " + argument.quoted() + Spelling.suggest(argument.text(), names()));
        }
        Tokens inner = new Tokens(CcsLexer.tokens(source, argument.offset() + 1, argument.end() - 1, file.dialect));
        int term = new ProcessParser(inner, file).process();
        if (!inner.atEnd()) throw inner.expected("the end of the term");
        file.resolveCalls();
        return term;
    }

    private void statement() {
        Token first = tokens.peek();
        boolean pseuco = file.dialect == Dialect.PSEUCO;
        boolean keyword =
                (first.is("agent") || first.is("proc")) && tokens.peek(1).kind() == Token.Kind.WORD;
        if (tokens.accept("@")) {
            annotation();
        } else if (isDeclaration(tokens)) {
            declaration(tokens, false);
        } else if (keyword || tokens.peek(1).is("=") || tokens.peek(1).is(":=")) {
            if (keyword) tokens.next();
            definition();
        } else if (pseuco) {
            finalTerm();
        } else if (file.dialect == Dialect.WORKBENCH
                && COMMAND.matcher(first.text()).matches()) {
            file.warn(first, "the Workbench's commands are not run");
            while (!tokens.atEnd() && !tokens.peek().is(";")) tokens.next();
        } else if (tokens.peek(1).is("(")) {
            node();
        } else {
            definition();
        }
        tokens.accept(";");
    }

    private void finalTerm() {
        Token first = tokens.peek();
        if (first.is("range")) throw first.error(ActionParser.VALUES);
        if (system != null) throw first.error("expected a definition such as P := a.0; only one term may have no name");
        system = new CcsProcess(processes, List.of(new ProcessParser(tokens, file).process()), first);
    }

    private static boolean isDeclaration(Tokens at) {
        return at.peek(2).is("=")
                && ((at.peek().is("set") && at.peek(3).is("{"))
                        || (at.peek().is("relabel") && at.peek(3).is("[")));
    }

    private void declaration(Tokens at, boolean binds) {
        boolean set = at.next().is("set");
        Token name = at.word("a name");
        at.expect("=");
        ActionParser actions = new ActionParser(at, file);
        Renaming renaming = set ? actions.restriction() : actions.relabelling();
        if (binds && (set ? file.sets : file.relabellings).put(name.text(), renaming) != null) {
            throw name.error(name.quoted() + " is declared twice");
        }
    }

    private void definition() {
        Token place = tokens.peek();
        int name = new ActionParser(tokens, file).name("a definition such as P = a.0");
        if (tokens.peek().is("(")) throw place.error(PARAMETERS);
        if (!tokens.accept("=") && !tokens.accept(":=")) {
            throw place.error("expected a definition such as P = a.0, or an operator before this");
        }
        if (name == Alphabet.SILENT) throw place.error("the silent action cannot be defined");
        Token earlier = processes.places.putIfAbsent(name, place);
        if (earlier != null) throw place.error(place.quoted() + " is already defined on line " + earlier.line());
        processes.bodies.put(name, new ProcessParser(tokens, file).process());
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
        if (tokens.peek().is("=")) throw node.error(PARAMETERS);
    }

    private void annotation() {
        Token key = tokens.word("the name of an annotation");
        List<Token> arguments = new ArrayList<>();
        do {
            arguments.add(tokens.word("an argument of @" + key.text()));
        } while (tokens.accept(","));
        if (key.is("preprocessing")) arguments.forEach(method -> preprocessing.add(Preprocessing.of(method)));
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
        if (processes.operator(term) == Processes.RENAME || processes.operator(term) == Processes.SEQUENCE) {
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
