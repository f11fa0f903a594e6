package org.emucalc.symbolic.term;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of whole numbers, read at indices that are not all constant. To those who ask for its {@link #operands} it is
 * the binary search that {@link #select} makes, which for a large table has many terms and is built only then.
 */
public final class Lookup extends Term {
    private final List<Term> indices;
    private final List<Integer> lengths;
    private final List<? extends Term> elements;
    private @Nullable Term search;

    private Lookup(Type.Range range, List<Term> indices, List<Integer> lengths, List<? extends Term> elements) {
        super(Op.IF, range, List.of());
        this.indices = List.copyOf(indices);
        this.lengths = List.copyOf(lengths);
        this.elements = elements;
    }

    /**
     * The element at some indices, each counted from 0. One that is out of range takes the nearer end.
     *
     * @param elements constant integers, row after row. The list is kept, and must not change.
     */
    public static Term of(List<Term> indices, List<Integer> lengths, List<? extends Term> elements) {
        Type.Range range = hull(indices, lengths, elements, 0, 0);
        return range.low().equals(range.high()) ? Term.of(range.low()) : new Lookup(range, indices, lengths, elements);
    }

    public List<Term> indices() {
        return indices;
    }

    /** How many values each index has in the table. */
    public List<Integer> lengths() {
        return lengths;
    }

    /** Row after row. */
    public List<? extends Term> elements() {
        return elements;
    }

    synchronized List<Term> searchOperands() {
        if (search == null) search = search(0, 0);
        return search.operands();
    }

    private Term search(int dimension, int row) {
        if (dimension == indices.size()) return elements.get(row);
        int length = lengths.get(dimension);
        return indices.get(dimension).select(new AbstractList<Term>() {
            @Override
            public Term get(int index) {
                return search(dimension + 1, row * length + index);
            }

            @Override
            public int size() {
                return length;
            }
        });
    }

    /** The interval of the elements of a row that the indices can reach. */
    private static Type.Range hull(
            List<Term> indices, List<Integer> lengths, List<? extends Term> elements, int dimension, int row) {
        if (dimension == indices.size()) {
            Term element = elements.get(row);
            if (element.op() != Op.VALUE) throw new IllegalArgumentException(element + " is not constant");
            return element.range();
        }
        int length = lengths.get(dimension);
        Type.Range reach = indices.get(dimension).range();
        int first = nearest(reach.low(), length);
        Type.Range hull = hull(indices, lengths, elements, dimension + 1, row * length + first);
        for (int index = first + 1, last = nearest(reach.high(), length); index <= last; index++) {
            Type.Range other = hull(indices, lengths, elements, dimension + 1, row * length + index);
            if (other.low().compareTo(hull.low()) < 0) hull = new Type.Range(other.low(), hull.high());
            if (other.high().compareTo(hull.high()) > 0) hull = new Type.Range(hull.low(), other.high());
        }
        return hull;
    }

    private static int nearest(BigInteger index, int length) {
        if (index.signum() < 0) return 0;
        return index.bitLength() < Integer.SIZE ? Math.min(index.intValue(), length - 1) : length - 1;
    }
}
