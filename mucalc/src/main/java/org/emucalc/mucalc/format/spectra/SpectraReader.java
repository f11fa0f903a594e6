package org.emucalc.mucalc.format.spectra;

import static java.util.Objects.requireNonNull;
import static org.emucalc.mucalc.game.Constraint.Kind.GOAL;
import static org.emucalc.mucalc.game.Constraint.Kind.INITIAL;
import static org.emucalc.mucalc.game.Constraint.Kind.STEP;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.format.shared.Selection;
import org.emucalc.mucalc.format.spectra.Syntax.Constraint;
import org.emucalc.mucalc.format.spectra.Syntax.Kind;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.format.spectra.regex.Automaton;
import org.emucalc.mucalc.format.spectra.regex.Regex;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;

/** Reads a Spectra specification as a GR(1) game. Monitors, counters and patterns get variables of the system. */
public final class SpectraReader {
    private final Syntax.Specification specification;
    private final Selection selection;
    private final Limits limits;
    private final GameBuilder game = Game.builder();
    private final SymbolTable scope;
    private final Translator translator;
    private final Regexes regexes;
    private final Constraints constraints;
    private final Existentials existentials = new Existentials();
    private int instances;

    private SpectraReader(Source source, Selection selection, Limits limits) {
        this.selection = selection;
        this.limits = limits;
        scope = new SymbolTable(limits);
        specification = SpecificationParser.parse(source);
        translator = new Translator(specification, game, limits);
        regexes = new Regexes(specification, translator);
        constraints = new Constraints(specification, game, translator, limits);
    }

    public static Reading read(Source source, Selection selection, Limits limits) {
        return new SpectraReader(source, selection, limits).reading();
    }

    private Reading reading() {
        for (Syntax.Declaration declaration : specification.declarations.values()) {
            if (declaration instanceof Syntax.Var variable) {
                expose(variable.typed().name());
            }
        }
        specification.duties.forEach(this::duty);
        specification.existentials.forEach(this::existential);
        // A test asks nothing of the players, but it does read counters and monitors.
        specification.tests.forEach(test -> regexes.of(test, Map.of()));
        for (Syntax.Weight weight : specification.weights) {
            Term condition = translator.condition(weight.condition(), Map.of());
            weight.place().locating(() -> game.weight(Term.of(weight.amount()), condition));
        }
        observers();
        specification.symbols.keySet().forEach(symbol -> scope.adopt(symbol, Term.symbol(symbol)));
        game.objective(existentials.objective(constraints.finish(), game));
        Optional<String> weightless = specification.existentials.stream()
                .findFirst()
                .map(guarantee -> "the existential guarantee on line "
                        + guarantee.keyword().line() + " needs a game without weights");
        return new Reading(game.build(), scope, Set.of(), List.copyOf(specification.warnings), weightless);
    }

    /** Imposes the monitors and counters that are read, which may read more of them, and warns of the others. */
    private void observers() {
        for (int i = 0; i < translator.observers().size(); i++) {
            Syntax.Observer observer = translator.observers().get(i);
            expose(observer.typed().name());
            observer.constraints().forEach(constraint -> constraints.impose(Player.SYS, constraint, Map.of()));
            if (observer instanceof Syntax.Counter counter) {
                Counters.steps(counter, translator).forEach(step -> game.trans(Player.SYS, step));
            }
        }
        for (Syntax.Declaration declaration : specification.declarations.values()) {
            if (declaration instanceof Syntax.Observer observer
                    && !translator.observers().contains(observer)) {
                Token name = observer.typed().name();
                specification.warn(
                        name,
                        "nothing reads the " + (observer instanceof Syntax.Counter ? "counter " : "monitor ")
                                + name.quoted() + ", so it is dropped with all its constraints, as in Spectra");
            }
        }
    }

    private void existential(Syntax.Existential guarantee) {
        if (!selection.admits(Player.SYS, GOAL, guarantee.passage(), Map.of())) return;
        Token keyword = guarantee.keyword();
        if (!specification.weights.isEmpty()) {
            throw keyword.error(
                    "an existential guarantee (" + keyword.text() + ") needs a specification without weights");
        }
        if (keyword.is("GEF")) {
            Regex word = regexes.of(guarantee.operands().get(0), Map.of());
            if (!word.matchesEmptyWord()) {
                existentials.add(keyword.locating(() -> Automaton.ofPrefixes(word, limits)));
            }
            return;
        }
        List<Term> stops = guarantee.operands().stream()
                .map(stop -> translator.condition(stop, Map.of()))
                .toList();
        if (stops.stream().anyMatch(stop -> !stop.nextReads().isEmpty())) throw keyword.error("GE may not use next");
        existentials.add(stops);
    }

    private void duty(Syntax.Duty duty) {
        Checker.check(specification, duty);
        List<Map<String, Table>> cases = List.of(Map.of());
        for (Syntax.Typed parameter : duty.parameters()) {
            cases = cases.stream()
                    .flatMap(locals -> translator.each(parameter, locals).stream())
                    .toList();
        }
        for (Map<String, Table> locals : cases) {
            if (isSelected(duty, locals)) duty(duty.player(), duty.constraint(), locals);
        }
    }

    private boolean isSelected(Syntax.Duty duty, Map<String, Table> locals) {
        Map<String, Object> where = new LinkedHashMap<>();
        for (Syntax.Typed parameter : duty.parameters()) {
            Token name = parameter.name();
            Term value = requireNonNull(locals.get(name.text())).single(name);
            where.put(
                    name.text(),
                    value.constant()
                            .<Object>map(number -> number)
                            .orElseGet(() ->
                                    value.type().equals(Type.bool()) ? value.equals(Term.TRUE) : value.toString()));
        }
        var kind = switch (duty.constraint().kind()) {
            case INITIAL -> isPattern(duty.constraint().condition()) ? GOAL : INITIAL;
            case STEP, ALWAYS -> STEP;
            case JUSTICE, TRIGGER -> GOAL;
        };
        return selection.admits(duty.player(), kind, duty.passage(), where);
    }

    private void expose(Token name) {
        Table table = translator.global(name);
        scope.declare(
                name,
                table.lengths().isEmpty()
                        ? new SymbolTable.Value(table.single(name))
                        : new SymbolTable.Array(table.lengths(), table.terms()));
    }

    private void duty(Player player, Constraint constraint, Map<String, Table> locals) {
        Node node = constraint.condition();
        if (!isPattern(node)) {
            constraints.impose(player, constraint, locals);
        } else if (node.domain() != null) {
            for (Map<String, Table> inner : translator.each(node.domain(), locals)) {
                duty(player, new Constraint(Kind.INITIAL, node.operand(0), constraint.place()), inner);
            }
        } else {
            Syntax.Pattern pattern = (Syntax.Pattern)
                    requireNonNull(specification.declarations.get(node.token().text()));
            Map<String, Table> own = translator.arguments(node, pattern.parameters(), locals);
            String prefix = node.token().text() + "." + ++instances + ".";
            for (Syntax.Typed typed : pattern.variables()) {
                own.put(
                        typed.name().text(),
                        translator.declare(Player.SYS, prefix + typed.name().text(), typed));
            }
            for (Constraint part : pattern.constraints()) {
                // Within a pattern, Spectra reads alw as G.
                Kind kind = part.kind() == Kind.ALWAYS ? Kind.STEP : part.kind();
                constraints.impose(
                        kind == Kind.JUSTICE ? player : Player.SYS,
                        new Constraint(kind, part.condition(), constraint.place()),
                        own);
            }
        }
    }

    private boolean isPattern(Node node) {
        if (node.operator().equals("forall")) return isPattern(node.operand(0));
        return node.operator().equals("call")
                && specification.declarations.get(node.token().text()) instanceof Syntax.Pattern;
    }
}
