package org.emucalc.symbolic.input;

/** Bad input. The message names the place, shows the line with a caret, and says what would be right. */
public final class InputException extends RuntimeException {
    private static final int WIDTH = 120;

    private final String problem;
    private final int line;
    private final int column;

    /** An error about an input as a whole. */
    public InputException(String file, String problem) {
        super(file + ": error: " + problem);
        this.problem = problem;
        line = 0;
        column = 0;
    }

    InputException(String file, int line, int column, String text, String problem) {
        super(located(file, line, column, text, "error: " + problem));
        this.problem = problem;
        this.line = line;
        this.column = column;
    }

    /** The message without its place. */
    public String problem() {
        return problem;
    }

    /** The line, counted from 1; 0 if the error has no place. */
    public int line() {
        return line;
    }

    /** The column, counted from 1; 0 if the error has no place. */
    public int column() {
        return column;
    }

    static String located(String file, int line, int column, String text, String message) {
        return file + ":" + line + ":" + column + ": " + message + "\n" + excerpt(text, column);
    }

    /** The line, cut to a window around the column, and a caret under it. */
    private static String excerpt(String text, int column) {
        int at = Math.min(column - 1, text.length());
        int from = text.length() <= WIDTH ? 0 : Math.max(0, at - WIDTH / 2);
        int to = Math.min(text.length(), from + WIDTH);
        String before = (from > 0 ? "..." : "") + text.substring(from, at);
        String shown = before + text.substring(at, to) + (to < text.length() ? "..." : "");
        return "  " + shown.replaceAll("[\\p{Cc}&&[^\t]]", "?") + "\n  " + before.replaceAll("[^\t]", " ") + "^";
    }
}
