package org.emucalc.cli.system;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.emucalc.cli.job.Job;

/** What {@code --hide} matches: the label itself, a pattern with {@code *} and {@code ?}, or a regular expression. */
final class LabelPattern {
    private static final Pattern REGULAR = Pattern.compile("\\.[*+]|[|\\\\\\[^$]");

    private LabelPattern() {}

    static Predicate<String> of(String text) {
        Pattern pattern = compile(text);
        return label -> label.equals(text) || pattern.matcher(label).matches();
    }

    private static Pattern compile(String text) {
        if (!REGULAR.matcher(text).find()) {
            return Pattern.compile(Pattern.quote(text).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
        }
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw Job.usage("--hide " + text + ": this is no regular expression: " + e.getDescription());
        }
    }
}
