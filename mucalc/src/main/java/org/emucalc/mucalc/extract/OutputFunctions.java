package org.emucalc.mucalc.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.emucalc.mucalc.engine.diagram.Arena;
import org.emucalc.mucalc.engine.diagram.EncodedGame;
import org.emucalc.mucalc.engine.diagram.Functions;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Term;

/** A winning strategy as Boolean functions: one for each next bit of the system's, of the state, the input and the budgets. */
public final class OutputFunctions implements Extraction {
    private record Target(Diagram guard, Diagram then) {}

    private final EncodedGame game;
    private final Arena arena;
    private final Manager manager;
    private final Diagram value;
    private final Diagram states;
    private final List<Long> credit;
    private final List<List<Target>> targets = new ArrayList<>();
    private final Scope scope;
    private final List<Budget> budgets;
    private final Encoding encoding;
    private final BitSet chosen;
    private final Map<Long, Diagram> sufficient = new HashMap<>();

    /**
     * The outputs of a system that starts with levels that suffice for the game's credit.
     *
     * @param states hold all that winning plays reach
     * @param ranking is that of the game's value in those states
     */
    public OutputFunctions(
            EncodedGame game, Diagram value, Diagram states, Ranking<Diagram> ranking, List<Long> credit) {
        this.game = game;
        this.value = value;
        this.states = states;
        this.credit = credit;
        arena = game.arena();
        manager = arena.manager();
        scope = manager.scopes().current();
        Objective objective = game.game().objective();
        Map<List<Term>, Diagram> guards = new HashMap<>();
        for (int goal = 0; goal < Ranking.goals(objective); goal++) {
            Set<Target> own = new LinkedHashSet<>();
            ranking.forEachTarget(
                    objective,
                    goal,
                    target -> own.add(new Target(
                            guards.computeIfAbsent(
                                    target.guards(), terms -> game.encoding().bool(Term.all(terms))),
                            target.then())));
            targets.add(List.copyOf(own));
        }
        long[] capacities = capacities();
        budgets = IntStream.range(0, capacities.length)
                .mapToObj(k -> Budget.of(game.game(), k, capacities[k]))
                .toList();
        encoding = game.encoding().with(budgets.stream().map(Budget::left).toList());
        chosen = arena.functions().chosen(arena.sysNext());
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

    /** The bits that leave the system no choice. */
    public Functions functions() {
        return arena.functions();
    }

    /** The first round, in which all of the system's bits are functions of the input alone. */
    public Map<Integer, Diagram> first() {
        Diagram affordable =
                value.where(leaf -> arena.energies().credit(leaf).within(credit).isPresent());
        Diagram starts = game.initial(Player.ENV).and(game.initial(Player.SYS)).and(affordable);
        return new Determiniser(manager, List.of()).functions(starts.prime(), arena.sysNext());
    }

    /** For each goal, the bits that the system chooses in the later rounds. They may read the late {@link #functions}. */
    public List<Map<Integer, Diagram>> later() {
        List<Diagram> cares = new ArrayList<>(List.of(states));
        cares.addAll(arena.inputs().moves());
        Determiniser determiniser = new Determiniser(manager, cares);
        Diagram legal =
                manager.all(arena.sysMoves().stream().map(Arena.Effect::allowed).toList());
        Diagram spending = manager.all(encoding.bools(
                budgets.stream().map(budget -> budget.spending(budgets)).toList()));
        Diagram options = legal.and(determined(spending));
        return targets.stream()
                .map(list -> manager.scoped(() -> determiniser.functions(preferred(list, options), chosen)))
                .toList();
    }

    /** For each input, the moves to the first target that any move gets to. */
    private Diagram preferred(List<Target> list, Diagram options) {
        BitSet levels = encoding.next(budgets.stream().map(Budget::left).toList());
        Diagram relation = manager.bottom();
        Diagram answered = manager.bottom();
        try (Scope temporaries = manager.scopes().open()) {
            for (Target target : list) {
                Diagram after = manager.scoped(() -> enough(target.then()))
                        .substitute(arena.functions().early(), true);
                Diagram moves = options.andExists(after, levels).and(determined(target.guard()));
                if (list.size() == 1) return temporaries.result(moves);
                relation = answered.ite(relation, moves);
                answered = answered.or(moves.exists(chosen));
                temporaries.keepOnly(relation, answered);
            }
            return temporaries.result(relation);
        }
    }

    private Diagram determined(Diagram diagram) {
        return diagram.substitute(arena.functions().early(), false);
    }

    /** Where the budgets suffice for an energy function. */
    private Diagram enough(Diagram function) {
        if (!game.game().isWeighted()) return function;
        // A fold may not use the manager, so it only lists the steps.
        List<Diagram> built = new ArrayList<>();
        List<Supplier<Diagram>> steps = new ArrayList<>();
        ToIntFunction<Supplier<Diagram>> add = step -> {
            steps.add(step);
            return steps.size() - 1;
        };
        int root = function.<Integer>fold(
                leaf -> add.applyAsInt(() -> sufficient.computeIfAbsent(leaf, key -> scope.keep(suffices(leaf)))),
                (variable, low, high) ->
                        add.applyAsInt(() -> manager.variable(variable).ite(built.get(high), built.get(low))));
        steps.forEach(step -> built.add(step.get()));
        return built.get(root);
    }

    private Diagram suffices(long leaf) {
        return encoding.bool(Term.any(arena.energies().credit(leaf).vectors().stream()
                .map(vector -> Term.all(IntStream.range(0, vector.size())
                        .mapToObj(k ->
                                Term.of(vector.get(k)).atMost(budgets.get(k).left()))
                        .toList()))
                .toList()));
    }

    /** The most that the start or any target asks of each energy. */
    private long[] capacities() {
        long[] most = credit.stream().mapToLong(Long::longValue).toArray();
        targets.stream()
                .flatMap(List::stream)
                .flatMapToLong(target -> Arrays.stream(
                        manager.scoped(() -> states.and(target.then()).leaves())))
                .distinct()
                .mapToObj(arena.energies()::credit)
                .flatMap(needed -> needed.vectors().stream())
                .forEach(vector -> Arrays.setAll(most, k -> Math.max(most[k], vector.get(k))));
        return most;
    }
}
