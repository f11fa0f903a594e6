package org.emucalc.cli.system;

import static org.emucalc.cli.job.Converters.choice;

import java.util.List;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.SystemFormat;
import picocli.CommandLine.ITypeConverter;

/** Reads the values of the options on transition systems. */
final class SystemConverters {
    private SystemConverters() {}

    static final class Systems implements ITypeConverter<SystemFormat> {
        @Override
        public SystemFormat convert(String text) {
            return choice(text, List.of(SystemFormat.values()));
        }
    }

    static final class Engines implements ITypeConverter<EngineChoice> {
        @Override
        public EngineChoice convert(String text) {
            return choice(text, List.of(EngineChoice.values()));
        }
    }

    static final class Spectra implements ITypeConverter<Spectrum> {
        @Override
        public Spectrum convert(String text) {
            return choice(text, List.of(Spectrum.values()));
        }
    }

    static final class Syntaxes implements ITypeConverter<FormulaSyntax> {
        @Override
        public FormulaSyntax convert(String text) {
            return choice(text, List.of(FormulaSyntax.values()));
        }
    }
}
