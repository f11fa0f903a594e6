package org.emucalc.mucalc.temporal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;

/** An Emerson–Lei condition: a Boolean combination of claims that a colour recurs. Colours are numbers from 0. */
public sealed interface Condition {
    /** The colours that are mentioned, from left to right and with repeats. */
    IntStream colours();

    Condition negate();

    /** This condition as a Boolean function, given the function that says whether a colour recurs. */
    Diagram diagram(Manager manager, IntFunction<Diagram> recurs);

    /** The colour is seen infinitely often. */
    record Inf(int colour) implements Condition {
        @Override
        public IntStream colours() {
            return IntStream.of(colour);
        }

        @Override
        public Condition negate() {
            return new Fin(colour);
        }

        @Override
        public Diagram diagram(Manager manager, IntFunction<Diagram> recurs) {
            return recurs.apply(colour);
        }
    }

    /** The colour is seen finitely often. */
    record Fin(int colour) implements Condition {
        @Override
        public IntStream colours() {
            return IntStream.of(colour);
        }

        @Override
        public Condition negate() {
            return new Inf(colour);
        }

        @Override
        public Diagram diagram(Manager manager, IntFunction<Diagram> recurs) {
            return recurs.apply(colour).not();
        }
    }

    /** All parts hold. */
    record And(List<Condition> parts) implements Condition {
        public And {
            parts = List.copyOf(parts);
        }

        @Override
        public IntStream colours() {
            return parts.stream().flatMapToInt(Condition::colours);
        }

        @Override
        public Condition negate() {
            return new Or(parts.stream().map(Condition::negate).toList());
        }

        @Override
        public Diagram diagram(Manager manager, IntFunction<Diagram> recurs) {
            return manager.all(
                    parts.stream().map(part -> part.diagram(manager, recurs)).toList());
        }
    }

    /** Some part holds. */
    record Or(List<Condition> parts) implements Condition {
        public Or {
            parts = List.copyOf(parts);
        }

        @Override
        public IntStream colours() {
            return parts.stream().flatMapToInt(Condition::colours);
        }

        @Override
        public Condition negate() {
            return new And(parts.stream().map(Condition::negate).toList());
        }

        @Override
        public Diagram diagram(Manager manager, IntFunction<Diagram> recurs) {
            return manager.any(
                    parts.stream().map(part -> part.diagram(manager, recurs)).toList());
        }
    }
}
