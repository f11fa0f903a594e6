package org.emucalc.mucalc.format.tlsf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.format.shared.Selection;
import org.emucalc.mucalc.format.tlsf.Values.Enumerated;
import org.emucalc.mucalc.game.Constraint.Kind;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.game.TemporalObjective.Role;
import org.emucalc.mucalc.game.TemporalObjective.Statement;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.syntax.Lexicon;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Reads the sections of a TLSF file. Its game has the signals as variables, no constraints and a temporal objective. */
public final class TlsfReader {
    private static final Lexicon LEXICON = new Lexicon(
            List.of("(+) (*) (-) (\\) <-> -> <- <= >= == != /= && || .. ( ) [ ] { } , ; : = < > + - * / % ! ~ |"
                    .split(" ")),
            List.of("//"),
            c -> c == '_' || c == '@' || c == '\'',
            true);
    private static final List<String> SECTIONS = List.of(
            "INPUTS",
            "OUTPUTS",
            "INITIALLY",
            "PRESET",
            "REQUIRE",
            "ASSERT",
            "ASSUME",
            "GUARANTEE",
            "REQUIREMENTS",
            "INVARIANTS",
            "ASSUMPTIONS",
            "GUARANTEES");

    private final Tokens tokens;
    private final SyntaxParser parser;
    private final Interpreter interpreter;
    private final Map<String, BigInteger> overrides;
    private final Selection selection;
    private final SymbolTable scope;
    private final GameBuilder game = Game.builder();
    private final Map<String, TlsfSyntax> parameters = new LinkedHashMap<>();
    private final Map<String, Enumerated> enumerations = new HashMap<>();
    private final List<Statement> statements = new ArrayList<>();

    /** Formulas wait until all signals are declared. */
    private final List<Runnable> pending = new ArrayList<>();

    private boolean moore;
    private boolean strict;
    private int signals;

    private TlsfReader(Source source, Map<String, BigInteger> overrides, Selection selection, Limits limits) {
        this.selection = selection;
        this.overrides = overrides;
        tokens = LEXICON.tokens(source);
        parser = new SyntaxParser(tokens);
        interpreter = new Interpreter(limits);
        scope = new SymbolTable(limits);
    }

    /** Reads a file, with other values for those of its parameters that {@code overrides} names. */
    public static Reading read(Source source, Map<String, BigInteger> overrides, Selection selection, Limits limits) {
        return DeepStack.call(() -> new TlsfReader(source, overrides, selection, limits).read());
    }

    private Reading read() {
        info();
        if (tokens.accept("GLOBAL")) block(this::global);
        tokens.expect("MAIN");
        block(this::section);
        if (!tokens.atEnd()) throw tokens.expected("the end of the file");
        pending.forEach(Runnable::run);
        parameters.forEach((name, use) -> scope.adopt(name, Term.of(interpreter.number(use, new HashMap<>()))));
        return new Reading(game.objective(new TemporalObjective(statements)).build(), scope, parameters.keySet());
    }

    private void info() {
        Token info = tokens.expect("INFO");
        Set<String> given = new HashSet<>();
        block(() -> {
            Token key = oneOf(List.of("TITLE", "DESCRIPTION", "SEMANTICS", "TARGET", "TAGS"));
            if (!given.add(key.text())) throw key.error(key.quoted() + " is given twice");
            tokens.expect(":");
            switch (key.text()) {
                case "SEMANTICS" -> semantics(key);
                case "TARGET" -> oneOf(List.of("Mealy", "Moore"));
                case "TAGS" -> {
                    while (!tokens.peek().is("}") && !tokens.peek(1).is(":") && !tokens.atEnd()) tokens.next();
                }
                default -> {
                    if (!tokens.peek().isQuotation()) throw tokens.expected("a text in double quotes");
                    tokens.next();
                }
            }
        });
        if (!given.contains("SEMANTICS")) throw info.error("INFO needs SEMANTICS: Mealy or SEMANTICS: Moore");
    }

    private void semantics(Token key) {
        Set<String> words = new HashSet<>();
        do {
            if (tokens.peek().is("Finite")) {
                throw tokens.peek().error("emu's plays are infinite, so it does not read the semantics Finite");
            }
            words.add(oneOf(List.of("Mealy", "Moore", "Strict")).text());
        } while (tokens.accept(","));
        moore = words.contains("Moore");
        strict = words.contains("Strict");
        if (moore == words.contains("Mealy")) throw key.error("the semantics is either Mealy or Moore");
    }

    private void global() {
        boolean settable = oneOf(List.of("PARAMETERS", "DEFINITIONS")).is("PARAMETERS");
        items(() -> {
            if (!settable && tokens.accept("enum")) {
                enumeration();
            } else {
                definition(settable);
            }
        });
    }

    private void definition(boolean settable) {
        Token name = parser.name("a name");
        List<Token> arguments = List.of();
        if (!settable && tokens.accept("(") && !tokens.accept(")")) {
            arguments = tokens.commaSeparated(() -> parser.name("the name of an argument"));
            tokens.expect(")");
        }
        tokens.expect("=");
        List<TlsfSyntax> cases = new ArrayList<>();
        do {
            cases.add(parser.expression());
        } while (cases.get(cases.size() - 1).is(":")
                && !tokens.peek().is(";")
                && !tokens.peek().is("}"));
        BigInteger override = settable ? overrides.get(name.text()) : null;
        if (override != null && override.bitLength() >= Long.SIZE) {
            throw name.error("its value needs more than 64 bits");
        }
        interpreter.declare(
                name, override != null ? override.longValue() : new Interpreter.Definition(arguments, cases));
        if (settable) parameters.put(name.text(), new TlsfSyntax(TlsfSyntax.NAME, List.of(), name, name));
    }

    private void enumeration() {
        Token type = parser.name("the name of an enumeration");
        tokens.expect("=");
        List<String> all = new ArrayList<>();
        do {
            Token name = parser.name("the name of a value");
            tokens.expect(":");
            int from = all.size();
            do {
                all.add(pattern(all));
            } while (tokens.accept(","));
            interpreter.declare(name, new Enumerated(List.copyOf(all.subList(from, all.size()))));
        } while (tokens.peek().kind() == Token.Kind.WORD);
        if (enumerations.put(type.text(), new Enumerated(all)) != null) {
            throw type.error(type.quoted() + " is already declared");
        }
    }

    private String pattern(List<String> earlier) {
        Token first = tokens.peek();
        StringBuilder bits = new StringBuilder();
        while (tokens.peek().text().matches("[01*]+") && tokens.peek().offset() == first.offset() + bits.length()) {
            bits.append(tokens.next().text());
        }
        if (bits.isEmpty()) throw tokens.expected("a pattern of 0, 1 and *");
        if (!earlier.isEmpty() && bits.length() != earlier.get(0).length()) {
            throw first.error(
                    "the patterns of this enumeration have " + earlier.get(0).length() + " bits, not " + bits.length());
        }
        return bits.toString();
    }

    private void section() {
        String name = oneOf(SECTIONS).text();
        items(() -> {
            if (name.endsWith("PUTS")) {
                signal(name.equals("INPUTS") ? Player.ENV : Player.SYS);
            } else {
                TlsfSyntax item = parser.expression();
                pending.add(() -> conjuncts(name, item, new HashMap<>()));
            }
        });
    }

    private void signal(Player owner) {
        Token first = parser.name("the name of a signal");
        Enumerated type = enumerations.get(first.text());
        Token name = type == null ? first : parser.name("the name of a signal");
        if (type == null && !tokens.accept("[")) {
            Variable variable = new Variable(name.text(), Type.bool());
            interpreter.declare(name, read(variable, owner));
            scope.adopt(name.text(), game.declare(owner, variable));
            return;
        }
        long width = type != null ? type.width() : interpreter.number(parser.expression(), new HashMap<>());
        if (type == null) tokens.expect("]");
        if (width < 0 || width > ModelParser.MAX_VARIABLES - signals) {
            throw name.error(
                    "a bus cannot have " + width + " signals; a file has at most " + ModelParser.MAX_VARIABLES);
        }
        signals += (int) width;
        List<Variable> bus = LongStream.range(0, width)
                .mapToObj(i -> new Variable(name.text() + "[" + i + "]", Type.bool()))
                .toList();
        List<Ltl> bits = bus.stream().map(variable -> read(variable, owner)).toList();
        interpreter.declare(name, new Values.Bus(bits));
        bus.forEach(variable -> game.declare(owner, variable));
        scope.declare(name, new SymbolTable.Array(List.of(bus.size()), bus));
        if (type != null) {
            add(
                    owner == Player.ENV ? "REQUIRE" : "ASSERT",
                    Values.matches(bits, type),
                    first.text() + " " + name.text(),
                    first);
        }
    }

    /** Under Moore's semantics a round's inputs arrive with the next state, after the system has set that round's outputs. */
    private Ltl read(Variable variable, Player owner) {
        return Ltl.holds(moore && owner == Player.ENV ? variable.next() : variable);
    }

    private void conjuncts(String section, TlsfSyntax item, Map<String, Object> names) {
        if (item.is("&&")) {
            item.operands().forEach(part -> conjuncts(section, part, names));
        } else if (item.is("&&[")) {
            interpreter.turns(item, names).forEach(turn -> conjuncts(section, item.body(), turn));
        } else if (selection.admits(role(section).player(), kind(section), item.passage(), indices(names))) {
            add(section, interpreter.formula(item, names), item.passage().text(), item.first());
        }
    }

    private void add(String section, Ltl formula, String text, Token place) {
        statements.add(new Statement(
                role(section), isInvariant(section) && !strict ? formula.always() : formula, text, place.line()));
    }

    /** A range may also run over signals or sets, which have no value to show. */
    private static Map<String, Object> indices(Map<String, Object> names) {
        Map<String, Object> indices = new LinkedHashMap<>();
        names.forEach((name, value) -> {
            if (value instanceof Long number) indices.put(name, BigInteger.valueOf(number));
        });
        return indices;
    }

    private static boolean isInvariant(String section) {
        return section.equals("ASSERT") || section.equals("INVARIANTS");
    }

    private Kind kind(String section) {
        return switch (role(section)) {
            case INITIALLY, PRESET -> Kind.INITIAL;
            case REQUIRE -> Kind.STEP;
            default -> isInvariant(section) ? Kind.STEP : Kind.GOAL;
        };
    }

    private Role role(String section) {
        return switch (section) {
            case "INITIALLY" -> Role.INITIALLY;
            case "PRESET" -> Role.PRESET;
            case "REQUIRE", "REQUIREMENTS" -> Role.REQUIRE;
            case "ASSUME", "ASSUMPTIONS" -> Role.ASSUME;
            default -> isInvariant(section) && strict ? Role.STRICT_ASSERT : Role.GUARANTEE;
        };
    }

    private Token oneOf(List<String> words) {
        if (words.contains(tokens.peek().text())) return tokens.next();
        throw tokens.expected("one of " + String.join(", ", words));
    }

    /** Items in braces, with semicolons between them. */
    private void items(Runnable item) {
        block(() -> {
            if (tokens.accept(";")) return;
            item.run();
            if (!tokens.peek().is("}")) tokens.expect(";");
        });
    }

    private void block(Runnable part) {
        Token brace = tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.atEnd()) throw brace.error("this '{' is never closed");
            part.run();
        }
    }
}
