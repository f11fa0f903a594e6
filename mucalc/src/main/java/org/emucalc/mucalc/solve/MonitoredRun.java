package org.emucalc.mucalc.solve;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.Bounds;
import org.emucalc.mucalc.eval.EnergyAlgebra;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.extract.MonitoredStrategy;
import org.emucalc.mucalc.extract.Policy;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Formula;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.play.Rules;
import org.emucalc.mucalc.play.Strategy;
import org.emucalc.mucalc.temporal.MonitoredGame;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;

/** A game with a temporal objective: the run of its plain game, read where the helpers have their initial values. */
final class MonitoredRun implements Run<Diagram>, Board<Diagram> {
    private final MonitoredGame monitored;
    private final Settings settings;
    private final DiagramRun plain;
    private final EncodedGame board;
    private final Term atStart;

    MonitoredRun(Game source, Settings settings) {
        this.settings = settings;
        monitored = monitor(source, settings.limits());
        Solver.requireSupported(
                source, new PositiveForm(monitored.game().objective().formula()));
        plain = new DiagramRun(monitored.game(), settings);
        board = plain.board();
        atStart = monitored.atStart();
        if (!monitored.helpers().isEmpty()) plain.careFor(starts());
    }

    static MonitoredGame monitor(Game source, Limits limits) {
        if (source.graph().isPresent()) {
            throw new UnsupportedGameException("a temporal objective needs a game over variables, not a graph", false);
        }
        return MonitoredGame.of(source, limits);
    }

    @Override
    public Board<Diagram> board() {
        return this;
    }

    @Override
    public Optional<String> refusal(Engine engine) {
        return plain.refusal(engine);
    }

    @Override
    public Diagram evaluate(Engine engine) {
        return plain.evaluate(engine);
    }

    @Override
    public Diagram evaluate(Formula formula, Map<Formula, Diagram> known, Settings own) {
        return plain.evaluate(formula, known, own);
    }

    @Override
    public Policy policy(Rules rules, Diagram value, Limits limits) {
        return plain.policy(rules, value, limits);
    }

    /** Solves once more if the plain game lacks moves that the environment must answer, or the memory of a strategy. */
    @Override
    public Strategy strategy(Game game, Diagram value, Limits limits) {
        boolean complete = credit(value).isFinite() || monitored.constraints().isEmpty();
        MonitoredGame named = (complete ? monitored : MonitoredGame.withAllMoves(game, limits)).named();
        Run<Diagram> run = plain;
        Diagram function = value;
        if (!named.equals(monitored)) {
            DiagramRun again =
                    new DiagramRun(named.game(), new Settings(limits, iterate -> {}, null, false, settings.threads()));
            again.careFor(again.board().encoding().bool(named.atStart()));
            run = again;
            function = run.evaluate(Engine.ADD);
        }
        return new MonitoredStrategy(named, run.strategy(named.game(), function, limits), Rules.of(game, limits));
    }

    @Override
    public Bounds<Diagram> bounds() {
        return plain.bounds();
    }

    @Override
    public Statistics statistics() {
        return plain.statistics();
    }

    @Override
    public void setLimits(Limits limits) {
        plain.setLimits(limits);
    }

    @Override
    public Game game() {
        return monitored.source();
    }

    @Override
    public EnergyAlgebra<Diagram> algebra() {
        return board.algebra();
    }

    @Override
    public Credit credit(Diagram function) {
        return board.credit(function);
    }

    @Override
    public Credit creditAt(Diagram function, Term assertion) {
        return board.creditAt(function, assertion.and(atStart));
    }

    @Override
    public Credit creditOf(Diagram function, Assignment state) {
        return board.creditOf(function, monitored.advance(null, state));
    }

    @Override
    public SortedMap<Credit, BigInteger> histogram(Diagram function) {
        if (monitored.helpers().isEmpty()) return board.histogram(function);
        return board.histogram(starts().ite(function, function.manager().leaf(Operator.EXCUSED)));
    }

    @Override
    public Optional<Assignment> difference(Diagram f, Diagram g) {
        return board.difference(starts().ite(f, g), g).map(state -> state.only(game().variables()));
    }

    @Override
    public boolean hasNoStart() {
        return board.hasNoStart();
    }

    @Override
    public boolean isEnvStuckAtStart() {
        return board.isEnvStuckAtStart();
    }

    private Diagram starts() {
        return board.encoding().bool(atStart);
    }
}
