package org.emucalc.cli.game;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import org.emucalc.cli.job.Job;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.solve.Solution;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.term.Variable;

/** The CSV table of {@code --table}: one row for each state. */
final class CreditTable {
    static final int MAX_ROWS = 20_000_000;

    private CreditTable() {}

    static void requireListable(Game game) {
        if (game.states().compareTo(BigInteger.valueOf(MAX_ROWS)) > 0) {
            throw Job.usage("--table lists at most " + MAX_ROWS + " states, and this game has " + game.states()
                    + "; --at gives the credit of chosen states");
        }
    }

    static void write(Solution solution, Writer out, Limits limits) {
        row(out, solution.game().variables(), "credit");
        solution.forEachState((values, credit) -> {
            limits.check();
            row(out, values, credit);
        });
    }

    private static void row(Writer out, List<?> cells, Object last) {
        try {
            for (Object cell : cells) out.append(field(cell)).append(',');
            out.append(field(last)).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String field(Object cell) {
        String text = cell.toString();
        // A spreadsheet would run a name that begins like a formula.
        if (cell instanceof Variable && "=+-@".indexOf(text.charAt(0)) >= 0) text = "'" + text;
        return text.contains(",") || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
