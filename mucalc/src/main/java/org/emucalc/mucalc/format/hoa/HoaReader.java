package org.emucalc.mucalc.format.hoa;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.emucalc.mucalc.format.hoa.HoaState.Edge;
import org.emucalc.mucalc.format.shared.GraphNames;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Lattice;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.dd.Operator;
import org.emucalc.symbolic.dd.Product;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
import org.emucalc.symbolic.term.Term;

/** Reads extended HOA: a deterministic automaton with any acceptance condition, as a parity game. */
public final class HoaReader {
    /** A label, as it is written and as what it means. */
    private record Label(String text, Diagram letters) {}

    private final Source source;
    private final Tokens tokens;
    private final HoaFormulas formulas;
    private final HoaHeader header;
    private final Product someOutput;
    private final List<String> warnings = new ArrayList<>();
    private final SortedMap<Integer, HoaState> states = new TreeMap<>();

    private HoaReader(Source source, Limits limits) {
        this.source = source;
        tokens = new Tokens(new HoaLexer(source, warnings).scanAll());
        formulas = new HoaFormulas(tokens, limits);
        header = new HoaHeader(tokens, formulas, warnings);
        Manager manager = formulas.manager;
        while (manager.bits() < header.propositions) manager.addBit();
        someOutput = manager.relationalProduct(header.controllable);
    }

    public static Reading read(Source source, Limits limits) {
        HoaReader reader = new HoaReader(source, limits);
        HoaGraph own = reader.read(false, limits);
        Graph graph = reader.withPriorities(own, limits);
        Term original = graph.equals(own.graph)
                ? graph.vertex()
                : graph.vertex().floorMod(BigInteger.valueOf(own.graph.vertices()));
        return GraphNames.reading(graph, original, reader.warnings, limits);
    }

    /** The same game over the propositions. */
    public static Game overSignals(Source source, Limits limits) {
        HoaReader reader = new HoaReader(source, limits);
        HoaGraph own = reader.read(true, limits);
        return SignalGame.of(reader.header, own, reader.withPriorities(own, limits), limits);
    }

    private Graph withPriorities(HoaGraph own, Limits limits) {
        return header.parity.isPresent()
                ? own.graph
                : new ParityProduct(own.graph, own.colours, header.acceptance.condition(), limits).graph();
    }

    private HoaGraph read(boolean keepsLetters, Limits limits) {
        while (!tokens.accept("--END--")) {
            limits.check();
            formulas.manager.scoped(() -> {
                HoaState state = state();
                return keepsLetters ? state.edges().stream().map(Edge::letters).toList() : List.of();
            });
        }
        if (!tokens.atEnd()) throw tokens.expected("the end of the input, as a file holds one game");
        requireAllStates();
        return new HoaGraph(header, states.values(), limits);
    }

    private HoaState state() {
        if (tokens.atEnd()) throw tokens.peek().error("the body does not end with --END--; is the file truncated?");
        Token keyword = tokens.expect("State");
        tokens.expect(":");
        Label shared = tokens.peek().is("[") ? label() : null;
        Token id = tokens.next();
        int number = HoaHeader.number(id, "a state", header.states < 0 ? Integer.MAX_VALUE : header.states);
        Optional<String> name =
                tokens.peek().text().startsWith("\"") ? Optional.of(HoaLexer.unquote(tokens.next())) : Optional.empty();
        BitSet marks = marks();
        boolean explicit = shared == null && tokens.peek().is("[");
        boolean implicit = shared == null && tokens.peek().kind() == Token.Kind.NUMBER;
        List<Edge> edges = new ArrayList<>();
        List<Diagram> labels = new ArrayList<>();
        Diagram covered = formulas.manager.bottom();
        while (tokens.peek().is("[") || tokens.peek().kind() == Token.Kind.NUMBER) {
            Token first = tokens.peek();
            if (first.is("[") != explicit) {
                throw first.error("a label stands on the state, or on each of its edges, or nowhere");
            }
            Label label = shared != null ? shared : explicit ? label() : valuation(edges.size());
            Edge edge = edge(label, marks);
            if (!covered.and(label.letters).isBottom()) requireAgreement(first, edge, label.letters, edges, labels);
            covered = covered.or(label.letters);
            edges.add(edge);
            labels.add(label.letters);
        }
        if (!covered.isTop() && !tokens.atEnd()) {
            if (implicit) throw keyword.error(implicitRule());
            if (header.complete) {
                throw keyword.error("the header says complete, but this state lacks an edge for some propositions");
            }
        }
        HoaState state = new HoaState(name, edges, classes(labels));
        if (states.put(number, state) != null) throw id.error("there is already a state " + number);
        return state;
    }

    private Label label() {
        Token open = tokens.expect("[");
        Diagram letters = header.label();
        return new Label(
                source.text().substring(open.offset(), tokens.expect("]").end()), letters);
    }

    /** The implicit label of an edge: the bits of its index, with proposition 0 as the lowest. */
    private Label valuation(int index) {
        if (header.propositions > 30 || index >> header.propositions != 0) {
            throw tokens.peek().error(implicitRule());
        }
        StringJoiner text = new StringJoiner("&", "[", "]").setEmptyValue("[t]");
        List<Diagram> literals = new ArrayList<>();
        for (int p = 0; p < header.propositions; p++) {
            boolean holds = (index >> p & 1) == 1;
            text.add((holds ? "" : "!") + p);
            literals.add(holds ? formulas.variable(p) : formulas.variable(p).not());
        }
        return new Label(text.toString(), formulas.manager.all(literals));
    }

    private String implicitRule() {
        return "without labels, a state needs exactly 2^" + header.propositions + " edges, one for each valuation";
    }

    private Edge edge(Label label, BitSet ofState) {
        Token target = tokens.next();
        HoaHeader.number(target, "a state", Integer.MAX_VALUE);
        if (tokens.peek().is("&")) throw tokens.peek().error(HoaHeader.ALTERNATING);
        BitSet marks = marks();
        marks.or(ofState);
        return new Edge(label.text, label.letters, target, marks);
    }

    /** Edges may share letters only if it makes no difference which is taken. */
    private static void requireAgreement(
            Token place, Edge edge, Diagram letters, List<Edge> edges, List<Diagram> labels) {
        for (int i = 0; i < edges.size(); i++) {
            boolean same = edges.get(i).target().is(edge.target().text())
                    && edges.get(i).marks().equals(edge.marks());
            if (!same && !labels.get(i).and(letters).isBottom()) {
                throw place.error("this edge overlaps an earlier one, but a game must be deterministic");
            }
        }
    }

    private BitSet marks() {
        BitSet marks = new BitSet();
        if (!tokens.accept("{")) return marks;
        while (!tokens.accept("}")) {
            marks.set(HoaHeader.number(tokens.next(), "an acceptance set", header.acceptance.sets()));
        }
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

    private void requireAllStates() {
        int count = states.size();
        if ((count > 0 && states.lastKey() >= count) || count < header.states) {
            int missing = IntStream.rangeClosed(0, count)
                    .filter(id -> !states.containsKey(id))
                    .findFirst()
                    .orElseThrow();
            throw (header.states >= 0 ? header.place("States") : tokens.peek())
                    .error("the body lacks state " + missing);
        }
        if (header.start >= count) throw header.place("Start").error("there is no state " + header.start);
    }
}
