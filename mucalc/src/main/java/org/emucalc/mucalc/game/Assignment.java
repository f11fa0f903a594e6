package org.emucalc.mucalc.game;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.emucalc.symbolic.term.Variable;

/** A value for each of some variables: a state, or a choice of the environment. */
public record Assignment(List<Variable> variables, List<Object> values) {
    /**
     * Values are Booleans, whole numbers and the names of symbols. Numbers are kept as {@link BigInteger}s.
     *
     * @throws IllegalArgumentException if a value is not of its variable's type
     */
    public Assignment {
        if (variables.size() != values.size()) throw new IllegalArgumentException("each variable needs one value");
        variables = List.copyOf(variables);
        Object[] exact = values.toArray();
        for (int i = 0; i < exact.length; i++) {
            if (exact[i] instanceof Long || exact[i] instanceof Integer) {
                exact[i] = BigInteger.valueOf(((Number) exact[i]).longValue());
            }
            if (variables.get(i).type().index(exact[i]).isEmpty()) {
                throw new IllegalArgumentException(variables.get(i) + " has the type "
                        + variables.get(i).type() + ", so it cannot be " + exact[i]);
            }
        }
        values = List.of(exact);
    }

    public Object get(Variable variable) {
        int place = variables.indexOf(variable);
        if (place < 0) throw new IllegalArgumentException("no value is given for " + variable);
        return values.get(place);
    }

    /** The value of the variable with this name. */
    public Object get(String name) {
        return get(variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no value is given for " + name)));
    }

    /** The values of some of the variables. */
    public Assignment only(List<Variable> some) {
        return new Assignment(some, some.stream().map(this::get).toList());
    }

    /** For example {@code floor=3 pending=true}. */
    @Override
    public String toString() {
        return IntStream.range(0, values.size())
                .mapToObj(i -> variables.get(i) + "=" + values.get(i))
                .collect(Collectors.joining(" "));
    }
}
