package org.emucalc.mucalc.format.spectra;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.format.spectra.Syntax.Constraint;
import org.emucalc.mucalc.format.spectra.Syntax.Kind;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Scope;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** Reads a Spectra specification as a GR(1) game. Monitors, counters and patterns get variables of the system. */
public final class SpectraReader {
    private final Syntax.Specification specification;
    private final GameBuilder game = Game.builder();
    private final Translator translator;
    private final List<Term> assumptions = new ArrayList<>();
    private final List<Term> guarantees = new ArrayList<>();
    private int instances;

    private SpectraReader(Source source, Limits limits) {
        specification = SpecificationParser.parse(source);
        translator = new Translator(specification, game, limits);
    }

    /** Reads a game, and declares its variables and symbols in {@code scope}. */
    public static Game read(Source source, Scope scope, Limits limits) {
        return new SpectraReader(source, limits).game(scope);
    }

    private Game game(Scope scope) {
        for (Syntax.Declaration declaration : specification.declarations().values()) {
            if (declaration instanceof Syntax.Var variable) {
                expose(variable.typed().name(), scope);
            }
            if (declaration instanceof Syntax.Counter counter) {
                expose(counter.typed().name(), scope);
            }
        }
        specification.symbols().forEach(symbol -> scope.adopt(symbol, Term.symbol(symbol)));
        for (Syntax.Declaration declaration : specification.declarations().values()) {
            if (declaration instanceof Syntax.Var monitor) {
                monitor.constraints().forEach(each -> impose(Player.SYS, each, Map.of()));
            }
            if (declaration instanceof Syntax.Counter counter) count(counter);
        }
        for (Syntax.Duty duty : specification.duties()) {
            List<Map<String, Table>> cases = List.of(Map.of());
            for (Syntax.Typed parameter : duty.parameters()) {
                cases = cases.stream()
                        .flatMap(locals -> translator.each(parameter, locals).stream())
                        .toList();
            }
            cases.forEach(locals -> duty(duty.player(), duty.constraint(), locals));
        }
        for (Syntax.Weight weight : specification.weights()) {
            Translator.at(
                    weight.place(),
                    () -> game.weight(Term.of(weight.amount()), translator.condition(weight.condition(), Map.of())));
        }
        return game.objective(new Objective.Gr1(assumptions, guarantees)).build();
    }

    private void expose(Token name, Scope scope) {
        Table table = translator.global(name);
        scope.declare(
                name,
                table.lengths().isEmpty()
                        ? new Scope.Value(table.single(name))
                        : new Scope.Array(
                                table.lengths(),
                                table.terms().stream().map(Variable.class::cast).toList()));
    }

    private void duty(Player player, Constraint constraint, Map<String, Table> locals) {
        Node node = constraint.condition();
        if (!isPattern(node)) {
            impose(player, constraint, locals);
        } else if (node.domain() != null) {
            for (Map<String, Table> inner : translator.each(node.domain(), locals)) {
                duty(player, new Constraint(Kind.INITIAL, node.operand(0), constraint.place()), inner);
            }
        } else {
            Syntax.Pattern pattern = (Syntax.Pattern)
                    requireNonNull(specification.declarations().get(node.token().text()));
            Map<String, Table> own = translator.arguments(node, pattern.parameters(), locals);
            String prefix = node.token().text() + "." + ++instances + ".";
            for (Syntax.Typed typed : pattern.variables()) {
                own.put(
                        typed.name().text(),
                        translator.declare(Player.SYS, prefix + typed.name().text(), typed));
            }
            for (Constraint part : pattern.constraints()) {
                impose(
                        part.kind() == Kind.JUSTICE ? player : Player.SYS,
                        new Constraint(part.kind(), part.condition(), constraint.place()),
                        own);
            }
        }
    }

    private boolean isPattern(Node node) {
        if (node.operator().equals("forall")) return isPattern(node.operand(0));
        return node.operator().equals("call")
                && specification.declarations().get(node.token().text()) instanceof Syntax.Pattern;
    }

    private void impose(Player player, Constraint constraint, Map<String, Table> locals) {
        Term term = translator.condition(constraint.condition(), locals);
        boolean onSteps = !term.nextReads().isEmpty();
        if (constraint.kind() == Kind.JUSTICE && onSteps) {
            throw constraint.place().error("GF may not use next");
        }
        boolean hidden = player == Player.ENV
                && term.currentReads().stream().anyMatch(variable -> game.owner(variable) == Player.SYS);
        if (hidden && constraint.kind() == Kind.INITIAL) {
            Variable early = term.currentReads().stream()
                    .filter(variable -> game.owner(variable) == Player.SYS)
                    .findFirst()
                    .orElseThrow();
            throw constraint
                    .place()
                    .error("an initial assumption may read only the environment's variables, but this one depends on "
                            + early);
        }
        Translator.at(constraint.place(), () -> switch (constraint.kind()) {
            case INITIAL -> game.init(player, term);
            case STEP -> game.trans(player, term);
            case ALWAYS ->
                onSteps || hidden
                        ? game.trans(player, term)
                        : game.init(player, term).trans(player, term.next());
            case JUSTICE -> (player == Player.ENV ? assumptions : guarantees).add(term);
        });
    }

    private void count(Syntax.Counter counter) {
        counter.constraints().forEach(initial -> impose(Player.SYS, initial, Map.of()));
        Token name = counter.typed().name();
        Term now = translator.global(name).single(name);
        Term low = Term.of(now.range().low());
        Term high = Term.of(now.range().high());
        Map<String, Term> effects = new LinkedHashMap<>();
        effects.put("inc", step(now, 1, high, low, counter.clauses().get("overflow")));
        effects.put("dec", step(now, -1, low, high, counter.clauses().get("underflow")));
        effects.put("reset", now.next().is(low));
        List<Term> triggers = new ArrayList<>();
        effects.forEach((clause, effect) -> {
            Node condition = counter.clauses().get(clause);
            if (condition == null) return;
            triggers.add(translator.condition(condition, Map.of()));
            game.trans(Player.SYS, triggers.get(triggers.size() - 1).implies(effect));
        });
        game.trans(Player.SYS, Term.any(triggers).or(now.next().is(now)));
    }

    /** One step of a counter. Past {@code end} it has no value, stays, or wraps round to {@code other}. */
    private static Term step(Term now, int change, Term end, Term other, @Nullable Node method) {
        Term stepped = now.plus(Term.of(change));
        if (method == null || method.token().is("false")) return now.next().is(stepped);
        if (!method.token().is("keep") && !method.token().is("modulo")) {
            throw method.token().error("expected keep, modulo or false");
        }
        return now.next().is(now.is(end).ifElse(method.token().is("keep") ? end : other, stepped));
    }
}
