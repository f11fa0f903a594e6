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
        CONSTANT, VARIABLE, NOT, AND, OR, IF, EQUAL, LESS, SUM, NEGATE, MULTIPLY, DIVIDE, MODULO, ABS, MIN, MAX, TABLE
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

    final Op op;

    /** The operands. Where there are fewer than three, the others are this expression itself. */
    final Expression a;

    final Expression b;
    final Expression c;

    /** The last level that it reads. */
    final Level level;

    /** The level whose time says whether the value is still right. A leaf's stands still. */
    private final Level clock;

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
            default -> binary(first, b.value());
        };
        value = result;
        stamp = clock.time;
        return result;
    }

    private long binary(long x, long y) {
        return switch (op) {
            case EQUAL -> x == y ? 1 : 0;
            case LESS -> x < y ? 1 : 0;
            case SUM -> x + y;
            case MULTIPLY -> x * y;
            case DIVIDE -> Math.floorDiv(x, y);
            case MODULO -> Math.floorMod(x, y);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            default -> throw new IllegalStateException(op + " has no operands");
        };
    }
}
