package org.emucalc.symbolic.listing;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import org.jspecify.annotations.Nullable;

/**
 * One of some {@link CompiledTerms}, on longs: false is 0, true is 1, and a symbol is its code. It keeps its value until a
 * variable that it reads changes, and one state tends to differ little from the last.
 */
public final class Expression {
    enum Op {
        CONSTANT,
        VARIABLE,
        NOT,
        AND,
        OR,
        IF,
        EQUAL,
        LESS,
        SUM,
        SUBTRACT,
        NEGATE,
        MULTIPLY,
        DIVIDE,
        MODULO,
        ABS,
        MIN,
        MAX,
        TABLE
    }

    /** Equal for expressions with the same operator and the same operands. */
    record Shape(Expression of) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape
                    && of.op == shape.of.op
                    && of.a.equals(shape.of.a)
                    && of.b.equals(shape.of.b)
                    && of.c.equals(shape.of.c);
        }

        @Override
        public int hashCode() {
            return of.hash;
        }
    }

    private static final Support[] NONE = new Support[0];

    final Op op;

    /** The operands. Where there are fewer than three, the last is repeated. A leaf has itself. */
    final Expression a;

    final Expression b;
    final Expression c;

    final Support reads;

    /** An interval that holds its values. It is kept only for those that stand for terms. */
    long low = Long.MIN_VALUE;

    long high;

    long @Nullable [] table;

    /** Its value is right while this has had so many changes. A leaf has a support that never changes. */
    private final Support watched;

    private long changes = -1;
    private long value;
    private final int hash;

    /** For a variable: the supports that have it. */
    private Support[] readers = NONE;

    private int readerCount;

    /** A constant or a variable. */
    Expression(Op op, Support reads, Support empty, long low, long high) {
        this.op = op;
        this.reads = reads;
        this.low = low;
        this.high = high;
        a = this;
        b = this;
        c = this;
        watched = empty;
        changes = empty.changes;
        hash = System.identityHashCode(this);
        value = low;
    }

    Expression(Op op, Expression a, Expression b, Expression c, Support reads) {
        this.op = op;
        this.a = a;
        this.b = b;
        this.c = c;
        this.reads = reads;
        watched = reads;
        hash = (((a.hash * 92821 + b.hash) * 92821 + c.hash) * 92821 + op.hashCode()) * 0x9E3779B9;
    }

    public long value() {
        return changes == watched.changes ? value : compute();
    }

    public boolean holds() {
        return value() != 0;
    }

    /** For a variable: the number of its value. */
    public long index() {
        return value - low;
    }

    /** Gives a variable the value with this number. */
    public void setIndex(long index) {
        set(low + index);
    }

    void set(long other) {
        if (other == value) return;
        value = other;
        for (int i = 0; i < readerCount; i++) readers[i].changes++;
        reads.meter.pending += readerCount / 8;
    }

    void addReader(Support support) {
        readers = ObjectArrays.grow(readers, readerCount + 1);
        readers[readerCount++] = support;
    }

    /** The last level that it reads. */
    int level() {
        return reads.level;
    }

    private long compute() {
        watched.meter.pending++;
        long first = a.value();
        // Few calls keep this quick to compile, which short runs wait for.
        Expression other = switch (op) {
            case AND -> first == 0 ? a : b;
            case OR -> first == 0 ? b : a;
            case IF -> first == 0 ? c : b;
            default -> b;
        };
        value = apply(first, other.value());
        changes = watched.changes;
        return value;
    }

    private long apply(long x, long y) {
        return switch (op) {
            case CONSTANT, VARIABLE, AND, OR, IF -> y;
            case NOT -> 1 - x;
            case NEGATE -> -x;
            case ABS -> Math.abs(x);
            case TABLE -> requireNonNull(table)[(int) x];
            case EQUAL -> x == y ? 1 : 0;
            case LESS -> x < y ? 1 : 0;
            case SUM -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> Math.floorDiv(x, y);
            case MODULO -> Math.floorMod(x, y);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
        };
    }
}
