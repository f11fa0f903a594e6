package org.emucalc.spectroscopy.format.ccs;

import java.util.regex.Pattern;

/** Whose CCS a text is. It decides comments, names, the silent action and the ranks of the operators. */
enum Dialect {
    /** {@code +} and {@code |} have one rank and group to the right. */
    EQUIV_IO("_-", "τ"),
    /** CAAL and the Edinburgh Concurrency Workbench: {@code |} binds tighter than {@code +}. */
    WORKBENCH("_-?!'`#^", "τ"),
    /** The Workbench of the New Century, with the same ranks. */
    CWB_NC("_-'", "t"),
    /** {@code +} binds tighter than {@code |}, and that than {@code ;}. */
    PSEUCO("_$", "i");

    /** What a name may hold besides letters and digits. */
    final String nameSigns;

    /** Another name for {@code tau}. */
    final String silent;

    Dialect(String nameSigns, String silent) {
        this.nameSigns = nameSigns;
        this.silent = silent;
    }

    /** A text is equiv.io's unless it has something that equiv.io's grammar lacks. */
    static Dialect of(String text) {
        String code = text.replaceAll("(?m)//.*|\"[^\"\n]*\"|^\\h*#.*", "");
        String bare = code.replaceAll("\\(\\*(?s:.*?)\\*\\)|\\*.*", "");
        if (has(bare, ":=")) return PSEUCO;
        if (has(bare, "(?m)^\\h*proc\\h+[^\\s=.+|]+\\s*=")) return CWB_NC;
        if (!has(code, "[=@]") && !has(text, "\"") && has(bare, "[.?!]")) return PSEUCO;
        return has(code, "(?m)[;'*]|^\\h*agent\\h+[^\\s=.+|]+\\s*=") ? WORKBENCH : EQUIV_IO;
    }

    boolean isWorkbench() {
        return this == WORKBENCH || this == CWB_NC;
    }

    private static boolean has(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).find();
    }
}
