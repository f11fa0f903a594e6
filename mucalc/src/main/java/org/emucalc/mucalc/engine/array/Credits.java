package org.emucalc.mucalc.engine.array;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An energy function of a graph: a credit for each vertex. */
public final class Credits {
    final long[] values;

    public Credits(long[] values) {
        this.values = values;
    }

    /** The credit of a vertex; {@code Long.MAX_VALUE} is ∞. */
    public long at(int vertex) {
        return values[vertex];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Credits credits && Arrays.equals(values, credits.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
