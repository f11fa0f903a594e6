package org.emucalc.mucalc.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.mucalc.engine.array.Credits;
import org.emucalc.mucalc.engine.listing.ListedGame;
import org.emucalc.mucalc.engine.listing.Moves;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.listing.Expression;
import org.emucalc.symbolic.listing.Tuples;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/**
 * A winning strategy of a listed game. For each goal, state and input it has a list of answers, each with the levels that
 * it needs: the system takes the first that it can afford. It has only the rows that its own plays can get to, with any
 * levels that suffice.
 */
public final class ThresholdTable implements Extraction {
    /** An answer: the number of each {@link #outputs output}'s value. The last of a row can always be afforded. */
    @SuppressWarnings("ArrayRecordComponent") // Options are never compared.
    public record Option(long needed, long[] answer) {}

    /** The options for the values of some columns, which are given by their numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Nor are rows.
    public record Row(long[] key, List<Option> options) {}

    /** The rows of a round. A column is the current or the next value of a variable, and after those comes the goal. */
    public record Round(List<Term> columns, List<Row> rows) {}

    private record Candidate(int rank, Option option, long then, int state, int goal) {}

    private static final int BYTES_PER_OBJECT = 64;

    private final ListedGame game;
    private final Energies energies;
    private final Credits value;
    private final List<Long> credit;
    private final List<Variable> outputs;
    private final List<RankHistory> histories = new ArrayList<>();

    /** The pairs of a goal and a state that plays get to. */
    private final Tuples reached;

    private final Set<Long> asked = new HashSet<>();
    private final Round first;
    private final Round later;
    private final List<Budget> budgets = new ArrayList<>();
    private final Encoding encoding;

    /**
     * The table of a system that starts with levels that suffice for the game's credit.
     *
     * @param energies have the bounds under which the game has this value
     */
    public ThresholdTable(
            ListedGame game, Energies energies, Credits value, Ranking<Credits> ranking, List<Long> credit) {
        this.game = game;
        this.energies = energies;
        this.value = value;
        this.credit = credit;
        outputs = game.game().side(Player.SYS).variables();
        reached = new Tuples(game.meter());
        for (int goal = 0; goal < Ranking.goals(game.game().objective()); goal++) {
            histories.add(new RankHistory(game, ranking, goal));
        }
        first = firstRound();
        later = laterRound();

        List<Term> terms = new ArrayList<>();
        for (Game.Weight weight : game.game().weights()) terms.add(weight.gain());
        for (int k = 0; k < credit.size(); k++) {
            long most = credit.get(k);
            for (long leaf : asked) {
                for (List<Long> vector : energies.credit(leaf).vectors()) most = Math.max(most, vector.get(k));
            }
            budgets.add(Budget.of(game.game(), k, most));
        }
        encoding = new Encoding(new Manager(game.meter().limits()), game.game().variables(), terms)
                .with(budgets.stream().map(Budget::left).toList());
    }

    @Override
    public Game game() {
        return game.game();
    }

    @Override
    public List<Long> credit() {
        return credit;
    }

    @Override
    public Encoding encoding() {
        return encoding;
    }

    @Override
    public List<Budget> budgets() {
        return budgets;
    }

    /** The variables of the system. */
    public List<Variable> outputs() {
        return outputs;
    }

    public Round first() {
        return first;
    }

    public Round later() {
        return later;
    }

    /** The levels that an option needs. */
    public Credit levels(long needed) {
        return energies.credit(needed);
    }

    /** What it takes to afford either of two options. */
    public long either(long needed, long other) {
        return energies.join(needed, other);
    }

    /** The columns that stand in a constraint with an output, which is likely to depend on them. */
    public Set<Term> neighbours(Variable output) {
        return game.later().neighbours(output);
    }

    private Round firstRound() {
        Moves moves = game.first();
        List<Term> columns = inputs(moves);
        Tuples answered = new Tuples(game.meter());
        List<Row> rows = new ArrayList<>();
        for (boolean input = moves.inputs.first(); input; input = moves.inputs.next()) {
            for (boolean answer = moves.firstAnswer(); answer; answer = moves.nextAnswer()) {
                int state = game.target(moves);
                if (levels(value.at(game.classOf(state))).within(credit).isEmpty()) continue;
                // Where an assertion replaces the initial conditions, a circuit still picks its own first outputs.
                long[] key = key(moves, columns, 0);
                if (answered.number(key, key.length) == rows.size()) {
                    rows.add(new Row(key, List.of(new Option(Lattice.TOP, answer(moves)))));
                    reached.number(new long[] {0, state}, 2);
                }
                break;
            }
        }
        return new Round(columns, rows);
    }

    private Round laterRound() {
        Moves moves = game.later();
        List<Term> columns = new ArrayList<>(game.variables());
        columns.addAll(inputs(moves));
        Objective objective = game.game().objective();
        Expression isOver = moves.compile(objective instanceof Objective.Reach reach ? reach.target() : Term.FALSE);
        List<Row> rows = new ArrayList<>();
        for (int pair = 0; pair < reached.size(); pair++) {
            int goal = (int) reached.get(pair, 0);
            int state = (int) reached.get(pair, 1);
            game.load(state);
            if (isOver.holds()) continue;
            for (boolean input = moves.inputs.first(); input; input = moves.inputs.next()) {
                Row row = new Row(
                        key(moves, columns, goal), options(candidates(moves, goal), value.at(game.classOf(state))));
                game.meter()
                        .take(BYTES_PER_OBJECT
                                + 8L * row.key.length
                                + row.options.size() * (BYTES_PER_OBJECT + 8L * outputs.size()));
                rows.add(row);
            }
        }
        return new Round(columns, rows);
    }

    /** The ways into a target after the present input, by their ranks. */
    private List<Candidate> candidates(Moves moves, int goal) {
        RankHistory history = histories.get(goal);
        Expression isMet = moves.compile(
                histories.size() > 1 && game.game().objective() instanceof Objective.Gr1 gr1
                        ? gr1.guarantees().get(goal)
                        : Term.FALSE);
        List<Candidate> candidates = new ArrayList<>();
        for (boolean more = moves.firstAnswer(); more; more = moves.nextAnswer()) {
            int state = game.target(moves);
            long[] answer = answer(moves);
            int following = isMet.holds() ? (goal + 1) % histories.size() : goal;
            for (int entry = history.latest(game.classOf(state));
                    entry != RankHistory.NONE;
                    entry = history.earlier(entry)) {
                if (!history.allows(entry)) continue;
                long then = history.credit(entry);
                candidates.add(new Candidate(
                        history.rank(entry),
                        new Option(energies.fit(game.before(then)), answer),
                        then,
                        state,
                        following));
            }
        }
        game.meter().work(32L * candidates.size());
        candidates.sort((a, b) ->
                a.rank != b.rank ? Integer.compare(a.rank, b.rank) : Long.compare(a.option.needed, b.option.needed));
        return candidates;
    }

    /** The candidates that some levels afford first, if those are at least what the state needs. */
    private List<Option> options(List<Candidate> candidates, long atHand) {
        List<Option> options = new ArrayList<>();
        long covered = Lattice.BOTTOM;
        for (Candidate candidate : candidates) {
            long wider = energies.join(covered, candidate.option.needed);
            if (wider == covered) continue;
            covered = wider;
            options.add(candidate.option);
            asked.add(candidate.option.needed);
            asked.add(candidate.then);
            reached.number(new long[] {candidate.goal, candidate.state}, 2);
            if (energies.join(covered, atHand) == covered) return options;
        }
        throw new IllegalStateException("a state that is won has no answer to an input");
    }

    private List<Term> inputs(Moves moves) {
        List<Variable> own = new ArrayList<>(moves.picked(Player.ENV));
        own.removeAll(outputs);
        return own.stream().map(Variable::next).toList();
    }

    private static long[] key(Moves moves, List<Term> columns, int goal) {
        long[] key = new long[columns.size() + 1];
        for (int i = 0; i < columns.size(); i++) {
            key[i] = moves.variable(columns.get(i)).index();
        }
        key[columns.size()] = goal;
        return key;
    }

    private long[] answer(Moves moves) {
        long[] answer = new long[outputs.size()];
        for (int i = 0; i < answer.length; i++) answer[i] = moves.index(outputs.get(i));
        return answer;
    }
}
