package org.emucalc.spectroscopy.system;

import java.util.List;
import org.emucalc.spectroscopy.format.sigref.BddReader;
import org.emucalc.spectroscopy.model.EncodedNodes;
import org.emucalc.spectroscopy.model.EncodedSystem;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** A symbolic transition system of LTSmin. */
final class BddFile extends SystemFile {
    private final EncodedSystem system;
    private final List<String> warnings;

    BddFile(Source source) {
        super(source, false);
        BddReader reader = new BddReader(source);
        system = reader.read();
        warnings = List.copyOf(reader.warnings());
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    Model initial() {
        EncodedNodes nodes = system.nodes();
        int edge = system.initial();
        for (int bit = 0; bit < system.bits(); bit++) {
            int low = nodes.child(edge, 2 * bit, false);
            int high = nodes.child(edge, 2 * bit, true);
            if (low != EncodedNodes.FALSE && high != EncodedNodes.FALSE) {
                throw new InputException(
                        source.name(), "there are several initial states, so only the classes can be counted");
            }
            edge = low == EncodedNodes.FALSE ? high : low;
        }
        return system.reachable();
    }

    @Override
    Model everything() {
        return system;
    }

    @Override
    Model startingAt(String start) {
        throw new InputException(
                source.name(), "the states of a .bdd file have no names, so :" + start + " cannot be chosen");
    }
}
