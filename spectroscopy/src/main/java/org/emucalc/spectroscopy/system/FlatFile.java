package org.emucalc.spectroscopy.system;

import java.util.ArrayList;
import java.util.List;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.model.ListedFile;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** A file that lists its transitions. */
final class FlatFile extends SystemFile {
    private final ListedFile listing;

    FlatFile(Source source, ListedFile listing) {
        super(source, true);
        this.listing = listing;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(listing.warnings());
        if (isSilentByCustom() && listing.model().labels().containsAll(List.of("i", Hml.VISIBLE_TAU))) {
            warnings.add(source.name() + ": both i and tau occur, and both are silent; --tau tau keeps i visible");
        }
        return warnings;
    }

    @Override
    Model initial() {
        return listing.model();
    }

    @Override
    Model startingAt(String start) {
        int state = listing.states()
                .apply(start)
                .orElseThrow(() -> new InputException(source.name(), "there is no state " + start + listing.hint()));
        return new Model.Listed(
                listing.model().lts().startingAt(state), listing.model().omittedStates());
    }
}
