package org.emucalc.mucalc.format.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.emucalc.mucalc.format.shared.Passage;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.format.shared.Selection;
import org.emucalc.mucalc.format.shared.Visibility;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Constraint.Kind;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.game.TemporalObjective.Role;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.Elaborator;
import org.emucalc.symbolic.syntax.Expr;
import org.emucalc.symbolic.syntax.ExpressionParser;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.ModelParser.Statement;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a {@code .game} file. */
public final class GameReader {
    private final Source source;
    private final Selection selection;
    private final Limits limits;
    private final ModelParser parser;
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final GameBuilder game = Game.builder();
    private final List<String> energies = new ArrayList<>();
    private final List<Term> assumptions = new ArrayList<>();
    private final List<Term> guarantees = new ArrayList<>();
    private final List<TemporalObjective.Statement> statements = new ArrayList<>();
    private final LtlReader formulas = new LtlReader();
    private @Nullable Token temporal;
    private @Nullable Token objective;
    private @Nullable Token live;
    private @Nullable Token bound;
    private @Nullable Token unnamedWeight;

    public GameReader(Source source, Map<String, BigInteger> constants, Selection selection, Limits limits) {
        this.selection = selection;
        this.source = source;
        this.limits = limits;
        parser = new ModelParser(source, constants, limits);
        tokens = parser.tokens();
        expressions = parser.expressions();
        parser.keyword("env", keyword -> playerStatement(keyword, Player.ENV));
        parser.keyword("sys", keyword -> playerStatement(keyword, Player.SYS));
        parser.keyword("weight", this::weight);
        parser.keyword("bound", this::bound);
        parser.keyword("objective", this::objective);
        parser.keyword("energy", keyword -> energy());
        parser.keyword("cap", keyword -> cap());
        parser.keyword("assume", keyword -> temporal(keyword, Role.ASSUME));
        parser.keyword("guarantee", keyword -> temporal(keyword, Role.GUARANTEE));
    }

    public Reading read() {
        if (tokens.atEnd()) {
            throw new InputException(source.name(), "there is no game here: the input has no statement");
        }
        SymbolTable scope = parser.read();
        if (objective != null && live != null) {
            throw objective.error("a game has either an objective or live lines, and line " + live.line() + " is one");
        }
        if (objective != null && temporal != null) {
            throw objective.error("a game has either an objective or assume and guarantee lines, and line "
                    + temporal.line() + " is one");
        }
        if (unnamedWeight != null && energies.size() > 1) {
            throw WeightLine.unnamed(unnamedWeight, energies);
        }
        if (live != null) game.objective(new Objective.Gr1(assumptions, guarantees));
        if (temporal != null) game.objective(new TemporalObjective(statements));
        return new Reading(game.build(), scope, parser.constants());
    }

    private Statement playerStatement(Token keyword, Player player) {
        Token kind = tokens.peek();
        boolean declares = Set.of(":", ",", "[").contains(tokens.peek(1).text());
        List<String> kinds = List.of("init", "trans", "live");
        if (declares || !kinds.contains(kind.text())) {
            String hint = Spelling.suggest(kind.text(), kinds);
            if (!declares && !hint.isEmpty()) throw kind.error("expected init, trans, live or a declaration" + hint);
            ModelParser.Declaration declaration = parser.declaration();
            return scope -> declaration.declare(scope).forEach(variable -> game.declare(player, variable));
        }
        tokens.next();
        Expr expr = expressions.expression();
        Passage passage = new Passage(keyword, tokens.peek());
        String text = passage.text();
        Statement statement = switch (kind.text()) {
            case "init" ->
                scope -> game.init(player, new Elaborator(scope, Visibility.initial(game, player)).bool(expr));
            case "trans" ->
                scope -> game.trans(player, new Elaborator(scope, Visibility.transition(game, player)).bool(expr));
            default ->
                scope -> {
                    live = kind;
                    Term goal = new Elaborator(scope, Access.ANY).bool(expr);
                    (player == Player.ENV ? assumptions : guarantees).add(goal);
                    statements.add(new TemporalObjective.Statement(
                            player == Player.ENV ? Role.ASSUME : Role.GUARANTEE,
                            Ltl.holds(goal).eventually().always(),
                            text,
                            keyword.line()));
                };
        };
        return constraint(
                passage, player, kind.is("init") ? Kind.INITIAL : kind.is("trans") ? Kind.STEP : Kind.GOAL, statement);
    }

    /** A statement that runs only in the turns where it is selected. */
    private Statement constraint(Passage passage, Player player, Kind kind, Statement statement) {
        return scope -> {
            if (selection.admits(player, kind, passage, parser.turn())) statement.run(scope);
        };
    }

    private Statement temporal(Token keyword, Role role) {
        Expr expr = expressions.expression();
        Passage passage = new Passage(keyword, tokens.peek());
        String text = passage.text();
        return constraint(passage, role.player(), Kind.GOAL, scope -> {
            temporal = keyword;
            statements.add(new TemporalObjective.Statement(role, formulas.read(expr, scope), text, keyword.line()));
        });
    }

    private Statement weight(Token keyword) {
        WeightLine line = WeightLine.parse(tokens);
        return scope -> {
            if (line.energy() == null) unnamedWeight = keyword;
            Game.Weight weight = line.weight(scope, energies);
            line.amount().start().locating(() -> game.weight(weight.energy(), weight.amount(), weight.condition()));
        };
    }

    private Statement cap() {
        Token capped = tokens.word("the name of an energy");
        tokens.expect("by");
        List<Token> others = tokens.commaSeparated(() -> tokens.word("the name of an energy"));
        Function<SymbolTable, Term> condition = condition();
        return scope -> others.forEach(by -> game.cap(energy(capped), energy(by), condition.apply(scope)));
    }

    private Function<SymbolTable, Term> condition() {
        if (!tokens.accept("if")) return scope -> Term.TRUE;
        Expr condition = expressions.expression();
        return scope -> new Elaborator(scope, Access.ANY).bool(condition);
    }

    private Statement energy() {
        Token name = tokens.word("the name of an energy");
        Function<SymbolTable, Bound> capacity = tokens.accept("bound") ? capacity() : scope -> Bound.INFINITE;
        return scope -> {
            name.locating(() -> game.energy(name.text(), capacity.apply(scope)));
            energies.add(name.text());
        };
    }

    private int energy(Token name) {
        return WeightLine.index(name, energies);
    }

    private Statement bound(Token keyword) {
        Function<SymbolTable, Bound> capacity = capacity();
        return scope -> {
            if (bound != null) throw keyword.error("the bound is already set on line " + bound.line());
            bound = keyword;
            keyword.locating(() -> game.bound(capacity.apply(scope)));
        };
    }

    private Function<SymbolTable, Bound> capacity() {
        if (tokens.accept("inf")) return scope -> Bound.INFINITE;
        Expr expr = expressions.expression();
        return scope -> {
            BigInteger value = Elaborator.constant(expr, scope);
            if (value.signum() < 0 || value.compareTo(BigInteger.valueOf(Bound.MAX)) > 0) {
                throw expr.error("a bound is inf or lies in 0..10^18, but this is " + value);
            }
            return Bound.of(value.longValue());
        };
    }

    private Statement objective(Token keyword) {
        Function<SymbolTable, Objective> read = ObjectiveReader.parse(tokens, expressions, limits);
        return constraint(new Passage(keyword, tokens.peek()), Player.SYS, Kind.GOAL, scope -> {
            if (objective != null) throw keyword.error("the objective is already set on line " + objective.line());
            objective = keyword;
            game.objective(read.apply(scope));
        });
    }
}
