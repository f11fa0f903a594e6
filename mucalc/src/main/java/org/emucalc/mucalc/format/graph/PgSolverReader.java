package org.emucalc.mucalc.format.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;

/** Reads PGSolver's format and its two weighted relatives. They can be long, so no tokens are kept. */
public final class PgSolverReader {
    /** What a vertex's line holds between its id and its label. */
    public enum Dialect {
        /** Priority, owner, and successors that may each have a {@code :weight}. */
        PARITY,
        /** Weight, owner, successors. */
        VERTEX_WEIGHTS,
        /** Owner, and successors each followed by a weight. */
        EDGE_WEIGHTS
    }

    private record Vertex(
            int id,
            int offset,
            int priority,
            Player owner,
            int firstEdge,
            int endEdge,
            @Nullable String label) {}

    private final Source source;
    private final String text;
    private final Dialect dialect;
    private final IntArrayList targets = new IntArrayList();
    private final IntArrayList targetOffsets = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();
    private int at;

    private PgSolverReader(Source source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        text = source.text();
    }

    public static Graph read(Source source, Dialect dialect, Limits limits) {
        return new PgSolverReader(source, dialect).graph(limits);
    }

    private Graph graph(Limits limits) {
        String keyword = dialect == Dialect.EDGE_WEIGHTS ? "energy" : "parity";
        if (!accept(keyword)) throw expected("the header '" + keyword + " N;'");
        int header = skipBlanks();
        long declared = number("the number of vertices", 0, Integer.MAX_VALUE);
        end();
        boolean starts = accept("start");
        int startOffset = skipBlanks();
        long start = starts ? number("the initial vertex", 0, Integer.MAX_VALUE) : 0;
        if (starts) end();
        List<Vertex> vertices = new ArrayList<>();
        while (skipBlanks() < text.length()) {
            limits.check();
            vertices.add(vertex(declared));
        }
        if (vertices.size() < Math.max(1, declared)) {
            throw source.error(
                    header,
                    "the header promises " + Math.max(1, declared) + " vertices or one more, but there are "
                            + vertices.size() + "; is the file truncated?");
        }
        if (start >= vertices.size()) throw source.error(startOffset, "there is no vertex " + start);
        vertices.sort(Comparator.comparingInt(Vertex::id));
        return build(vertices).build((int) start);
    }

    private Graph.Builder build(List<Vertex> vertices) {
        Graph.Builder graph = Graph.builder();
        for (Vertex vertex : vertices) {
            int expected = graph.vertex(vertex.owner, vertex.priority);
            if (vertex.id != expected) {
                throw source.error(
                        vertex.offset,
                        vertex.id < expected
                                ? "there is already a vertex " + vertex.id
                                : "ids must have no gaps, but there is no vertex " + expected);
            }
            if (vertex.label != null) graph.label(vertex.label);
            for (int edge = vertex.firstEdge; edge < vertex.endEdge; edge++) {
                if (targets.getInt(edge) >= vertices.size()) {
                    throw source.error(targetOffsets.getInt(edge), "there is no vertex " + targets.getInt(edge));
                }
                graph.edge(targets.getInt(edge), weights.getLong(edge));
            }
        }
        return graph;
    }

    private Vertex vertex(long declared) {
        int offset = at;
        long id = number("the id of a vertex", 0, Integer.MAX_VALUE);
        if (id > declared) throw source.error(offset, "the header allows no id above " + declared);
        if (dialect == Dialect.PARITY && text.startsWith("-", skipBlanks())) {
            throw source.error(at, "a priority cannot be negative; if it is a weight, say --format weighted-pgsolver");
        }
        int priority = dialect == Dialect.PARITY ? (int) number("a priority", 0, Integer.MAX_VALUE) : 0;
        long leaving = dialect == Dialect.VERTEX_WEIGHTS ? weight() : 0;
        Player owner = number("the owner", 0, 1) == 0 ? Player.SYS : Player.ENV;
        int firstEdge = targets.size();
        do {
            targetOffsets.add(skipBlanks());
            targets.add((int) number("a successor (each vertex needs one)", 0, Integer.MAX_VALUE));
            weights.add(
                    dialect == Dialect.EDGE_WEIGHTS || (dialect == Dialect.PARITY && accept(":")) ? weight() : leaving);
        } while (accept(","));
        String label = null;
        if (text.startsWith("\"", skipBlanks())) {
            int open = at;
            at = text.indexOf('"', open + 1) + 1;
            if (at == 0) throw source.error(open, "this label is never closed");
            label = text.substring(open + 1, at - 1);
        }
        end();
        return new Vertex((int) id, offset, priority, owner, firstEdge, targets.size(), label);
    }

    private long weight() {
        return number("a weight", -Bound.MAX, Bound.MAX);
    }

    private long number(String what, long least, long most) {
        int start = skipBlanks();
        int digits = text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
        int end = digits;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') end++;
        if (end == digits) throw expected(what);
        at = end;
        try {
            long value = Long.parseLong(text, start, end, 10);
            if (least <= value && value <= most) return value;
        } catch (NumberFormatException e) {
            // It is out of range, as below.
        }
        throw source.error(start, "expected " + what + " from " + least + " to " + most);
    }

    private void end() {
        if (!accept(";")) throw expected("';'");
    }

    private boolean accept(String spelling) {
        boolean found = text.startsWith(spelling, skipBlanks());
        if (found) at += spelling.length();
        return found;
    }

    private int skipBlanks() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at;
    }

    private InputException expected(String what) {
        return at < text.length()
                ? source.error(at, "expected " + what)
                : source.error(
                        text.stripTrailing().length(),
                        "expected " + what + ", but the input ends; is the file truncated?");
    }
}
