package org.emucalc.spectroscopy.format.language;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.symbolic.term.Term;

/** An action with the values of its arguments. In an alphabet, {@link #ANY} stands for every value. */
record Label(String action, List<String> arguments) {
    static final String ANY = "*";

    /** The label with these arguments, of which those that are not constant are {@link #ANY}. */
    static Label of(String action, List<Term> arguments) {
        return new Label(
                action.equals("τ") ? Hml.SILENT : action,
                arguments.stream()
                        .map(term -> term.currentReads().isEmpty() ? term.toString() : ANY)
                        .toList());
    }

    boolean isSilent() {
        return action.equals(Hml.SILENT);
    }

    /** The places that stand for every value. */
    List<Integer> wildcards() {
        return IntStream.range(0, arguments.size())
                .filter(i -> arguments.get(i).equals(ANY))
                .boxed()
                .toList();
    }

    Label with(List<Integer> places, String value) {
        return new Label(
                action,
                IntStream.range(0, arguments.size())
                        .mapToObj(i -> places.contains(i) ? value : arguments.get(i))
                        .toList());
    }

    /** This label with none of its arguments, with the first, and so on. */
    Stream<Label> prefixes() {
        return IntStream.rangeClosed(0, arguments.size()).mapToObj(n -> new Label(action, arguments.subList(0, n)));
    }

    @Override
    public String toString() {
        return arguments.isEmpty() ? action : action + "(" + String.join(",", arguments) + ")";
    }
}
