package org.emucalc.spectroscopy.system;

import java.util.List;
import java.util.Set;
import org.emucalc.spectroscopy.format.language.SystemReader;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;

/** A {@code .system} file. */
final class RuleFile extends SystemFile {
    private final Model rules;
    private final Set<String> constants;
    private final List<String> warnings;

    RuleFile(Source source, SystemReader reader) {
        super(source, false);
        rules = reader.read();
        constants = reader.constants();
        warnings = reader.warnings();
    }

    @Override
    public Set<String> constants() {
        return constants;
    }

    @Override
    public List<String> warnings() {
        return warnings;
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
