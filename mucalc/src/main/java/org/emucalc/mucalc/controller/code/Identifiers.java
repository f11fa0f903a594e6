package org.emucalc.mucalc.controller.code;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Makes names into identifiers that are distinct, and legal in both C and Java. */
final class Identifiers {
    private static final int LONGEST = 60;

    /** Keywords, macros that compilers define, what no component of a record may be called, and the class's own types. */
    private static final Set<String> RESERVED = Set.of("""
            abstract alignas alignof asm assert auto bool boolean break byte case catch char class const constexpr continue
            default do double else enum extends extern false final finally float for goto if implements import inline
            instanceof int interface long native new null nullptr package permits private protected public record register
            restrict return sealed short signed sizeof static static_assert strictfp struct super switch synchronized this
            thread_local throw throws transient true try typedef typeof union unsigned var void volatile while yield
            linux unix i386 mips sparc sun WIN32 WIN64 WINNT EMU_MAIN
            clone finalize getClass hashCode notify notifyAll toString wait java
            Arrays BufferedReader IllegalArgumentException Inputs InputStreamReader IOException Long Math Outputs
            PrintStream StandardCharsets String System""".split("\\s", -1));

    private final Set<String> taken = new HashSet<>();

    /** Case does not tell identifiers apart, since it does not tell class files apart everywhere. */
    String of(String name) {
        String base = name.replaceAll("[^A-Za-z0-9_]+", "_").replaceAll("^_+|_+$", "");
        if (base.isEmpty() || Character.isDigit(base.charAt(0))) base = "v" + base;
        base = base.substring(0, Math.min(LONGEST, base.length()));
        String identifier = RESERVED.contains(base) ? base + "_" : base;
        for (int n = 2; !taken.add(identifier.toLowerCase(Locale.ROOT)); n++) identifier = base + "_" + n;
        return identifier;
    }

    /** Text for a comment, without what could end it or be read as an escape. */
    static String comment(String text) {
        return text.replaceAll("[^ -~]|[\\\\*?]", "_");
    }

    /** A string literal that has each byte of the text in UTF-8 as one character. */
    static String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = b >= ' ' && b <= '~' && "\"\\?".indexOf(b) < 0;
            literal.append(plain ? Character.toString(b) : "\\%03o".formatted(b & 0xff));
        }
        return literal.append('"').toString();
    }
}
