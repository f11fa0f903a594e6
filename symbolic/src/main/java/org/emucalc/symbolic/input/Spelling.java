package org.emucalc.symbolic.input;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private static final int LONGEST = 200;

    private Spelling() {}

    /** Returns {@code "; did you mean 'x'?"} for the nearest of {@code known}, or nothing if none is near. */
    public static String suggest(String typed, Collection<String> known) {
        if (typed.length() > LONGEST) return "";
        String best = null;
        int bestDistance = Math.min(typed.length(), Math.max(1, (typed.length() + 1) / 3) + 1);
        for (String name : new TreeSet<>(known)) {
            if (name.equals(typed) || Math.abs(name.length() - typed.length()) >= bestDistance) continue;
            int distance = distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (distance < bestDistance) {
                best = name;
                bestDistance = distance;
            }
        }
        return best == null ? "" : "; did you mean '" + best + "'?";
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
