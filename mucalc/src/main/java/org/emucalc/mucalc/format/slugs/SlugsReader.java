package org.emucalc.mucalc.format.slugs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emucalc.mucalc.format.shared.Passage;
import org.emucalc.mucalc.format.shared.Reading;
import org.emucalc.mucalc.format.shared.Selection;
import org.emucalc.mucalc.format.shared.Visibility;
import org.emucalc.mucalc.format.slugs.SlugsSections.Line;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.GameBuilder;
import org.emucalc.mucalc.game.Objective;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.Source;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Access;
import org.emucalc.symbolic.syntax.SymbolTable;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Reads slugsin and structuredslugs, as GR(1) games without weights. */
public final class SlugsReader {
    private static final Pattern INTEGER = Pattern.compile("([^:]+?)\\s*:\\s*(-?\\d+)\\s*\\.\\.\\.\\s*(-?\\d+)");
    private static final int MAX_DIGITS = 300;

    private final Source source;
    private final boolean structured;
    private final Selection selection;
    private final Limits limits;
    private final SymbolTable scope;
    private final GameBuilder game = Game.builder();
    private final SlugsNames names = new SlugsNames();
    private final List<Term> assumptions = new ArrayList<>();
    private final List<Term> guarantees = new ArrayList<>();

    public SlugsReader(Source source, boolean structured, Selection selection, Limits limits) {
        this.selection = selection;
        this.source = source;
        this.structured = structured;
        this.limits = limits;
        scope = new SymbolTable(limits);
    }

    public Reading read() {
        List<Line> lines = SlugsSections.lines(source);
        // Only the structured format lets a declaration follow its use.
        if (structured) lines.sort(Comparator.comparing(line -> !line.section().declares()));
        for (Line line : lines) {
            limits.check();
            Player player = line.section().player();
            Passage passage = new Passage(line.whole(), line.whole());
            if (!line.section().declares()
                    && !selection.admits(player, line.section().kind(), passage, Map.of())) {
                continue;
            }
            switch (line.section()) {
                case INPUT, OUTPUT -> declare(player, line);
                case ENV_INIT, SYS_INIT -> game.init(player, formula(line, Visibility.initial(game, player)));
                case ENV_TRANS, SYS_TRANS -> game.trans(player, formula(line, Visibility.transition(game, player)));
                case ENV_LIVENESS -> assumptions.add(formula(line, Access.ANY));
                case SYS_LIVENESS -> guarantees.add(formula(line, Access.ANY));
            }
        }
        return new Reading(
                game.objective(new Objective.Gr1(assumptions, guarantees)).build(), scope, Set.of());
    }

    static BigInteger number(Token place, String digits) {
        if (digits.length() > MAX_DIGITS) throw place.error("a number may have at most " + MAX_DIGITS + " digits");
        return new BigInteger(digits);
    }

    private Term formula(Line line, Access access) {
        return !structured || SlugsPrefix.accepts(line.words(), names)
                ? SlugsPrefix.parse(line.words(), names, access)
                : SlugsInfix.parse(line.whole(), names, access);
    }

    private void declare(Player owner, Line line) {
        Token name = line.whole();
        Type type = Type.bool();
        if (structured && name.text().contains(":")) {
            Matcher integer = INTEGER.matcher(name.text());
            if (!integer.matches()) throw name.error("an integer is declared as name: 0...9, with three dots");
            BigInteger low = number(name, integer.group(2));
            BigInteger high = number(name, integer.group(3));
            if (low.signum() < 0) throw name.error("Slugs' integers cannot be negative");
            if (low.compareTo(high) > 0) throw name.error("the range " + low + "..." + high + " is empty");
            type = new Type.Range(low, high);
            name = new Token(Token.Kind.WORD, integer.group(1), source, name.offset(), name.offset() + integer.end(1));
        }
        if (name.text().chars().anyMatch(Character::isWhitespace)) {
            String hint =
                    !structured && name.text().contains("...") ? "; integers need the structuredslugs format" : "";
            throw line.words().get(1).error("a line declares one variable, whose name has no blanks" + hint);
        }
        if (name.text().contains("'")) throw name.error("the name of a variable cannot have a prime");
        Variable variable = new Variable(name.text(), type);
        names.declare(name, variable);
        scope.adopt(name.text(), game.declare(owner, variable));
    }
}
