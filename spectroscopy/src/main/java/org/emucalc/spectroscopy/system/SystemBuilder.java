package org.emucalc.spectroscopy.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.format.language.Composition;
import org.emucalc.spectroscopy.model.Place;
import org.emucalc.spectroscopy.model.Rule;
import org.emucalc.spectroscopy.model.RuleAssignment;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/**
 * Builds a system of processes, with the meaning that a {@code .system} file gives them. A term of the wrong type raises
 * {@link IllegalArgumentException} at once, and what such a file would be refused for raises {@link InputException}.
 */
public final class SystemBuilder {
    private final String name;
    private final Place place;
    private final Composition composition = new Composition();
    private final Map<String, ProcessDraft> processes = new HashMap<>();

    SystemBuilder(String name) {
        this.name = name;
        place = problem -> new InputException(name, problem);
    }

    /** The process whose variables are global. */
    public ProcessDraft outside() {
        return process(Composition.OUTSIDE);
    }

    /** The process with this name, which is new when first asked for. */
    public ProcessDraft process(String process) {
        return processes.computeIfAbsent(process, ProcessDraft::new);
    }

    /** Makes silent, after synchronisation, every label with this action whose arguments begin with these constants. */
    public SystemBuilder hide(String action, Term... arguments) {
        Stream.of(arguments).forEach(SystemBuilder::requireConstant);
        composition.hide(action, List.of(arguments));
        return this;
    }

    public TransitionSystem build() {
        return new TransitionSystem(name, composition.build());
    }

    /** {@code target := value}. The target is a variable, or one that {@link Term#select} chooses. */
    public record Update(Term target, Term value) {}

    /** Adds variables and rules to one process. */
    public final class ProcessDraft {
        private final String process;

        private ProcessDraft(String process) {
            this.process = process;
        }

        /** Declares a variable, whose first value is a constant. */
        public Variable variable(String id, Type type, Term initial) {
            Variable variable = new Variable(process.isEmpty() ? id : process + "." + id, type);
            requireConstant(initial);
            requireKind(initial, type);
            composition.declare(process, new RuleAssignment(variable, initial, place));
            return variable;
        }

        /** Adds the rule {@code on action(arguments) when guard do updates}. */
        public ProcessDraft on(String action, List<Term> arguments, Term guard, Update... updates) {
            arguments.forEach(this::requireState);
            requireState(guard);
            requireKind(guard, Type.bool());
            List<RuleAssignment> assignments = new ArrayList<>();
            for (Update update : updates) {
                requireState(update.target);
                requireState(update.value);
                requireKind(update.value, update.target.type());
                assignments.addAll(RuleAssignment.to(update.target, update.value, place)
                        .orElseThrow(() -> new IllegalArgumentException(update.target + " is not a variable")));
            }
            composition.add(process, new Rule(action, guard, assignments, List.of()), arguments, place);
            return this;
        }

        private void requireState(Term term) {
            if (!term.nextReads().isEmpty() || !term.currentReads().stream().allMatch(composition::declares)) {
                throw new IllegalArgumentException(term + " must read only present values of this system's variables");
            }
        }
    }

    private static void requireConstant(Term term) {
        if (!term.currentReads().isEmpty() || !term.nextReads().isEmpty()) {
            throw new IllegalArgumentException(term + " must be constant");
        }
    }

    private static void requireKind(Term term, Type type) {
        if (term.type().getClass() != type.getClass()) {
            throw new IllegalArgumentException(term + " is no value for the type " + type);
        }
    }
}
