package org.emucalc.spectroscopy.system;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.spectroscopy.lts.StateNumbers;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.model.Viewed;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.limit.Limits;

/** A labelled transition system with an initial state. Its states are found only when something is asked of it. */
@SuppressWarnings("exports") // The superclass has nothing for clients.
public final class TransitionSystem extends Viewed {
    private final String name;
    private final Model model;
    private final UnaryOperator<String> renaming;
    private final Set<Mark> marks;

    TransitionSystem(String name, Model model) {
        this(name, model, UnaryOperator.identity(), Set.of());
    }

    private TransitionSystem(String name, Model model, UnaryOperator<String> renaming, Set<Mark> marks) {
        super(new View(name, model, renaming, marks));
        this.name = name;
        this.model = model;
        this.renaming = renaming;
        this.marks = marks;
    }

    /** A step between states, which are any numbers. The label {@link Hml#SILENT} is silent. */
    public record Transition(long source, String label, long target) {}

    public static TransitionSystem of(String name, long initial, List<Transition> transitions) {
        StateNumbers numbers = new StateNumbers();
        LtsBuilder builder = new LtsBuilder(new Alphabet());
        int start = numbers.of(initial);
        for (Transition step : transitions) builder.add(numbers.of(step.source), step.label, numbers.of(step.target));
        return new TransitionSystem(name, new Model.Listed(builder.build(numbers.size(), start), 0));
    }

    /** Begins a system of processes with variables and rules. */
    public static SystemBuilder builder(String name) {
        return new SystemBuilder(name);
    }

    public String name() {
        return name;
    }

    /** The labels that may occur, marks aside. */
    public Set<String> labels() {
        return model.labels().stream().map(renaming).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The transitions between the reachable states, unless those are too many. They are numbered as they are reached, from 0. */
    public Optional<List<Transition>> transitions(int mostStates, Limits limits) {
        return view(this)
                .list(mostStates, limits)
                .map(Lts::reachable)
                .filter(lts -> lts.states() <= mostStates)
                .map(lts -> lts.steps(Transition::new));
    }

    /** This system with some labels made silent. Marks are placed after hiding. */
    public TransitionSystem hiding(Predicate<String> hidden) {
        return renaming(label -> hidden.test(label) ? Hml.SILENT : label);
    }

    /** This system with a step {@code δ} from each state on a cycle of silent steps. */
    public TransitionSystem markingDivergence() {
        return marking(Mark.DIVERGENT);
    }

    /** This system with a step {@code ✓} from each state where nothing more can be observed in a spectrum. */
    public TransitionSystem markingCompletion(Spectrum spectrum) {
        return marking(spectrum == Spectrum.WEAK ? Mark.COMPLETED : Mark.DEADLOCKED);
    }

    TransitionSystem renaming(UnaryOperator<String> next) {
        return new TransitionSystem(name, model, label -> next.apply(renaming.apply(label)), marks);
    }

    private TransitionSystem marking(Mark mark) {
        if (labels().contains(mark.label())) {
            throw new InputException(
                    name, "the label " + mark.label() + " is needed as a mark, but this system uses it");
        }
        Set<Mark> more = EnumSet.of(mark);
        more.addAll(marks);
        return new TransitionSystem(name, model, renaming, more);
    }

    @Override
    public String toString() {
        return name;
    }
}
