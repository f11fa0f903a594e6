package org.emucalc.mucalc.explain;

import static org.emucalc.mucalc.game.Formula.holds;
import static org.emucalc.mucalc.game.Formula.mu;
import static org.emucalc.mucalc.game.Formula.sys;
import static org.emucalc.mucalc.game.Formula.variable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Ltl;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.game.TemporalObjective;
import org.emucalc.mucalc.game.TemporalObjective.Role;
import org.emucalc.mucalc.game.TemporalObjective.Statement;
import org.emucalc.mucalc.solve.Plays;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.mucalc.solve.Solver;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** Whether the system can win by the environment's failure: the game is solved with a goal that cannot be met. */
final class WellSeparation {
    private final Game game;
    private final Set<Variable> inputs;
    private final Map<Ltl, Term> ifTrue = new HashMap<>();
    private final Map<Ltl, Term> ifFalse = new HashMap<>();

    private WellSeparation(Game game) {
        this.game = game;
        inputs = Set.copyOf(game.side(Player.ENV).variables());
    }

    static boolean isPossible(Game game, Solver solver) {
        WellSeparation cheating = new WellSeparation(game);
        if (game.side(Player.ENV).transitions().isEmpty() && !cheating.hasAssumptions()) return false;
        Plays plays = solver.plays(game.withObjective(cheating.hopeless()));
        if (plays.verdict().vacuity().orElse(null) == Solution.Vacuity.NO_START) return false;
        return plays.verdict().realizable().orElseThrow() || plays.winsFromSomeStart(DeepStack.call(cheating::start));
    }

    private boolean hasAssumptions() {
        return game.objective() instanceof Objective.Gr1 gr1
                ? !gr1.assumptions().isEmpty()
                : !assumptions().isEmpty();
    }

    private List<Ltl> assumptions() {
        return game.objective() instanceof TemporalObjective temporal
                ? temporal.statements().stream()
                        .filter(statement -> statement.role().player() == Player.ENV)
                        .map(temporal::claim)
                        .toList()
                : List.of();
    }

    private Objective hopeless() {
        Objective objective = game.objective();
        if (objective instanceof Objective.Gr1 gr1) return new Objective.Gr1(gr1.assumptions(), List.of(Term.FALSE));
        if (objective instanceof TemporalObjective temporal) {
            List<Statement> statements = new ArrayList<>(temporal.statements());
            statements.removeIf(statement -> statement.role() == Role.GUARANTEE);
            statements.add(new Statement(Role.GUARANTEE, Ltl.FALSE, "false", 0));
            return new TemporalObjective(statements);
        }
        Term goesOn = Term.TRUE;
        if (objective instanceof Objective.Safe safe) goesOn = safe.invariant();
        if (objective instanceof Objective.Reach reach) goesOn = reach.target().not();
        return new Objective.Free(mu("X", holds(goesOn).and(sys(variable("X")))));
    }

    /** An input that breaks an assumption all by itself is no more initial than one that init bars. */
    private Term start() {
        return Term.all(assumptions().stream()
                .map(assumption -> firstInputs(assumption, true))
                .toList());
    }

    /** A condition that the first input must meet if a formula is to have this value. */
    private Term firstInputs(Ltl formula, boolean value) {
        Map<Ltl, Term> known = value ? ifTrue : ifFalse;
        Term condition = known.get(formula);
        if (condition == null) {
            condition = derive(formula, value);
            known.put(formula, condition);
        }
        return condition;
    }

    private Term derive(Ltl formula, boolean value) {
        List<Ltl> operands = formula.operands();
        return switch (formula.op()) {
            case ASSERTION -> {
                Term term = formula.assertion();
                boolean onInputs = term.nextReads().isEmpty() && inputs.containsAll(term.currentReads());
                yield !onInputs ? Term.TRUE : value ? term : term.not();
            }
            case NOT -> firstInputs(operands.get(0), !value);
            case AND -> value ? Term.all(each(operands, true)) : Term.any(each(operands, false));
            case OR -> value ? Term.any(each(operands, true)) : Term.all(each(operands, false));
            case IMPLIES -> value ? Term.any(cases(operands, false, true)) : Term.all(cases(operands, true, false));
            case IFF -> Term.all(cases(operands, true, value)).or(Term.all(cases(operands, false, !value)));
            case ALWAYS -> value ? firstInputs(operands.get(0), true) : Term.TRUE;
            case EVENTUALLY -> value ? Term.TRUE : firstInputs(operands.get(0), false);
            case UNTIL, WEAK_UNTIL -> value ? Term.any(each(operands, true)) : firstInputs(operands.get(1), false);
            case RELEASE -> value ? firstInputs(operands.get(1), true) : Term.any(each(operands, false));
            case ONCE, HISTORICALLY, SINCE -> firstInputs(operands.get(operands.size() - 1), value);
            case PREVIOUSLY -> Term.of(!value);
            case NEXT -> Term.TRUE;
        };
    }

    private List<Term> each(List<Ltl> operands, boolean value) {
        return operands.stream().map(operand -> firstInputs(operand, value)).toList();
    }

    private List<Term> cases(List<Ltl> pair, boolean left, boolean right) {
        return List.of(firstInputs(pair.get(0), left), firstInputs(pair.get(1), right));
    }
}
