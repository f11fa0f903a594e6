package org.emucalc.cli.system;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.emucalc.cli.job.Job;
import org.emucalc.cli.job.Progress;
import org.emucalc.cli.job.Terminal;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.system.SystemFile;
import org.emucalc.spectroscopy.system.SystemFormat;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command on transition systems, with the options that say how to read and observe them. */
abstract class SystemJob extends Job {
    @Option(
            names = "--tau",
            order = 10,
            paramLabel = "LABEL",
            description = "A silent label, or a list; in .aut and .csv, in place of tau, τ and i.")
    List<String> silent = new ArrayList<>();

    @Option(
            names = "--hide",
            order = 11,
            paramLabel = "PATTERN",
            description = "Make the matching labels silent: 'finish*', or a regular expression.")
    List<String> hidden = new ArrayList<>();

    @Option(names = "--divergence", order = 12, description = "Make endless silent steps observable, as δ.")
    boolean divergence;

    @Option(names = "--completed", order = 13, description = "Make the end of all activity observable, as ✓.")
    boolean completed;

    @Option(
            names = "--format",
            order = 14,
            paramLabel = "NAME",
            description = "aut, csv, ccs, system or bdd; by default as the file's ending or content says.")
    @Nullable
    SystemFormat format;

    @Option(names = "--engine", order = 15, paramLabel = "NAME", description = "auto, symbolic or explicit.")
    EngineChoice engine = EngineChoice.AUTO;

    private final Map<String, SystemFile> files = new LinkedHashMap<>();

    SystemJob(Terminal terminal) {
        super(terminal);
    }

    Spectroscope spectroscope(Limits limits, Progress progress) {
        return new Spectroscope().limits(limits).engine(engine).progress(status -> progress.show(() -> status));
    }

    /** Reads a file, once however many operands name it. */
    final SystemFile file(String name, Limits limits) {
        return files.computeIfAbsent(name, key -> {
            Source source = terminal.read(name, limits);
            if (source.ending().equals("game")) {
                throw new InputException(name, "this is a game, not a transition system; try emu solve");
            }
            return (format != null ? format : SystemFormat.of(source)).read(source, constants(), limits);
        });
    }

    /** Reads {@code FILE} or {@code FILE:START}; without a start, {@code whole} asks for all the file's states. */
    final TransitionSystem operand(String operand, boolean whole, Limits limits) {
        String name = fileName(operand);
        SystemFile file = file(name, limits);
        if (!name.equals(operand)) return file.system(operand.substring(name.length() + 1));
        return whole ? file.whole() : file.system();
    }

    static String fileName(String operand) {
        int colon = operand.lastIndexOf(':');
        boolean starts = colon > 0
                && colon < operand.length() - 1
                && !operand.substring(colon).matches(".*[/\\\\].*");
        return starts && !new File(operand).exists() ? operand.substring(0, colon) : operand;
    }

    /** Reads a command's only operand. */
    final TransitionSystem only(String operand, boolean whole, Limits limits) {
        return settled(() -> operand(operand, whole, limits), List::of);
    }

    /** Takes what a command asks about from its files, with the options checked against all its systems. */
    final <T> T settled(Supplier<T> taking, Function<T, List<TransitionSystem>> systems) {
        T taken = taking.get();
        if (!silent.isEmpty()) {
            // What --tau means depends on the labels as they are written.
            files.values().forEach(file -> file.silent(List.of()));
            silent = new Labels(systems.apply(taking.get()), terminal::warn).silent(silent);
            files.values().forEach(file -> file.silent(silent));
            taken = taking.get();
        }
        files.values().forEach(file -> file.warnings().forEach(terminal::warn));
        requireDeclared(files.values().stream()
                .flatMap(file -> file.constants().stream())
                .collect(Collectors.toSet()));
        Labels labels = new Labels(systems.apply(taken), terminal::warn);
        hidden = labels.hidden(hidden);
        labels.checkSpelling(hidden);
        return taken;
    }

    /** A system with its labels hidden and its states marked, as the options say. */
    final TransitionSystem observed(TransitionSystem system, Spectrum spectrum) {
        TransitionSystem observed = system;
        for (String pattern : hidden) observed = observed.hiding(LabelPattern.of(pattern));
        if (divergence && spectrum != Spectrum.WEAK) {
            throw usage("--divergence belongs to the weak spectrum; the others observe each silent step anyway");
        }
        if (divergence) observed = observed.markingDivergence();
        return completed ? observed.markingCompletion(spectrum) : observed;
    }
}
