package org.emucalc.symbolic.listing;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import static java.util.Objects.requireNonNull;

/**
 * A term of {@link CompiledTerms}, on longs: false is 0, true is 1, and a symbol is its code. It keeps its value until the
 * last variable that it reads is set again.
 */
public final class Expression {
    enum Op {
        CONSTANT, VARIABLE, NOT, AND, OR, IF, EQUAL, LESS, SUM, SUBTRACT, NEGATE, MULTIPLY, DIVIDE, MODULO, ABS, MIN, MAX, TABLE
    }

    /** Variables that are set together, and how often that has happened. */
    static final class Level {
        final int number;
        final Meter meter;
        long time;

        Level(int number, Meter meter) {
            this.number = number;
            this.meter = meter;
        }
    }

    /** Equal for expressions with the same operator and the same operands. */
    record Shape(Expression of) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape && of.op == shape.of.op && of.a.equals(shape.of.a) && of.b.equals(shape.of.b) && of.c.equals(shape.of.c);
        }

        @Override
        public int hashCode() {
            return of.hash;
        }
    }

    final Op op;

    /** The operands. Where there are fewer than three, the others are this expression itself. */
    final Expression a;

    final Expression b;
    final Expression c;

    /** The last level that it reads. */
    final Level level;

    /** The level whose time says whether the value is still right. A leaf's stands still. */
    private final Level clock;

    private final int hash;
 private long stamp = -1;
    private long value;

    /** An interval that holds its values, and the levels that it reads. Only those made from terms have these. */
    long low;

    long high;

    @Nullable BitSet reads;

    long @Nullable [] table;

    /** A constant or a variable. */
    Expression(Op op, Level level, Level still, long low, long high) {
        this.op = op;
        this.level = level;
        this.low = low;
        this.high = high;
        a = this;
        b = this;
        c = this;
        clock = still;
 hash = System.identityHashCode(this);
        stamp = still.time;
        value = low;
    }

    Expression(Op op, Expression a, Expression b, Expression c) {
        this.op = op;
        this.a = a;
        this.b = b;
        this.c = c;
        Level later = a.level.number > b.level.number ? a.level : b.level;
        level = later.number > c.level.number ? later : c.level;
        clock = level;
 hash = (((a.hash * 92821 + b.hash) * 92821 + c.hash) * 92821 + op.ordinal()) * 0x9E3779B9;
    }

    public long value() {
        return stamp == clock.time ? value : compute();
    }

    public boolean holds() {
        return value() != 0;
    }

    /** For a variable: the number of its value. */
    public long index() {
        return value - low;
    }

    /** Gives a variable the value with this number. Those of later levels must be set after it. */
    public void setIndex(long index) {
        set(low + index);
    }

    void set(long other) {
        value = other;
        level.time++;
    }

    private long compute() {
        clock.meter.pending++;
        long first = a.value();
        long result = switch (op) {
            case NOT -> 1 - first;
            case AND -> first == 0 ? 0 : b.value();
            case OR -> first != 0 ? 1 : b.value();
            case IF -> (first != 0 ? b : c).value();
            case NEGATE -> -first;
            case ABS -> Math.abs(first);
            case TABLE -> requireNonNull(table)[(int) first];
            case EQUAL -> first == b.value() ? 1 : 0;
            case LESS -> first < b.value() ? 1 : 0;
            case SUM -> first + b.value();
            case SUBTRACT -> first - b.value();
            case MULTIPLY -> first * b.value();
            case DIVIDE -> Math.floorDiv(first, b.value());
            case MODULO -> Math.floorMod(first, b.value());
            case MIN -> Math.min(first, b.value());
            case MAX -> Math.max(first, b.value());
            case CONSTANT, VARIABLE -> first;
        };
        value = result;
        stamp = clock.time;
        return result;
    }

    
}
