package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.jspecify.annotations.Nullable;

/** What names mean at one point of a file. Loops, quantifiers and fixpoints open inner scopes. */
public final class SymbolTable {
    /** The most times that all loops and quantifiers of a file may repeat their bodies, together. */
    public static final int MAX_REPETITIONS = 5_000_000;

    /** The most operators and operands that calls and variable indices may expand to, together. */
    public static final int MAX_EXPANSION = 5_000_000;

    /** What a name stands for. */
    public sealed interface Meaning permits Value, Array, Macro, Argument, Recursion, Definition {}

    /** A constant, a variable, a {@code define}, an argument or a symbol, with its indices that may be out of range. */
    public record Value(Term term, List<Hazard> hazards) implements Meaning {
        public Value(Term term) {
            this(term, List.of());
        }
    }

    /** Variables, or the constants of a table, in row-major order. */
    public record Array(List<Integer> lengths, List<? extends Term> elements, boolean hasOnlyNumbers)
            implements Meaning {
        public Array(List<Integer> lengths, List<? extends Term> elements) {
            this(
                    lengths,
                    elements,
                    elements.stream().allMatch(element -> element.constant().isPresent()));
        }
    }

    /** An argument that is a formula, with the scope of the call. It may have free fixpoint variables. */
    public record Argument(Expr body, SymbolTable scope) implements Meaning {}

    /** A {@code define} that is a μ-calculus formula, with the scope it was written in. */
    public record Macro(Expr body, SymbolTable scope) implements Meaning {}

    /** The variable of a {@code mu} or {@code nu}. */
    public record Recursion(Expr.Fixpoint binder) implements Meaning {}

    private record Entry(@Nullable Token declaration, Meaning meaning) {}

    private final @Nullable SymbolTable outer;
    private final SymbolTable file;
    private final Limits limits;
    private final Map<String, Entry> entries = new HashMap<>();
    private final List<Token> announced = new ArrayList<>();
    private final Map<String, Map<List<BigInteger>, SymbolTable>> processes;
    private SymbolTable home;
    private String process = "";
    private @Nullable Token defining;
    private long repetitions;
    private long expansion;

    /** The scope of a whole file. */
    public SymbolTable(Limits limits) {
        outer = null;
        file = this;
        home = this;
        processes = new HashMap<>();
        this.limits = limits;
    }

    private SymbolTable(SymbolTable outer) {
        this.outer = outer;
        file = outer.file;
        home = outer.home;
        processes = outer.processes;
        limits = outer.limits;
    }

    /** An inner scope in which {@code name} has this meaning, whatever it means outside. */
    public SymbolTable with(Token name, Meaning meaning) {
        SymbolTable inner = new SymbolTable(this);
        inner.entries.put(name.text(), new Entry(name, meaning));
        return inner;
    }

    /** Runs {@code body} once for each value of a loop, in a scope that binds its variable. */
    public void repeat(Expr.Loop loop, Consumer<SymbolTable> body) {
        repeat(loop, end -> Elaborator.constant(end, this), body);
    }

    /** Counts the turns of a loop against the file's limit. */
    public void countRepetitions(BigInteger count, Token place) {
        if (count.compareTo(BigInteger.valueOf(MAX_REPETITIONS - file.repetitions)) > 0) {
            throw place.error("loops and quantifiers repeat more than " + MAX_REPETITIONS + " times in all");
        }
        file.repetitions += count.longValue();
    }

    /** Opens the scope of a new process, whose variables are its own. */
    public SymbolTable openProcess(Expr.Name name) {
        if (home != file) throw name.error("processes do not nest; close " + home.process + " first");
        List<BigInteger> indices = name.children().stream()
                .map(index -> Elaborator.constant(index, this))
                .toList();
        SymbolTable inner = new SymbolTable(this);
        inner.home = inner;
        inner.process = indexed(name.start().text(), indices);
        Map<List<BigInteger>, SymbolTable> family =
                processes.computeIfAbsent(name.start().text(), id -> new LinkedHashMap<>());
        if (family.putIfAbsent(indices, inner) != null) {
            throw name.error("there is already a process " + inner.process + "; in a loop, give it an index, as in "
                    + name.start().text() + "[i]");
        }
        int expected = family.keySet().iterator().next().size();
        if (expected != indices.size()) {
            throw name.error("the earlier processes " + name.start().quoted() + " have " + expected + " indices, not "
                    + indices.size());
        }
        return inner;
    }

    /** The name of the process that this scope lies in; empty outside all. */
    public String process() {
        return home.process;
    }

    void repeat(Expr.Loop loop, Function<Expr, BigInteger> ends, Consumer<SymbolTable> body) {
        BigInteger from = ends.apply(loop.from());
        BigInteger to = ends.apply(loop.to());
        countRepetitions(to.subtract(from).add(BigInteger.ONE).max(BigInteger.ZERO), loop.variable());
        for (BigInteger i = from; i.compareTo(to) <= 0; i = i.add(BigInteger.ONE)) {
            limits.check();
            body.accept(with(loop.variable(), new Value(Term.of(i))));
        }
    }

    /** Gives a meaning to a name that has none yet. */
    public void declare(Token name, Meaning meaning) {
        if (name.is("true") || name.is("false")) throw name.error(name.quoted() + " cannot be used as a name");
        Entry earlier = entry(name.text());
        if (earlier != null) {
            String where = earlier.declaration == null ? "" : " on line " + earlier.declaration.line();
            throw name.error(name.quoted() + " is already declared" + where);
        }
        entries.put(name.text(), new Entry(name, meaning));
    }

    /** Makes a name from a file in another language known, unless it is taken. */
    public void adopt(String name, Term term) {
        entries.putIfAbsent(name, new Entry(null, new Value(term)));
    }

    /** The scope of the process or else the file, where variables live even if a loop declares them. */
    SymbolTable home() {
        return home;
    }

    public Limits limits() {
        return limits;
    }

    public Optional<Meaning> find(String name) {
        return Optional.ofNullable(entry(name)).map(Entry::meaning);
    }

    public SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(List.of("true", "false"));
        for (SymbolTable scope = this; scope != null; scope = scope.outer) names.addAll(scope.entries.keySet());
        return names;
    }

    /** Notes a declaration that has been parsed but not yet reached, for a better message. */
    void announce(Token name) {
        file.announced.add(name);
    }

    /** Declares a name whose meaning is made now, and must not use that name. */
    void define(Token name, Supplier<Meaning> meaning) {
        file.defining = name;
        declare(name, meaning.get());
        file.defining = null;
    }

    /** Counts {@code size} against the file's limit, and refuses at once if what is {@code ahead} will pass it. */
    void expand(long size, long ahead, Token place) {
        limits.check();
        file.expansion += size;
        if (file.expansion + ahead > MAX_EXPANSION) {
            throw place.error("calls and variable indices expand to more than " + MAX_EXPANSION
                    + " operators and operands in all; a define without parameters is expanded only once");
        }
    }

    /** The processes with this name so far, by their indices. */
    Map<List<BigInteger>, SymbolTable> processes(String name) {
        return processes.getOrDefault(name, Map.of());
    }

    /** What a name means in the process whose scope this is. */
    Meaning member(Token name) {
        Entry entry = entries.get(name.text());
        if (entry != null) return entry.meaning;
        throw name.error("the process " + process + " has no " + name.quoted()
                + Spelling.suggest(name.text(), entries.keySet()));
    }

    static String indexed(String name, List<BigInteger> indices) {
        return name + indices.stream().map(index -> "[" + index + "]").collect(Collectors.joining());
    }

    Meaning resolve(Token name) {
        return find(name.name()).orElseThrow(() -> unknown(name));
    }

    private InputException unknown(Token name) {
        if (file.defining != null && file.defining.is(name.text())) {
            return name.error(name.quoted() + " is used in its own definition, but there is no recursion; "
                    + "use forall, exists or sum, or in a formula mu or nu");
        }
        for (Token later : file.announced) {
            if (later.is(name.text()) && later.source() == name.source() && later.offset() > name.offset()) {
                return name.error(name.quoted() + " is used before its declaration on line " + later.line());
            }
        }
        for (String known : names()) {
            if (known.length() > name.text().length()
                    && known.startsWith(name.text())
                    && !Character.isUnicodeIdentifierPart(
                            known.charAt(name.text().length()))) {
                return name.error(
                        "unknown name " + name.quoted() + "; a name such as \"" + known + "\" goes in double quotes");
            }
        }
        return name.error("unknown name " + name.quoted() + Spelling.suggest(name.name(), names()));
    }

    private @Nullable Entry entry(String name) {
        for (SymbolTable scope = this; scope != null; scope = scope.outer) {
            Entry entry = scope.entries.get(name);
            if (entry != null) return entry;
        }
        return null;
    }
}
