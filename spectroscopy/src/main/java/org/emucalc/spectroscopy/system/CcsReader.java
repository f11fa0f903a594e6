package org.emucalc.spectroscopy.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.format.ccs.CcsFile;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Spectrum;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;

/** A CCS file, with what its annotations ask for. */
final class CcsReader extends SystemFile {
    private static final List<String> REQUESTS = List.of("compare", "compareSilent", "check");

    private final CcsFile file;

    CcsReader(Source source, Limits limits) {
        super(source, false);
        file = new CcsFile(source, limits);
    }

    @Override
    public List<Request> requests() {
        return file.annotations().stream()
                .filter(annotation -> REQUESTS.contains(annotation.key().text()))
                .map(this::request)
                .toList();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(file.warnings());
        for (CcsFile.Annotation annotation : file.annotations()) {
            Token key = annotation.key();
            String hint = Spelling.suggest(
                    key.text(),
                    Stream.concat(REQUESTS.stream(), Stream.of("preprocessing")).toList());
            boolean known = REQUESTS.contains(key.text()) || key.is("comment");
            if (!known && (!hint.isEmpty() || key.is("minimize") || key.is("characterize"))) {
                warnings.add(source.name() + ":" + key.line() + ": @" + key.text() + " is not run" + hint);
            }
        }
        return warnings;
    }

    @Override
    Model initial() {
        return file.processes(true);
    }

    @Override
    Model everything() {
        return file.processes(false);
    }

    @Override
    Model startingAt(String start) {
        String hint = Spelling.suggest(start, file.names());
        return file.process(start)
                .orElseThrow(() -> new InputException(source.name(), "there is no process '" + start + "'" + hint));
    }

    private Request request(CcsFile.Annotation annotation) {
        int first = annotation.key().is("check") ? 1 : 0;
        if (annotation.arguments().size() != first + 2) {
            throw annotation
                    .key()
                    .error("@" + annotation.key().text() + " takes " + (first == 1 ? "a notion and " : "")
                            + "two processes");
        }
        List<Notion> notions;
        try {
            notions = first == 1
                    ? List.of(Notion.of(annotation.text(0)))
                    : (annotation.key().is("compare") ? Spectrum.STRONG : Spectrum.WEAK).notions();
        } catch (IllegalArgumentException e) {
            throw annotation.arguments().get(0).error(String.valueOf(e.getMessage()));
        }
        return new Request(operand(annotation, first), operand(annotation, first + 1), notions);
    }

    private TransitionSystem operand(CcsFile.Annotation annotation, int index) {
        return observed(
                annotation.text(index), file.process(annotation.arguments().get(index)));
    }
}
