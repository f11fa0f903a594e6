package org.emucalc.mucalc.format.spectra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.format.spectra.Syntax.Constraint;
import org.emucalc.mucalc.format.spectra.Syntax.Kind;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.format.spectra.Table.Mention;
import org.emucalc.mucalc.format.spectra.regex.Automaton;
import org.emucalc.mucalc.format.spectra.regex.Regex;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Turns each constraint into initial conditions, rules for moves and goals of a GR(1) game. */
final class Constraints {
    private final Syntax.Specification specification;
    private final GameBuilder game;
    private final Translator translator;
    private final Regexes regexes;
    private final Limits limits;
    private final List<Term> assumptions = new ArrayList<>();
    private final List<Term> guarantees = new ArrayList<>();
    private final EarlyReads earlyInitial = new EarlyReads(false);
    private final EarlyReads earlySteps = new EarlyReads(true);
    private final Map<Term, Term> openValues = new HashMap<>();
    private int triggers;

    Constraints(Syntax.Specification specification, GameBuilder game, Translator translator, Limits limits) {
        this.specification = specification;
        this.game = game;
        this.translator = translator;
        this.limits = limits;
        regexes = new Regexes(specification, translator);
    }

    void impose(Player player, Constraint constraint, Map<String, Table> locals) {
        Node node = constraint.condition();
        Kind kind = constraint.kind();
        Token place = constraint.place();
        if (kind == Kind.TRIGGER) {
            trigger(player, regexes.of(node.operand(0), locals), regexes.of(node.operand(1), locals), place);
        } else if (node.operator().equals("regexp") && (kind == Kind.STEP || kind == Kind.JUSTICE)) {
            Regex wait = kind == Kind.JUSTICE ? Regex.anything() : Regex.emptyWord();
            trigger(
                    player,
                    Regex.emptyWord(),
                    Regex.sequence(List.of(wait, regexes.of(node.operand(0), locals))),
                    place);
        } else {
            condition(player, kind, translator.conditionTable(node, locals), place);
        }
    }

    /** Ends the list of constraints. */
    Objective.Gr1 finish() {
        earlyInitial.projected(limits).forEach(assumption -> game.init(Player.ENV, assumption));
        earlySteps.projected(limits).forEach(assumption -> game.trans(Player.ENV, assumption));
        return new Objective.Gr1(assumptions, guarantees);
    }

    private void condition(Player player, Kind kind, Table table, Token place) {
        Term term = table.single(place);
        boolean staysStep = table.mentions().contains(Mention.NEXT)
                || (player == Player.ENV && table.mentions().contains(Mention.SYSTEM));
        if (kind == Kind.JUSTICE) {
            goals(player).add(term);
        } else if (kind == Kind.INITIAL) {
            initially(player, withOpenValues(term, place), place);
        } else if (kind == Kind.STEP || staysStep) {
            step(player, term, place);
        } else {
            game.init(player, term).trans(player, term.next());
        }
    }

    /** Spectra leaves a next value in an initial condition open, and the system has to win whatever it is. */
    private Term withOpenValues(Term initial, Token place) {
        if (initial.nextReads().isEmpty()) return initial;
        specification.warn(
                place,
                "an initial condition has no next step, so the environment picks any value for next("
                        + initial.nextReads().get(0) + "); is G missing?");
        for (Variable variable : initial.nextReads()) {
            openValues.computeIfAbsent(
                    variable.next(), unused -> game.env("next(" + variable.name() + ")", variable.type()));
        }
        return Instantiation.apply(initial, openValues);
    }

    private void initially(Player player, Term term, Token place) {
        List<Variable> early = early(player, term.currentReads(), place);
        if (early.isEmpty()) game.init(player, term);
        else earlyInitial.add(term, early);
    }

    private void step(Player player, Term term, Token place) {
        List<Variable> early = early(player, term.nextReads(), place);
        if (early.isEmpty()) game.trans(player, term);
        else earlySteps.add(term, early);
    }

    /** Those of the variables now being chosen that a player cannot yet see. */
    private List<Variable> early(Player player, List<Variable> chosen, Token place) {
        List<Variable> early = chosen.stream()
                .filter(variable -> player == Player.ENV && game.owner(variable) == Player.SYS)
                .toList();
        if (!early.isEmpty()) {
            specification.warn(
                    place,
                    "this assumption reads " + early.get(0) + " before the system has chosen it, so it allows"
                            + " whatever some value of " + early.get(0) + " would allow");
        }
        return early;
    }

    /** The system runs the trigger's automaton, one step behind, and its owner must let it accept again and again. */
    private void trigger(Player player, Regex cause, Regex effect, Token place) {
        if (effect.matchesEmptyWord()) {
            specification.warn(place, "this asks nothing, because the empty word matches what it asks for");
            return;
        }
        Automaton automaton = place.locating(() -> Automaton.ofTrigger(cause, effect, limits));
        Variable state = game.sys("trig." + ++triggers, Type.range(0, automaton.size() - 1));
        game.init(Player.SYS, state.is(0)).trans(Player.SYS, state.next().is(automaton.successor(state)));
        goals(player).add(automaton.accepts(state));
    }

    private List<Term> goals(Player player) {
        return player == Player.ENV ? assumptions : guarantees;
    }
}
