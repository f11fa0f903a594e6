package org.emucalc.symbolic.term;

import java.util.List;

/** A variable. As a term it is its current value; {@link #next} is its next one. */
public final class Variable extends Term {
    private final String name;
    private final Term next;

    public Variable(String name, Type type) {
        super(Op.VARIABLE, type, List.of());
        this.name = name;
        next = new Term(Op.NEXT, type, List.of(this));
    }

    public String name() {
        return name;
    }

    @Override
    public Term next() {
        return next;
    }

    @Override
    public String toString() {
        return name;
    }
}
