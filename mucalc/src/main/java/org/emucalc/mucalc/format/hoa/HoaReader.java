package org.emucalc.mucalc.format.hoa;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Lexicon;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/**
 * Reads extended HOA as a graph. At a state the environment picks a class of inputs that leave the same edges open, at
 * that class the system picks one of those edges, and the edge's own vertex carries its colour.
 */
public final class HoaReader {
    private static final Lexicon LEXICON = new Lexicon(
            List.of("--BODY--", "--END--", "--ABORT--", ":", "!", "&", "|", "(", ")", "[", "]", "{", "}", "@"),
            List.of(),
            c -> c == '_' || c == '-');

    private record Edge(String label, Token target, int priority) {}

    /** {@code classes} holds, for each class of inputs, the edges that it leaves open. */
    private record State(List<Edge> edges, List<IntArrayList> classes) {}

    private final Source source;
    private final Tokens tokens;
    private final HoaFormulas formulas;
    private final HoaHeader header;
    private final Product someOutput;
    private final SortedMap<Integer, State> states = new TreeMap<>();

    private HoaReader(Source source, Limits limits) {
        this.source = source;
        tokens = LEXICON.tokens(source);
        formulas = new HoaFormulas(tokens, limits);
        header = new HoaHeader(tokens, formulas);
        Manager manager = formulas.manager;
        while (manager.bits() < header.propositions.size()) manager.addBit();
        header.controllable.clear(2 * manager.bits(), Integer.MAX_VALUE);
        someOutput = manager.product(manager.and(), manager.or(), header.controllable);
    }

    public static Graph read(Source source, Limits limits) {
        HoaReader reader = new HoaReader(source, limits);
        while (!reader.tokens.accept("--END--")) {
            limits.check();
            reader.state();
        }
        if (!reader.tokens.atEnd()) throw reader.tokens.expected("the end of the input, as a file holds one game");
        return reader.graph();
    }

    private void state() {
        if (tokens.atEnd()) throw tokens.peek().error("the body does not end with --END--; is the file truncated?");
        Token keyword = tokens.expect("State");
        tokens.expect(":");
        if (tokens.peek().is("[")) {
            throw tokens.peek().error("labels on states are not supported; put them on the edges");
        }
        Token id = tokens.next();
        int number = HoaHeader.number(id, "a state", header.states < 0 ? Integer.MAX_VALUE : header.states);
        if (tokens.peek().text().startsWith("\"")) tokens.next();
        BitSet marks = marks();
        List<Edge> edges = new ArrayList<>();
        List<Diagram> labels = new ArrayList<>();
        Diagram covered = formulas.manager.bottom();
        while (tokens.peek().is("[")) {
            Token open = tokens.next();
            Diagram label = header.label();
            String text =
                    source.text().substring(open.offset(), tokens.expect("]").end());
            if (!covered.and(label).isBottom()) {
                throw open.error("this edge overlaps an earlier one, but a game must be deterministic");
            }
            covered = covered.or(label);
            Token target = tokens.next();
            if (tokens.peek().is("&")) throw tokens.peek().error("alternating automata are not games");
            BitSet own = marks();
            own.or(marks);
            edges.add(new Edge(text, target, header.priority(own)));
            labels.add(label);
        }
        if (tokens.peek().kind() == Token.Kind.NUMBER) {
            throw tokens.peek().error("implicit labels are not supported; write [label] before each edge");
        }
        if (header.complete && !covered.isTop() && !tokens.atEnd()) {
            throw keyword.error("the header says complete, but this state lacks an edge for some propositions");
        }
        if (states.put(number, new State(edges, classes(labels))) != null) {
            throw id.error("there is already a state " + number);
        }
    }

    private BitSet marks() {
        BitSet marks = new BitSet();
        if (!tokens.accept("{")) return marks;
        while (!tokens.accept("}")) marks.set(HoaHeader.number(tokens.next(), "a colour", header.colours));
        return marks;
    }

    /** Splits the inputs edge by edge. A leaf names a set: an earlier one, and the edge that was added to it. */
    private List<IntArrayList> classes(List<Diagram> labels) {
        IntArrayList earlier = IntArrayList.of(0);
        IntArrayList added = IntArrayList.of(0);
        Diagram partition = formulas.manager.top();
        for (int i = 0; i < labels.size(); i++) {
            int edge = i;
            Map<Long, Long> extended = new HashMap<>();
            Operator extend = formulas.manager.operator((set, open) -> open == Lattice.BOTTOM
                    ? set
                    : extended.computeIfAbsent(set, key -> {
                        earlier.add((int) set);
                        added.add(edge);
                        return added.size() - 1L;
                    }));
            partition = partition.apply(extend, labels.get(i).apply(someOutput, formulas.manager.top()));
        }
        List<IntArrayList> classes = new ArrayList<>();
        for (long leaf : partition.leaves()) {
            IntArrayList edges = new IntArrayList();
            for (int set = (int) leaf; set != 0; set = earlier.getInt(set)) edges.add(0, added.getInt(set));
            classes.add(edges);
        }
        classes.sort(Comparator.naturalOrder());
        return classes;
    }

    private Graph graph() {
        int count = states.size();
        if (count == 0 || states.lastKey() >= count || count < header.states) {
            int missing = IntStream.rangeClosed(0, count)
                    .filter(id -> !states.containsKey(id))
                    .findFirst()
                    .orElseThrow();
            throw (header.states >= 0 ? header.place("States") : tokens.peek())
                    .error("the body lacks state " + missing);
        }
        if (header.start >= count) throw header.place("Start").error("there is no state " + header.start);
        Graph.Builder graph = Graph.builder();
        int next = count;
        for (State state : states.values()) {
            graph.vertex(Player.ENV, 0);
            for (int i = 0; i < state.classes.size(); i++) graph.edge(next + i, 0);
            next += state.classes.size() + state.edges.size();
        }
        for (State state : states.values()) choices(state, count, graph);
        return graph.build(header.start, count);
    }

    private static void choices(State state, int count, Graph.Builder graph) {
        int firstEdge = -1;
        for (IntArrayList open : state.classes) {
            // With no edge open the run is rejected, which an odd loop stands for.
            int vertex = graph.vertex(Player.SYS, open.isEmpty() ? 1 : 0);
            if (firstEdge < 0) firstEdge = vertex + state.classes.size();
            if (open.isEmpty()) graph.edge(vertex, 0);
            for (int i = 0; i < open.size(); i++) graph.edge(firstEdge + open.getInt(i), 0);
        }
        for (Edge edge : state.edges) {
            graph.vertex(Player.SYS, edge.priority);
            graph.label(edge.label).edge(HoaHeader.number(edge.target, "a state", count), 0);
        }
    }
}
