package org.emucalc.mucalc.format.spectra;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.emucalc.mucalc.format.shared.Passage;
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
                    "!", "&", "|", "=", "<", ">", "+", "-", "*", "/", "%", "?", "~", "@", "^"),
            List.of("//", "--"),
            c -> c == '_',
            false);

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
            "regexp",
            "regtest",
            "asm",
            "gar");

    /** The declarations that an imported file lends. */
    private static final Set<String> LENT = Set.of("pattern", "predicate", "define", "type", "regexp");

    private final Source source;
    private final Specification specification;
    private final Set<Path> imported;
    private final Tokens tokens;
    private final NodeParser nodes;

    private SpecificationParser(Source source, Specification specification, Set<Path> imported) {
        this(source, unescaped(LEXICON.tokens(source)), specification, imported);
    }

    private SpecificationParser(Source source, Tokens tokens, Specification specification, Set<Path> imported) {
        this.source = source;
        this.specification = specification;
        this.imported = imported;
        this.tokens = tokens;
        nodes = new NodeParser(tokens, specification::addSymbol);
    }

    static Specification parse(Source source) {
        Specification specification = new Specification();
        new SpecificationParser(source, specification, new HashSet<>()).file(false);
        return specification;
    }

    /** A caret lets a keyword be a name. It stays in the name, so that {@code ^G} is never taken for {@code G}. */
    private static Tokens unescaped(Tokens raw) {
        List<Token> tokens = new ArrayList<>();
        while (!raw.atEnd()) {
            Token token = raw.next();
            if (token.is("^")
                    && raw.peek().kind() == Token.Kind.WORD
                    && raw.peek().offset() == token.end()) {
                Token word = raw.next();
                token = new Token(Token.Kind.WORD, "^" + word.text(), word.source(), token.offset(), word.end());
            }
            tokens.add(token);
        }
        tokens.add(raw.peek());
        return new Tokens(tokens);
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
            Token keyword = tokens.next();
            if (isImport && !LENT.contains(keyword.text())) {
                specification.warn(
                        keyword,
                        "an import brings only patterns, predicates, defines, types and regular expressions, so this is left out");
                skipDeclaration(keyword);
            } else {
                declaration(keyword, isImport);
            }
        }
        imports.forEach(this::include);
    }

    private void skipDeclaration(Token keyword) {
        new SpecificationParser(source, tokens, new Specification(), imported).declaration(keyword, false);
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
            if (!Files.isRegularFile(file)) {
                specification.missingImports.add(file.toString());
                specification.warn(quoted, "there is no file " + file + ", so nothing is imported from it");
            } else if (imported.add(file.toAbsolutePath())) {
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
                declare.accept(typed.name(), new Syntax.Monitor(typed, constraints()));
            }
            case "regexp" -> {
                do {
                    declare.accept(tokens.word("a name"), regexp());
                } while (tokens.peek(1).is(":="));
            }
            case "regtest" -> {
                skipLabel();
                specification.tests.add(nodes.regex());
                tokens.expect(";");
            }
            case "counter" -> counter();
            case "weight" -> weight();
            case "asm", "assumption" -> duty(keyword, Player.ENV);
            case "gar", "guarantee" -> duty(keyword, Player.SYS);
            default ->
                throw keyword.error("expected a declaration such as env, sys, asm or gar, but found " + keyword.quoted()
                        + Spelling.suggest(keyword.text(), KEYWORDS));
        }
    }

    private void declare(Token name, Syntax.Declaration declaration, boolean isImport) {
        // Types have names of their own, apart from those of values.
        String key = declaration instanceof Syntax.Alias ? "type " + name.text() : name.text();
        Syntax.Declaration earlier = specification.declarations.putIfAbsent(key, declaration);
        if (earlier == null || isImport) return;
        if (!(earlier instanceof Syntax.Alias first && declaration instanceof Syntax.Alias second)) {
            throw name.error(name.quoted() + " is already declared");
        }
        if (!spelling(first).equals(spelling(second))) {
            specification.warn(name, "the type " + name.quoted() + " is already declared, and the first one counts");
        }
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
        declare(typed.name(), new Syntax.Var(owner, typed), false);
    }

    private Syntax.Define define() {
        List<Node> dimensions = nodes.indices();
        tokens.expect(":=");
        Syntax.Define define = new Syntax.Define(dimensions, values(dimensions.size()));
        tokens.expect(";");
        return define;
    }

    private Syntax.Regexp regexp() {
        tokens.expect(":=");
        Node body = nodes.regex();
        if (body.operator().equals("name")) {
            throw body.token()
                    .error("expected a regular expression, such as ["
                            + body.token().text() + "]");
        }
        tokens.expect(";");
        return new Syntax.Regexp(body);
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
        Set<String> repeated = new HashSet<>();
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
            if (clauses.put(first.text(), nodes.expression()) == null) continue;
            String problem = "this counter already has " + first.quoted();
            if (!first.is("reset") && !first.is("underflow")) throw first.error(problem);
            specification.warn(first, problem + ", and as in Spectra neither counts");
            repeated.add(first.text());
        }
        clauses.keySet().removeAll(repeated);
        declare(name, new Syntax.Counter(typed, initial, clauses), false);
    }

    private void skipLabel() {
        if (!tokens.peek(1).is(":")) return;
        tokens.word("a name");
        tokens.next();
    }

    private void weight() {
        skipLabel();
        boolean negative = tokens.accept("-");
        Token number = nodes.number("a whole number");
        BigInteger amount = new BigInteger(number.text());
        specification.weights.add(new Syntax.Weight(negative ? amount.negate() : amount, nodes.expression(), number));
        tokens.expect(";");
    }

    private void duty(Token first, Player player) {
        Optional<String> name = Optional.empty();
        List<Typed> parameters = List.of();
        if (tokens.peek(1).is(":") || tokens.peek(1).is("{")) {
            name = Optional.of(tokens.word("a name").text());
            if (tokens.accept("{")) parameters = nodes.list(nodes::typed, "}");
            tokens.expect(":");
        }
        Token keyword = tokens.peek();
        if (keyword.is("GE") || keyword.is("GEF")) {
            if (player == Player.ENV || !parameters.isEmpty()) {
                throw keyword.error("only a guarantee without parameters can be existential");
            }
            existential(first, name, tokens.next());
        } else {
            Constraint constraint = keyword.is("trig") ? trigger() : constraint();
            specification.duties.add(
                    new Syntax.Duty(player, parameters, constraint, new Passage(first, tokens.peek(-1), name)));
        }
    }

    private void existential(Token first, Optional<String> name, Token keyword) {
        List<Node> operands = nodes.list(keyword.is("GE") ? nodes::expression : nodes::regex, ";");
        if (keyword.is("GEF") && operands.size() > 1) throw keyword.error("GEF takes one regular expression");
        specification.existentials.add(
                new Syntax.Existential(keyword, operands, new Passage(first, tokens.peek(-1), name)));
    }

    private Constraint trigger() {
        Token place = tokens.next();
        Node cause = nodes.regex();
        Node sides = new Node("|=>", tokens.expect("|=>"), List.of(cause, nodes.regex()));
        tokens.expect(";");
        return new Constraint(Kind.TRIGGER, sides, place);
    }

    private List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>();
        while (!tokens.accept("}")) constraints.add(constraint());
        return constraints;
    }

    private Constraint constraint() {
        Token place = tokens.peek();
        if (KINDS.containsKey(place.text())) tokens.next();
        Constraint constraint =
                new Constraint(KINDS.getOrDefault(place.text(), Kind.INITIAL), nodes.expression(), place);
        tokens.expect(";");
        return constraint;
    }
}
