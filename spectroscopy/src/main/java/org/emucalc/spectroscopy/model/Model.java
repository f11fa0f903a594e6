package org.emucalc.spectroscopy.model;

import java.util.Collection;
import java.util.Optional;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.symbolic.limit.Limits;

/** A transition system as its file describes it. */
public interface Model {
    /** The states and transitions, unless listing them would take more than {@code maxStates}. */
    Optional<Lts> list(int maxStates, Limits limits);

    /** The system as rules over variables, if it has that structure. */
    Optional<RuleSystem> rules(Limits limits);

    /** The labels that may occur. */
    Collection<String> labels();

    /** How many more states the file declares than {@link #list} holds. They are copies of one with no transition. */
    default long omittedStates() {
        return 0;
    }

    /** A system that came as a list. */
    record Listed(Lts lts, long omittedStates) implements Model {
        @Override
        public Optional<Lts> list(int maxStates, Limits limits) {
            return Optional.of(lts);
        }

        @Override
        public Optional<RuleSystem> rules(Limits limits) {
            return Optional.empty();
        }

        @Override
        public Collection<String> labels() {
            return lts.alphabet().labels();
        }
    }
}
