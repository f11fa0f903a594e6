package org.emucalc.cli.system;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.system.TransitionSystem;
import org.emucalc.symbolic.input.Spelling;

/** The visible labels of a command's systems. They are compared as text, so those that nearly match get a warning. */
final class Labels {
    private static final int MOST_TOLD = 3;

    private final Set<String> labels = new LinkedHashSet<>();
    private final Consumer<String> warn;

    Labels(List<TransitionSystem> systems, Consumer<String> warn) {
        this.warn = warn;
        systems.forEach(system -> labels.addAll(system.labels()));
    }

    /** The values of {@code --tau}, with lists split. The systems must have been read with nothing silent. */
    List<String> silent(List<String> given) {
        List<String> silent = resolve(
                "--tau",
                given,
                name -> label -> label.equals(name) || (name.equals(Hml.SILENT) && label.equals(Hml.VISIBLE_TAU)));
        for (String custom : List.of(Hml.SILENT, "τ", "i")) {
            // Naming tau is the way to ask for a visible i.
            boolean meant = silent.contains(custom) || (custom.equals("i") && silent.contains(Hml.SILENT));
            if (!meant && labels.contains(custom.equals(Hml.SILENT) ? Hml.VISIBLE_TAU : custom)) {
                warn.accept("--tau replaces the silent labels of .aut and .csv, and " + custom
                        + " is visible here; add --tau " + custom + " if it should be silent");
            }
        }
        return silent;
    }

    /** The values of {@code --hide}, with lists split. */
    List<String> hidden(List<String> given) {
        return resolve("--hide", given, LabelPattern::of);
    }

    /** Warns of the labels that stay visible and differ only in their spelling. */
    void checkSpelling(List<String> hidden) {
        Predicate<String> gone = hidden.stream().map(LabelPattern::of).reduce(label -> false, Predicate::or);
        Map<String, String> first = new HashMap<>(Map.of(Hml.SILENT, Hml.SILENT));
        List<String> doubts = new ArrayList<>();
        for (String label : labels) {
            String other = gone.test(label) ? null : first.putIfAbsent(normal(label), label);
            if (other != null && !other.equals(label)) doubts.add("'" + other + "' and '" + label + "'");
        }
        if (!doubts.isEmpty()) {
            warn.accept(
                    "these are different labels, though only blanks, case or the order of a multi-action tell them apart: "
                            + some(doubts));
        }
    }

    private List<String> resolve(String option, List<String> given, Function<String, Predicate<String>> matcher) {
        List<String> values = given.stream()
                .flatMap(value ->
                        labels.stream().anyMatch(matcher.apply(value)) ? Stream.of(value) : split(value, ',').stream())
                .toList();
        Predicate<String> any = values.stream().map(matcher).reduce(label -> false, Predicate::or);
        for (String value : values) {
            Predicate<String> matches = matcher.apply(value);
            List<String> missed = labels.stream()
                    .filter(label -> !any.test(label)
                            && split(label, '|').stream()
                                    .anyMatch(part ->
                                            matches.test(part) || matches.test(part.replaceFirst("\\s*[(!?].*", ""))))
                    .map(label -> "'" + label + "'")
                    .toList();
            if (!missed.isEmpty()) {
                warn.accept(
                        option + " " + value + " matches whole labels only, so these stay visible: " + some(missed));
            } else if (labels.stream().noneMatch(matches)) {
                warn.accept(option + " " + value + " matches no label" + Spelling.suggest(value, labels));
            }
        }
        return values;
    }

    private static String normal(String label) {
        String plain = Normalizer.normalize(label, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("\t", "");
        return split(plain, '|').stream().sorted().collect(Collectors.joining("|"));
    }

    /** Splits at a sign, but not within brackets. */
    private static List<String> split(String text, char sign) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || (text.charAt(at) == sign && depth == 0)) {
                if (!text.substring(start, at).isBlank()) {
                    parts.add(text.substring(start, at).strip());
                }
                start = at + 1;
            } else if ("([{".indexOf(text.charAt(at)) >= 0) {
                depth++;
            } else if (")]}".indexOf(text.charAt(at)) >= 0) {
                depth--;
            }
        }
        return parts.isEmpty() ? List.of(text) : parts;
    }

    private static String some(List<String> items) {
        int more = items.size() - MOST_TOLD;
        return String.join(", ", items.subList(0, Math.min(items.size(), MOST_TOLD)))
                + (more > 0 ? ", and " + more + " more" : "");
    }
}
