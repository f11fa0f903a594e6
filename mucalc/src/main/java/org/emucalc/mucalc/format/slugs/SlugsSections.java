package org.emucalc.mucalc.format.slugs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emucalc.mucalc.game.Constraint;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** Splits a Slugs file into its lines, each with the section it stands in. */
final class SlugsSections {
    private static final Pattern HEADER = Pattern.compile("\\[(?=.*[A-Z_]|(?i:input|output)])[A-Za-z_ ]+]");
    private static final Pattern WORD = Pattern.compile("[^\\s\\h]+");

    enum Section {
        INPUT,
        OUTPUT,
        ENV_INIT,
        SYS_INIT,
        ENV_TRANS,
        SYS_TRANS,
        ENV_LIVENESS,
        SYS_LIVENESS;

        boolean declares() {
            return this == INPUT || this == OUTPUT;
        }

        /** Of the lines in a section that declares nothing. */
        Constraint.Kind kind() {
            return switch (this) {
                case ENV_INIT, SYS_INIT -> Constraint.Kind.INITIAL;
                case ENV_TRANS, SYS_TRANS -> Constraint.Kind.STEP;
                default -> Constraint.Kind.GOAL;
            };
        }

        Player player() {
            return this == INPUT || name().startsWith("ENV") ? Player.ENV : Player.SYS;
        }
    }

    /** A line that is neither blank nor a comment: as a whole, and split at its blanks. */
    record Line(Section section, Token whole, List<Token> words) {}

    private SlugsSections() {}

    static List<Line> lines(Source source) {
        List<Line> lines = new ArrayList<>();
        String text = source.text();
        Section section = null;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
            List<Token> words = new ArrayList<>();
            for (Matcher word = WORD.matcher(text).region(start, end); word.find(); ) {
                if (words.size() % Tokens.BETWEEN_CHECKS == 0) source.limits().check();
                words.add(new Token(Token.Kind.WORD, word.group(), source, word.start(), word.end()));
            }
            if (words.isEmpty() || words.get(0).text().startsWith("#")) continue;
            int from = words.get(0).offset();
            int to = words.get(words.size() - 1).end();
            Token whole = new Token(Token.Kind.WORD, text.substring(from, to), source, from, to);
            if (HEADER.matcher(whole.text()).matches()) {
                section = section(whole);
            } else if (section == null) {
                throw whole.error("expected a section such as [INPUT] before this line; a comment begins with #");
            } else {
                lines.add(new Line(section, whole, words));
            }
        }
        if (section == null) throw new InputException(source.name(), "there is no game here: the input has no section");
        return lines;
    }

    private static Section section(Token header) {
        List<String> known = Arrays.stream(Section.values())
                .map(section -> "[" + section + "]")
                .toList();
        if (known.contains(header.text())) return Section.values()[known.indexOf(header.text())];
        String hint = Spelling.suggest(header.text(), known);
        throw header.error("unknown section " + header.text()
                + (hint.isEmpty() ? "; there are " + String.join(" ", known) : hint));
    }
}
