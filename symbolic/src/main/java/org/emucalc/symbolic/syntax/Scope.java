package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;
import org.jspecify.annotations.Nullable;

/** What names mean at one point of a file. Loops, quantifiers and fixpoints open inner scopes. */
public final class Scope {
    /** The most times that all loops and quantifiers of a file may repeat their bodies, together. */
    public static final int MAX_REPETITIONS = 5_000_000;

    /** What a name stands for. */
    public sealed interface Meaning {}

    /** A constant, a variable, a {@code define} or a symbol. */
    public record Value(Term term) implements Meaning {}

    /** Variables in row-major order. */
    public record Array(List<Integer> lengths, List<Variable> elements) implements Meaning {}

    /** A {@code define} that is a μ-calculus formula, with the scope it was written in. */
    public record Macro(Expr body, Scope scope) implements Meaning {}

    /** The variable of a {@code mu} or {@code nu}. */
    public record Recursion(Expr.Fixpoint binder) implements Meaning {}

    private record Entry(@Nullable Token declaration, Meaning meaning) {}

    private final @Nullable Scope outer;
    private final Scope file;
    private final Limits limits;
    private final Map<String, Entry> entries = new HashMap<>();
    private final List<Token> announced = new ArrayList<>();
    private long repetitions;

    /** The scope of a whole file. */
    public Scope(Limits limits) {
        outer = null;
        file = this;
        this.limits = limits;
    }

    private Scope(Scope outer) {
        this.outer = outer;
        file = outer.file;
        limits = outer.limits;
    }

    /** An inner scope in which {@code name} has this meaning, whatever it means outside. */
    public Scope with(Token name, Meaning meaning) {
        Scope inner = new Scope(this);
        inner.entries.put(name.text(), new Entry(name, meaning));
        return inner;
    }

    /** Runs {@code body} once for each value of a loop, in a scope that binds its variable. */
    public void repeat(Expr.Loop loop, Consumer<Scope> body) {
        BigInteger from = Elaborator.constant(loop.from(), this);
        BigInteger to = Elaborator.constant(loop.to(), this);
        BigInteger count = to.subtract(from).add(BigInteger.ONE).max(BigInteger.ZERO);
        if (count.compareTo(BigInteger.valueOf(MAX_REPETITIONS - file.repetitions)) > 0) {
            throw loop.variable().error("loops and quantifiers repeat more than " + MAX_REPETITIONS + " times in all");
        }
        file.repetitions += count.longValue();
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

    /** The scope of the file, where variables and symbols live even if a loop declares them. */
    public Scope file() {
        return file;
    }

    public Optional<Meaning> find(String name) {
        return Optional.ofNullable(entry(name)).map(Entry::meaning);
    }

    public SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(List.of("true", "false"));
        for (Scope scope = this; scope != null; scope = scope.outer) names.addAll(scope.entries.keySet());
        return names;
    }

    /** Notes a declaration that has been parsed but not yet reached, for a better message. */
    void announce(Token name) {
        file.announced.add(name);
    }

    Meaning resolve(Token name) {
        return find(name.text()).orElseThrow(() -> unknown(name));
    }

    private InputException unknown(Token name) {
        for (Token later : file.announced) {
            if (later.is(name.text()) && later.source() == name.source() && later.offset() > name.offset()) {
                return name.error(name.quoted() + " is used before its declaration on line " + later.line());
            }
        }
        return name.error("unknown name " + name.quoted() + Spelling.suggest(name.text(), names()));
    }

    private @Nullable Entry entry(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Entry entry = scope.entries.get(name);
            if (entry != null) return entry;
        }
        return null;
    }
}
