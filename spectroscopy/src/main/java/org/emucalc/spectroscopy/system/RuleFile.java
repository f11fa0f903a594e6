package org.emucalc.spectroscopy.system;

import java.util.Set;
import org.emucalc.spectroscopy.language.SystemReader;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** A {@code .system} file. */
final class RuleFile extends SystemFile {
    private final Model rules;
    private final Set<String> constants;

    RuleFile(Source source, SystemReader reader) {
        super(source, false);
        rules = reader.read();
        constants = reader.constants();
    }

    @Override
    public Set<String> constants() {
        return constants;
    }

    @Override
    Model initial() {
        return rules;
    }

    @Override
    Model startingAt(String start) {
        throw new InputException(
                source.name(), "a .system file starts at its initial values, so :" + start + " cannot be chosen");
    }
}
