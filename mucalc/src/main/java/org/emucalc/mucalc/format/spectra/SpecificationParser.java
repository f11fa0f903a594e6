package org.emucalc.mucalc.format.spectra;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.emucalc.mucalc.format.spectra.Syntax.Constraint;
import org.emucalc.mucalc.format.spectra.Syntax.Kind;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.format.spectra.Syntax.Specification;
import org.emucalc.mucalc.format.spectra.Syntax.TypeName;
import org.emucalc.mucalc.format.spectra.Syntax.Typed;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.Lexicon;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Parses the declarations of a Spectra file and of those that it imports. */
final class SpecificationParser {
    private static final Lexicon LEXICON = new Lexicon(
            List.of(
                    "<->", "|=>", "->", "<=", ">=", "!=", ":=", "..", "(", ")", "[", "]", "{", "}", ",", ";", ":", ".",
                    "!", "&", "|", "=", "<", ">", "+", "-", "*", "/", "%", "?", "~", "@"),
            List.of("//", "--"),
            c -> c == '_');

    private static final Map<String, Kind> KINDS = Map.of(
            "ini",
            Kind.INITIAL,
            "initially",
            Kind.INITIAL,
            "G",
            Kind.STEP,
            "trans",
            Kind.STEP,
            "alw",
            Kind.ALWAYS,
            "always",
            Kind.ALWAYS,
            "GF",
            Kind.JUSTICE,
            "alwEv",
            Kind.JUSTICE,
            "alwaysEventually",
            Kind.JUSTICE);

    private static final Map<String, String> REFUSED = Map.of(
            "trig",
            "triggers",
            "regexp",
            "regular expressions",
            "regtest",
            "regular-expression tests",
            "GE",
            "existential guarantees",
            "GEF",
            "existential guarantees",
            "@",
            "annotations");

    private static final List<String> KEYWORDS = List.of(
            "env",
            "sys",
            "aux",
            "type",
            "define",
            "predicate",
            "pattern",
            "monitor",
            "counter",
            "weight",
            "asm",
            "gar");

    private final Source source;
    private final Specification specification;
    private final Set<Path> imported;
    private final Tokens tokens;
    private final NodeParser nodes;

    private SpecificationParser(Source source, Specification specification, Set<Path> imported) {
        this.source = source;
        this.specification = specification;
        this.imported = imported;
        tokens = LEXICON.tokens(source);
        nodes = new NodeParser(tokens, specification.symbols());
    }

    static Specification parse(Source source) {
        Specification specification =
                new Specification(new LinkedHashMap<>(), new LinkedHashSet<>(), new ArrayList<>(), new ArrayList<>());
        new SpecificationParser(source, specification, new HashSet<>()).file(false);
        return specification;
    }

    /** A file's own declarations come first, and hide those of its imports. */
    private void file(boolean isImport) {
        List<Token> imports = new ArrayList<>();
        while (tokens.accept("import")) {
            if (!tokens.peek().text().matches("(?s)[\"'].+")) throw tokens.expected("a file name in quotes");
            imports.add(tokens.next());
        }
        if (!tokens.accept("spec") && !tokens.accept("module")) throw tokens.expected("'spec NAME' or 'module NAME'");
        tokens.word("the name of the specification");
        while (!tokens.atEnd()) {
            refuseUnsupported();
            Token keyword = tokens.next();
            if (isImport && !Set.of("pattern", "predicate", "define", "type").contains(keyword.text())) {
                throw keyword.error("an imported file may hold only patterns, predicates, defines and types");
            }
            declaration(keyword, isImport);
        }
        imports.forEach(this::include);
    }

    private void include(Token quoted) {
        String name = quoted.text()
                .substring(1, quoted.text().length() - 1)
                .replace("\\\\", "/")
                .replace('\\', '/');
        try {
            Path file = Path.of(source.name().startsWith("<") ? "stdin" : source.name())
                    .resolveSibling(name)
                    .normalize();
            if (!Files.isRegularFile(file)) throw quoted.error("there is no file " + file);
            if (imported.add(file.toAbsolutePath())) {
                new SpecificationParser(Source.read(file), specification, imported).file(true);
            }
        } catch (InvalidPathException e) {
            throw quoted.error("this is not a file name that this system can open");
        }
    }

    private void declaration(Token keyword, boolean isImport) {
        BiConsumer<Token, Syntax.Declaration> declare = (name, declaration) -> declare(name, declaration, isImport);
        switch (keyword.text()) {
            case "env", "envvar", "input", "in" -> variable(Player.ENV);
            case "sys", "sysvar", "output", "out", "aux", "auxvar" -> variable(Player.SYS);
            case "type" -> {
                Token name = tokens.word("the name of a type");
                tokens.expect("=");
                declare.accept(name, new Syntax.Alias(nodes.type()));
                tokens.expect(";");
            }
            case "define" -> {
                do {
                    declare.accept(tokens.word("a name"), define());
                } while (tokens.peek(1).is(":=")
                        || (tokens.peek(1).is("[")
                                && !KEYWORDS.contains(tokens.peek().text())));
            }
            case "predicate" -> declare.accept(tokens.word("a name"), predicate());
            case "pattern" -> declare.accept(tokens.word("a name"), pattern());
            case "monitor" -> {
                Typed typed = nodes.typed();
                tokens.expect("{");
                declare.accept(typed.name(), new Syntax.Var(Player.SYS, typed, constraints()));
            }
            case "counter" -> counter();
            case "weight" -> weight();
            case "asm", "assumption" -> duty(Player.ENV);
            case "gar", "guarantee" -> duty(Player.SYS);
            default ->
                throw keyword.error("expected a declaration such as env, sys, asm or gar, but found " + keyword.quoted()
                        + Spelling.suggest(keyword.text(), KEYWORDS));
        }
    }

    private void declare(Token name, Syntax.Declaration declaration, boolean isImport) {
        // Types have names of their own, apart from those of values.
        String key = declaration instanceof Syntax.Alias ? "type " + name.text() : name.text();
        Syntax.Declaration earlier = specification.declarations().putIfAbsent(key, declaration);
        boolean repeats = earlier instanceof Syntax.Alias first
                && declaration instanceof Syntax.Alias second
                && spelling(first).equals(spelling(second));
        if (earlier != null && !isImport && !repeats) throw name.error(name.quoted() + " is already declared");
    }

    private static Object spelling(Syntax.Alias alias) {
        TypeName type = alias.type();
        return type.symbols().isEmpty() || !type.dimensions().isEmpty()
                ? type
                : type.symbols().stream().map(Token::text).toList();
    }

    private void variable(Player owner) {
        Typed typed = nodes.typed();
        tokens.expect(";");
        declare(typed.name(), new Syntax.Var(owner, typed, List.of()), false);
    }

    private Syntax.Define define() {
        List<Node> dimensions = nodes.indices();
        tokens.expect(":=");
        Syntax.Define define = new Syntax.Define(dimensions, values(dimensions.size()));
        tokens.expect(";");
        return define;
    }

    private List<Node> values(int dimensions) {
        if (dimensions == 0) return List.of(nodes.expression());
        tokens.descend();
        tokens.expect("{");
        List<Node> values = nodes.list(() -> values(dimensions - 1), "}").stream()
                .flatMap(List::stream)
                .toList();
        tokens.ascend(1);
        return values;
    }

    private Syntax.Predicate predicate() {
        tokens.expect("(");
        List<Token> parameters = nodes.list(() -> nodes.typed().name(), ")");
        boolean braced = tokens.accept("{");
        if (!braced) tokens.expect(":");
        Syntax.Predicate predicate = new Syntax.Predicate(parameters, nodes.expression());
        tokens.expect(braced ? "}" : ";");
        return predicate;
    }

    private Syntax.Pattern pattern() {
        List<Token> parameters = tokens.accept("(") ? nodes.list(() -> tokens.word("a parameter"), ")") : List.of();
        tokens.expect("{");
        List<Typed> variables = new ArrayList<>();
        while (tokens.accept("var")) {
            variables.add(nodes.typed());
            tokens.expect(";");
        }
        return new Syntax.Pattern(parameters, variables, constraints());
    }

    private void counter() {
        Token name = tokens.word("a name");
        Token head = new Token(Token.Kind.WORD, "Int", source, name.offset(), name.end());
        Typed typed = new Typed(new TypeName(head, nodes.range(), List.of(), List.of()), name);
        List<Constraint> initial = new ArrayList<>();
        Map<String, Node> clauses = new HashMap<>();
        for (tokens.expect("{"); !tokens.accept("}"); tokens.expect(";")) {
            Token first = tokens.peek();
            if (!tokens.peek(1).is(":")) {
                initial.add(new Constraint(Kind.INITIAL, nodes.expression(), first));
                continue;
            }
            if (!Set.of("inc", "dec", "reset", "overflow", "underflow").contains(first.text())) {
                throw tokens.expected("inc, dec, reset, overflow or underflow");
            }
            tokens.next();
            tokens.next();
            if (clauses.put(first.text(), nodes.expression()) != null) {
                throw first.error("this counter already has " + first.quoted());
            }
        }
        declare(name, new Syntax.Counter(typed, initial, clauses), false);
    }

    private void weight() {
        if (tokens.peek(1).is(":")) {
            tokens.word("a name");
            tokens.next();
        }
        boolean negative = tokens.accept("-");
        Token number = nodes.number("a whole number");
        BigInteger amount = new BigInteger(number.text());
        specification.weights().add(new Syntax.Weight(negative ? amount.negate() : amount, nodes.expression(), number));
        tokens.expect(";");
    }

    private void duty(Player player) {
        List<Typed> parameters = List.of();
        if (tokens.peek(1).is(":") || tokens.peek(1).is("{")) {
            tokens.word("a name");
            if (tokens.accept("{")) parameters = nodes.list(nodes::typed, "}");
            tokens.expect(":");
        }
        specification.duties().add(new Syntax.Duty(player, parameters, constraint()));
    }

    private List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>();
        while (!tokens.accept("}")) constraints.add(constraint());
        return constraints;
    }

    private Constraint constraint() {
        refuseUnsupported();
        Token place = tokens.peek();
        if (KINDS.containsKey(place.text())) tokens.next();
        Constraint constraint =
                new Constraint(KINDS.getOrDefault(place.text(), Kind.INITIAL), nodes.expression(), place);
        tokens.expect(";");
        return constraint;
    }

    private void refuseUnsupported() {
        String what = REFUSED.get(tokens.peek().text());
        if (what != null) throw NodeParser.unsupported(tokens.peek(), what);
    }
}
