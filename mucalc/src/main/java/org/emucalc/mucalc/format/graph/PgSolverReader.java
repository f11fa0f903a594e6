package org.emucalc.mucalc.format.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emucalc.mucalc.format.shared.GraphNames;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.game.Bound;
import org.emucalc.mucalc.game.Graph;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;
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
    private final List<String> warnings = new ArrayList<>();
    private final Limits limits;
    private int at;

    private PgSolverReader(Source source, Dialect dialect, Limits limits) {
        this.limits = limits;
        this.source = source;
        this.dialect = dialect;
        text = source.text();
    }

    public static Reading read(Source source, Dialect dialect, Limits limits) {
        PgSolverReader reader = new PgSolverReader(source, dialect, limits);
        Graph graph = reader.graph();
        return GraphNames.reading(graph, graph.vertex(), reader.warnings, limits);
    }

    private Graph graph() {
        boolean headed = header();
        int header = skipBlanks();
        long declared = headed ? number("the highest id", 0, Integer.MAX_VALUE) : Integer.MAX_VALUE;
        if (headed) end();
        boolean starts = accept("start");
        int startOffset = skipBlanks();
        int start = starts ? (int) number("the initial vertex", 0, Integer.MAX_VALUE) : 0;
        if (starts) end();
        List<Vertex> listed = new ArrayList<>();
        do {
            listed.add(vertex(declared));
        } while (skipBlanks() < text.length());
        List<Vertex> vertices = latest(listed);
        int[] ids = vertices.stream().mapToInt(Vertex::id).toArray();
        // The header may also be the number of vertices, which is one more than the highest id.
        boolean fallsShort = headed && ids[ids.length - 1] < declared - 1;
        String doubt = fallsShort ? "; is the file truncated?" : "";
        if (fallsShort) {
            warnings.add(
                    source.warning(header, "the highest id is " + ids[ids.length - 1] + ", not " + declared + doubt));
        }
        return build(vertices, ids, doubt).build(starts ? place(ids, start, startOffset, doubt) : 0);
    }

    /** Reads the header's keyword, if there is one. Nothing else tells the edge-weighted dialect from the others. */
    private boolean header() {
        String keyword = dialect == Dialect.EDGE_WEIGHTS ? "energy" : "parity";
        if (text.regionMatches(true, skipBlanks(), "paritysol", 0, "paritysol".length())) {
            throw source.error(at, "this is the solution of a parity game, not the game");
        }
        if (accept(keyword)) return true;
        boolean bare = text.startsWith("start", at) || (at < text.length() && Character.isDigit(text.charAt(at)));
        if (bare && dialect != Dialect.EDGE_WEIGHTS) return false;
        throw expected("the header '" + keyword + " N;' before all else");
    }

    /** The vertices by their ids. As PGSolver's manual has it, a later line for an id replaces an earlier one. */
    private List<Vertex> latest(List<Vertex> listed) {
        listed.sort(Comparator.comparingInt(Vertex::id));
        List<Vertex> vertices = new ArrayList<>();
        for (int i = 0; i < listed.size(); i++) {
            if (i + 1 == listed.size() || listed.get(i + 1).id != listed.get(i).id) {
                vertices.add(listed.get(i));
            } else if (vertices.size() == i) {
                warnings.add(source.warning(
                        listed.get(i + 1).offset,
                        "there is already a vertex " + listed.get(i).id
                                + "; of the lines for one id, the last counts"));
            }
        }
        return vertices;
    }

    private Graph.Builder build(List<Vertex> vertices, int[] ids, String doubt) {
        Graph.Builder graph = Graph.builder();
        for (Vertex vertex : vertices) {
            limits.check();
            graph.vertex(vertex.owner, vertex.priority);
            graph.id(vertex.id);
            if (vertex.label != null) graph.label(vertex.label);
            for (int edge = vertex.firstEdge; edge < vertex.endEdge; edge++) {
                graph.edge(place(ids, targets.getInt(edge), targetOffsets.getInt(edge), doubt), weights.getLong(edge));
            }
        }
        return graph;
    }

    private int place(int[] ids, int id, int offset, String doubt) {
        int place = id < ids.length && ids[id] == id ? id : Arrays.binarySearch(ids, id);
        if (place < 0) throw source.error(offset, "there is no vertex " + id + doubt);
        return place;
    }

    private Vertex vertex(long declared) {
        int offset = skipBlanks();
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
            if (targets.size() % Tokens.BETWEEN_CHECKS == 0) limits.check();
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
        boolean found = text.regionMatches(true, skipBlanks(), spelling, 0, spelling.length());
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

    private String found() {
        if (text.startsWith("#", at) || text.startsWith("//", at)) return "a comment, which this format does not have";
        Matcher word = Pattern.compile("\\w{1,30}").matcher(text).region(at, text.length());
        return word.lookingAt() ? "'" + word.group() + "'" : Token.show(text.codePointAt(at));
    }

    private InputException expected(String what) {
        return at < text.length()
                ? source.error(at, "expected " + what + ", but found " + found())
                : source.error(
                        text.stripTrailing().length(),
                        "expected " + what + ", but the input ends; is the file truncated?");
    }
}
