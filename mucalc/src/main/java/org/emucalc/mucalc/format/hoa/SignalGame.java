package org.emucalc.mucalc.format.hoa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.ltl.Helper;
import org.emucalc.mucalc.temporal.AutomatonObjective;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.graph.Numbering;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * An automaton as a game over its propositions, which is what a controller plays. A monitor remembers which vertex of
 * the graph stands for the edge that was last taken, since that has the priority.
 */
final class SignalGame {
    private final HoaGraph own;
    private final Graph graph;
    private final List<Variable> propositions = new ArrayList<>();

    /** The vertices that the monitor can be at. The first stands for all runs that cannot go on. */
    private final Numbering<Integer> edges = new Numbering<>();

    private final Map<Diagram, Term> labels = new HashMap<>();
    private final Map<Integer, Term> successors = new HashMap<>();

    /** The graph is the automaton's own, or its product with a parity automaton. */
    private SignalGame(HoaGraph own, Graph graph) {
        this.own = own;
        this.graph = graph;
        edges.of(-1);
    }

    static Game of(HoaHeader header, HoaGraph own, Graph graph, Limits limits) {
        return new SignalGame(own, graph).game(header, limits);
    }

    private Game game(HoaHeader header, Limits limits) {
        GameBuilder builder = Game.builder();
        Set<String> taken = new HashSet<>();
        for (String given : header.names) {
            // A port's name ends with its line, and names must differ.
            String name = given.isEmpty() ? "_" : given.replaceAll("\\p{Cntrl}", "_");
            while (!taken.add(name)) name += "_";
            Player owner = header.controllable.get(Manager.current(propositions.size())) ? Player.SYS : Player.ENV;
            propositions.add(builder.declare(owner, new Variable(name, Type.bool())));
        }
        Term first = header.start < 0 ? Term.of(0) : successor(graph.start());
        List<Term> following = new ArrayList<>(List.of(Term.of(0)));
        for (int edge = 1; edge < edges.size(); edge++) {
            limits.check();
            following.add(successor(graph.target(graph.firstEdge(edges.get(edge)))));
        }

        String name = "edge";
        while (taken.contains(name)) name += "_";
        Variable edge = new Variable(name, Type.range(0, edges.size() - 1));
        // In a graph the greatest priority decides, and in an objective the least.
        long top = (graph.priority().range().high().longValueExact() + 2) / 2 * 2;
        List<Long> priorities = edges.all().stream()
                .map(v -> top - (v < 0 ? 1 : graph.priority(v)))
                .toList();
        Objective parity = new Objective.Parity(
                edge.select(priorities.stream().map(Term::of).toList()), List.copyOf(new TreeSet<>(priorities)));
        Map<Term, Term> primed = new HashMap<>();
        following.replaceAll(term -> primed.computeIfAbsent(term, Term::next));
        return builder.objective(new AutomatonObjective(
                        new Helper(edge, first, edge.select(following)), parity, graph, edges.all()))
                .build();
    }

    /** The edge that the letter of the present state takes from a state of the automaton. */
    private Term successor(int state) {
        return successors.computeIfAbsent(state, key -> {
            Set<Integer> open = new TreeSet<>();
            targets(state).flatMap(this::targets).forEach(open::add);
            Term taken = Term.of(0);
            for (int vertex : open) {
                Diagram letters = own.letters.get((int) (graph.id(vertex) % own.graph.vertices()));
                if (letters != null) {
                    taken = labels.computeIfAbsent(letters, this::term).ifElse(Term.of(edges.of(vertex)), taken);
                }
            }
            return taken;
        });
    }

    private IntStream targets(int vertex) {
        return IntStream.range(graph.firstEdge(vertex), graph.firstEdge(vertex + 1))
                .map(graph::target);
    }

    private Term term(Diagram letters) {
        return letters.<Term>fold(
                leaf -> Term.of(leaf == Lattice.TOP),
                (variable, low, high) -> propositions.get(variable / 2).ifElse(high, low));
    }
}
