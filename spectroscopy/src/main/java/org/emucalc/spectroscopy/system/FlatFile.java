package org.emucalc.spectroscopy.system;

import java.util.OptionalInt;
import java.util.function.Function;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** A file that lists its transitions. */
final class FlatFile extends SystemFile {
    private final Model.Listed model;
    private final Function<String, OptionalInt> states;
    private final String hint;

    FlatFile(Source source, Model.Listed model, Function<String, OptionalInt> states, String hint) {
        super(source, true);
        this.model = model;
        this.states = states;
        this.hint = hint;
    }

    @Override
    Model initial() {
        return model;
    }

    @Override
    Model startingAt(String start) {
        int state = states.apply(start)
                .orElseThrow(() -> new InputException(source.name(), "there is no state " + start + hint));
        return new Model.Listed(model.lts().startingAt(state), model.omittedStates());
    }
}
