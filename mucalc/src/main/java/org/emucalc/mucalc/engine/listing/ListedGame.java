package org.emucalc.mucalc.engine.listing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.mucalc.energy.Energies;
import org.emucalc.mucalc.energy.Fronts;
import org.emucalc.mucalc.energy.Levels;
import org.emucalc.mucalc.engine.array.ArrayAlgebra;
import org.emucalc.mucalc.engine.array.Credits;
import org.emucalc.mucalc.engine.array.ListedArena;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.eval.Board;
import org.emucalc.mucalc.eval.PositiveForm;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Credit;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.simplify.Conjuncts;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.listing.CompiledTerms;
import org.emucalc.symbolic.listing.Expression;
import org.emucalc.symbolic.listing.Meter;
import org.emucalc.symbolic.listing.Search;
import org.emucalc.symbolic.listing.StateLayout;
import org.emucalc.symbolic.listing.Tuples;
import org.emucalc.symbolic.schedule.DeepStack;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Game} over variables, with its states listed. A state has only the variables whose current value a move or
 * the formula reads, since no credit depends on the others. Energy functions have a credit for each class of states.
 */
public final class ListedGame implements Board<Credits> {
    /** The least memory that a state takes, and what a work list takes for a node. */
    private static final int BYTES_PER_STATE = 48;

    private static final int FIRST_SAMPLE = 1024;

    private final Game game;
    private final Meter meter;
    private final StateLayout layout;
    private final Tuples states;
    private final int[] classOf;
    private final Moves first;
    private final Moves later;
    private final Weights weights;
    private final @Nullable Fronts unbounded;
    private final ListedArena arena;
    private final ArrayAlgebra algebra;
    private final Term counted;

    /** For each initial input, the states that the system may begin in. */
    private final Tuples starts;

    private final int[] patternOf;
    private final Map<Term, BitSet> patternsMeeting;
    private final Map<Term, BitSet> classesMeeting = new HashMap<>();

    /**
     * Lists a game for a formula. This recurses as deep as its terms are.
     *
     * @param conditions those on moves that the edges are to know of: the formula's, and perhaps some of its assertions
     * @param among an assertion whose states are all wanted; if null, only those of plays are
     */
    public ListedGame(Game game, PositiveForm formula, List<Term> conditions, @Nullable Term among, Meter meter) {
        this.game = game;
        this.meter = meter;
        counted = among == null ? Term.TRUE : among;
        Game.Side env = game.side(Player.ENV);
        Game.Side sys = game.side(Player.SYS);
        List<Term> guards = new ArrayList<>();
        for (Term guard : conditions) {
            if (!guard.equals(Term.TRUE)) guards.add(ListedArena.positive(guard));
        }
        List<Term> observed = Reads.weightTerms(game);
        observed.addAll(formula.terms());
        layout = new StateLayout(read(observed));
        if (among != null) requireRoomForAll(among);

        Fronts fronts = game.energies().size() == 1 ? null : Fronts.bounded(game.bounds());
        unbounded = fronts == null
                ? null
                : fronts.within(Collections.nCopies(game.energies().size(), Bound.INFINITE));
        first = game.start().isPresent()
                ? Moves.into(layout, game.variables(), List.of(game.start().orElseThrow()), List.of(), List.of(), meter)
                : Moves.into(layout, env.variables(), env.initial(), sys.variables(), sys.initial(), meter);
        later = new Moves(layout, env, sys, observed, meter);
        weights = new Weights(game, fronts, later);
        states = new Tuples(meter);
        Explorer explorer = new Explorer(states, layout.length(), later, weights, formula.assertions(), guards, meter);
        starts = listStarts(first, explorer);
        if (among != null) {
            listStarts(Moves.into(layout, game.variables(), List.of(among), List.of(), List.of(), meter), explorer)
                    .release();
        }
        explorer.run();
        arena = new ArenaBuilder(explorer, meter).build();
        classOf = explorer.classOf;
        patternsMeeting = explorer.assertions.meeting;
        patternOf = meter.grow(new int[0], arena.states());
        for (int i = 0; i < patternOf.length; i++) patternOf[i] = (int) explorer.classes.get(i, 0);
        explorer.release();
        // The evaluator keeps a function for each subformula.
        meter.take((long) Long.BYTES * arena.states() * formula.size() + (long) BYTES_PER_STATE * arena.nodes());
        algebra = fronts != null
                ? ArrayAlgebra.of(arena, fronts, this::classesMeeting)
                : ArrayAlgebra.of(arena, game.isWeighted() ? game.bounds().get(0) : Bound.of(0), this::classesMeeting);
    }

    private List<Variable> read(List<Term> observed) {
        List<Term> terms = new ArrayList<>(observed);
        for (Player player : Player.values()) terms.addAll(game.side(player).transitions());
        List<Variable> variables = new ArrayList<>(game.variables());
        variables.retainAll(Reads.of(terms, meter).current());
        return variables;
    }

    private void requireRoomForAll(Term among) {
        Set<Variable> constrained = Reads.of(List.of(among), meter).current();
        double bytes = BYTES_PER_STATE;
        for (Variable variable : layout.variables()) {
            if (!constrained.contains(variable)) bytes *= variable.type().size().doubleValue();
        }
        meter.require((long) bytes);
    }

    private Tuples listStarts(Moves round, Explorer explorer) {
        Tuples options = new Tuples(meter);
        long[] buffer = new long[16];
        long sampleAt = FIRST_SAMPLE;
        for (boolean input = round.inputs.first(); input; input = round.inputs.next()) {
            int count = 0;
            for (boolean answer = round.firstAnswer(); answer; answer = round.nextAnswer()) {
                buffer = meter.grow(buffer, count + 1L);
                int state = states.number(round.target(true), layout.length());
                if (count == 0 || buffer[count - 1] != state) buffer[count++] = state;
                if (states.size() < sampleAt) continue;
                explorer.expandNext();
                sampleAt = 2L * states.size();
            }
            options.number(buffer, count);
        }
        return options;
    }

    @Override
    public Game game() {
        return game;
    }

    @Override
    public ArrayAlgebra algebra() {
        return algebra;
    }

    public ListedArena arena() {
        return arena;
    }

    public Meter meter() {
        return meter;
    }

    /** The number of listed states. */
    public int states() {
        return states.size();
    }

    /** The variables of a state. */
    public List<Variable> variables() {
        return layout.variables();
    }

    /** The first round. */
    public Moves first() {
        return first;
    }

    /** Any later round. */
    public Moves later() {
        return later;
    }

    /** Puts the {@link #later} round in a state. */
    public void load(int state) {
        later.load(states, state);
    }

    /** The state that the present move of a round leads to. */
    public int target(Moves round) {
        return states.find(round.target(true), layout.length());
    }

    /** The place of a state in energy functions. */
    public int classOf(int state) {
        return classOf[state];
    }

    /** What the present move of the {@link #later} round needs if its target needs so much, whatever the bounds. */
    public long before(long then) {
        if (then == Lattice.BOTTOM) return then;
        return unbounded == null ? Levels.pay(-weights.update(), then) : unbounded.undo(weights.update(), then);
    }

    /** The number of a state, or a negative one if it is not listed. */
    public int number(Assignment state) {
        long[] packed = new long[layout.length()];
        for (int i = 0; i < layout.variables().size(); i++) {
            Variable variable = layout.variables().get(i);
            layout.set(
                    packed,
                    i,
                    variable.type().index(state.get(variable)).orElseThrow().longValue());
        }
        return states.find(packed, packed.length);
    }

    @Override
    public Credit credit(Credits function) {
        Energies energies = algebra.energies();
        long worst = Lattice.TOP;
        for (int input = 0; input < starts.size(); input++) {
            long best = Lattice.BOTTOM;
            for (int i = 0; i < starts.length(input); i++) {
                best = energies.join(best, function.at(classOf[(int) starts.get(input, i)]));
            }
            worst = energies.meet(worst, best);
        }
        return energies.credit(worst);
    }

    @Override
    public Credit creditAt(Credits function, Term assertion) {
        long worst = Lattice.TOP;
        for (long leaf : count(function, assertion, 1).keySet()) {
            worst = algebra.energies().meet(worst, leaf);
        }
        return algebra.energies().credit(worst);
    }

    @Override
    public boolean winsSomewhere(Credits function, Term assertion) {
        return count(function, assertion, 1).keySet().stream().anyMatch(leaf -> leaf != Lattice.BOTTOM);
    }

    /** A state that is not listed counts as lost. */
    @Override
    public Credit creditOf(Credits function, Assignment state) {
        int number = number(state);
        return number < 0 ? Credit.INFINITE : algebra.energies().credit(function.at(classOf[number]));
    }

    /** It counts only the states that were asked for. */
    @Override
    public SortedMap<Credit, BigInteger> histogram(Credits function) {
        Set<Variable> told = Reads.of(List.of(counted), meter).current();
        told.addAll(layout.variables());
        BigInteger each = BigInteger.ONE;
        for (Variable variable : game.variables()) {
            if (!told.contains(variable)) each = each.multiply(variable.type().size());
        }
        SortedMap<Credit, BigInteger> histogram = new TreeMap<>();
        for (Map.Entry<Long, Long> entry :
                count(function, counted, Long.MAX_VALUE).entrySet()) {
            histogram.put(
                    algebra.energies().credit(entry.getKey()), each.multiply(BigInteger.valueOf(entry.getValue())));
        }
        return Collections.unmodifiableSortedMap(histogram);
    }

    @Override
    public Optional<Assignment> difference(Credits f, Credits g) {
        return assignments()
                .filter(state -> !creditOf(f, state).equals(creditOf(g, state)))
                .findFirst();
    }

    /** Each listed state, with the first value of each variable that it lacks. */
    public Stream<Assignment> assignments() {
        return IntStream.range(0, states.size())
                .mapToObj(state -> new Assignment(
                        game.variables(),
                        game.variables().stream()
                                .map(variable -> {
                                    int place = layout.variables().indexOf(variable);
                                    return variable.type()
                                            .value(BigInteger.valueOf(
                                                    place < 0 ? 0 : layout.get(states, state, place)));
                                })
                                .toList()));
    }

    @Override
    public boolean hasNoStart() {
        return starts.size() == 0;
    }

    @Override
    public boolean isEnvStuckAtStart() {
        return !hasNoStart() && credit(algebra.ecpre(List.of(), List.of())).isFinite();
    }

    /** It is judged as on diagrams, so that no warning depends on the engine. */
    @Override
    public boolean canRecur(Term condition) {
        GameBuilder builder = Game.builder();
        for (Player player : Player.values()) {
            game.side(player).variables().forEach(variable -> builder.declare(player, variable));
        }
        game.side(Player.ENV).transitions().forEach(term -> builder.trans(Player.ENV, term));
        PositiveForm reading = new PositiveForm(new Objective.Gr1(List.of(), List.of(condition)).formula());
        return new EncodedGame(builder.build(), reading, new Manager(meter.limits())).canRecur(condition);
    }

    /** The term must be one of the formula's assertions, or have the same value in all states of a class. */
    private BitSet classesMeeting(Term term) {
        BitSet meeting = classesMeeting.get(term);
        if (meeting != null) return meeting;
        BitSet found = new BitSet();
        BitSet patterns = patternsMeeting.get(term);
        if (patterns == null) {
            scan(term, 1, (state, count) -> found.set(classOf[state]));
        } else {
            for (int i = 0; i < patternOf.length; i++) {
                if (patterns.get(patternOf[i])) found.set(i);
            }
        }
        classesMeeting.put(term, found);
        return found;
    }

    /** For each leaf, how many states with it satisfy an assertion. A listed state counts at most {@code most} times. */
    private Map<Long, Long> count(Credits function, Term assertion, long most) {
        Map<Long, Long> counts = new HashMap<>();
        scan(assertion, most, (state, count) -> counts.merge(function.at(classOf[state]), count, Long::sum));
        return counts;
    }

    @FunctionalInterface
    private interface Visitor {
        void visit(int state, long count);
    }

    /** Visits the states that satisfy an assertion for some values of the other variables that it reads, and says for how many. */
    private void scan(Term assertion, long most, Visitor visitor) {
        DeepStack.call(() -> {
            Set<Variable> read = Reads.of(List.of(assertion), meter).current();
            List<Variable> others = new ArrayList<>(read);
            others.removeAll(layout.variables());
            CompiledTerms compiled = new CompiledTerms(others, new Meter(meter.limits()));
            Search search = compiled.search(0, others.size(), Conjuncts.of(List.of(assertion)));
            IntArrayList places = new IntArrayList();
            List<Expression> values = new ArrayList<>();
            for (int i = 0; i < layout.variables().size(); i++) {
                if (!read.contains(layout.variables().get(i))) continue;
                places.add(i);
                values.add(compiled.variable(layout.variables().get(i)));
            }
            for (int state = 0; state < states.size(); state++) {
                for (int i = 0; i < places.size(); i++) {
                    values.get(i).setIndex(layout.get(states, state, places.getInt(i)));
                }
                long count = search.first() ? 1 : 0;
                while (count > 0 && count < most && search.next()) count++;
                if (count > 0) visitor.visit(state, count);
            }
            return true;
        });
    }
}
