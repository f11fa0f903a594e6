package org.emucalc.spectroscopy.symbolic.system;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Variable;

/** One system's variables and transitions, before any bits are laid out. */
public interface Component {
    /**
     * Transitions with one label that change the same variables.
     *
     * @param relation over current variables, and the next ones of {@code written}
     */
    record Group(String label, Diagram relation, List<Variable> written) {}

    /** A system with rules or diagrams keeps its structure; any other is listed, and its states numbered in binary. */
    static Component of(Model model, Limits limits) {
        if (model instanceof EncodedSystem encoded) return new EncodedComponent(encoded);
        return model.rules(limits)
                .<Component>map(RuleComponent::new)
                .orElseGet(() -> new ListedComponent(
                        new View("a process", model, UnaryOperator.identity(), Set.of()).list(limits)));
    }

    List<Variable> variables();

    /** For each label, terms that show the variable order what belongs together. */
    Map<String, List<Term>> constraints();

    Diagram initial(Encoding encoding);

    List<Group> groups(Encoding encoding);

    /** The states that count, given the initial one and how to add all that a set reaches. */
    default Diagram states(Encoding encoding, Diagram initial, UnaryOperator<Diagram> closure) {
        return closure.apply(initial);
    }

    /** Throws {@link InputException} if something is wrong in a reachable state. */
    default void check(Encoding encoding, Diagram reachable) {}
}
