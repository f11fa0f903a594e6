package org.emucalc.spectroscopy.system;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.Source;
import org.jspecify.annotations.Nullable;

/** A file that describes one or more transition systems. */
public abstract class SystemFile {
    /** A comparison that the file asks for: of the given notions, which share a spectrum. */
    public record Request(TransitionSystem left, TransitionSystem right, List<Notion> notions) {}

    private static final Set<String> SILENT_BY_CUSTOM = Set.of("tau", "τ", "i");

    final Source source;
    private final boolean flat;
    private @Nullable Set<String> silent;

    SystemFile(Source source, boolean flat) {
        this.source = source;
        this.flat = flat;
    }

    /** Reads a file in whichever format it has; throws {@link InputException} if it is bad. */
    public static SystemFile read(Path file) {
        Source source = Source.read(file);
        return SystemFormat.of(source).read(source);
    }

    /**
     * Sets the silent labels of the systems that are taken from this file afterwards. In {@code .aut} and {@code .csv}
     * they replace {@code tau}, {@code τ} and {@code i}; elsewhere {@code tau} is part of the syntax and stays silent.
     */
    public final SystemFile silent(Collection<String> labels) {
        silent = Set.copyOf(labels);
        return this;
    }

    /** The system at the file's own initial state. */
    public final TransitionSystem system() {
        return observed(source.name(), initial());
    }

    /** The system at a state or a process of the file; throws {@link InputException} if there is no such. */
    public final TransitionSystem system(String start) {
        return observed(source.name() + ":" + start, startingAt(start));
    }

    /** As {@link #system()}, but with all the states that the file has, as needed for counting classes. */
    public final TransitionSystem whole() {
        return observed(source.name(), everything());
    }

    /** The names of the constants, which a reader can be asked to override. */
    public Set<String> constants() {
        return Set.of();
    }

    public List<Request> requests() {
        return List.of();
    }

    /** What was guessed in reading the file, and what it asks for that emu does not do. */
    public List<String> warnings() {
        return List.of();
    }

    abstract Model initial();

    abstract Model startingAt(String start);

    Model everything() {
        return initial();
    }

    final TransitionSystem observed(String name, Model model) {
        Set<String> hidden = silent != null ? silent : flat ? SILENT_BY_CUSTOM : Set.of();
        return new TransitionSystem(name, model).renaming(label -> {
            if (label.equals(Hml.SILENT) || hidden.contains(label.equals(Hml.VISIBLE_TAU) ? Hml.SILENT : label)) {
                return Hml.SILENT;
            }
            return label;
        });
    }

    final boolean isSilentByCustom() {
        return silent == null;
    }
}
