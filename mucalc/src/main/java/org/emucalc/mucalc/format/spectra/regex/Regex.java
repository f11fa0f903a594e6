package org.emucalc.mucalc.format.spectra.regex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.symbolic.term.Term;

/**
 * A regular expression with intersection and complement. The factories flatten and simplify, so that an expression has
 * only finitely many derivatives.
 */
public sealed interface Regex {
    /** The {@code most} of a repetition that has no end. */
    int UNLIMITED = Integer.MAX_VALUE;

    static Regex emptyWord() {
        return new Sequence(List.of());
    }

    static Regex nothing() {
        return new Union(Set.of());
    }

    static Regex anything() {
        return new Complement(nothing());
    }

    static Regex sequence(List<Regex> parts) {
        if (parts.contains(nothing())) return nothing();
        List<Regex> flat = new ArrayList<>();
        for (Regex part : parts) flat.addAll(part instanceof Sequence inner ? inner.operands : List.of(part));
        return flat.size() == 1 ? flat.get(0) : new Sequence(flat);
    }

    static Regex union(List<Regex> choices) {
        if (choices.contains(anything())) return anything();
        Set<Regex> flat = new LinkedHashSet<>();
        for (Regex choice : choices) flat.addAll(choice instanceof Union inner ? inner.operands : Set.of(choice));
        return flat.size() == 1 ? flat.iterator().next() : new Union(flat);
    }

    static Regex intersection(List<Regex> demands) {
        return union(demands.stream().map(Regex::complement).toList()).complement();
    }

    default Regex complement() {
        return this instanceof Complement twice ? twice.operand : new Complement(this);
    }

    default Regex repeated(int least, int most) {
        return most == 0 ? emptyWord() : new Repetition(this, least, most);
    }

    /** The conditions of all letters. */
    default Stream<Term> letters() {
        return this instanceof Letter letter
                ? Stream.of(letter.condition)
                : operands().stream().flatMap(Regex::letters);
    }

    Collection<Regex> operands();

    boolean matchesEmptyWord();

    /** One step, in a state that satisfies a condition. */
    record Letter(Term condition) implements Regex {
        @Override
        public List<Regex> operands() {
            return List.of();
        }

        @Override
        public boolean matchesEmptyWord() {
            return false;
        }
    }

    /** With no operands, the empty word. */
    record Sequence(List<Regex> operands) implements Regex {
        @Override
        public boolean matchesEmptyWord() {
            return operands.stream().allMatch(Regex::matchesEmptyWord);
        }
    }

    /** With no operands, no word at all. */
    record Union(Set<Regex> operands) implements Regex {
        @Override
        public boolean matchesEmptyWord() {
            return operands.stream().anyMatch(Regex::matchesEmptyWord);
        }
    }

    /** All words that the operand does not match. */
    record Complement(Regex operand) implements Regex {
        @Override
        public List<Regex> operands() {
            return List.of(operand);
        }

        @Override
        public boolean matchesEmptyWord() {
            return !operand.matchesEmptyWord();
        }
    }

    /** From {@code least} to {@code most} rounds of the operand. */
    record Repetition(Regex operand, int least, int most) implements Regex {
        @Override
        public List<Regex> operands() {
            return List.of(operand);
        }

        @Override
        public boolean matchesEmptyWord() {
            return least == 0 || operand.matchesEmptyWord();
        }

        /** What is left after one round. */
        Regex rest() {
            return operand.repeated(Math.max(0, least - 1), most == UNLIMITED ? most : most - 1);
        }
    }
}
