package org.emucalc.mucalc.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.emucalc.mucalc.format.GameFormat;
import org.emucalc.mucalc.game.Player;

/** A text with one constraint on each of some lines, so that a test can leave constraints out by blanking lines. */
final class RandomSpecification {
    /** A line, with the player that it binds. */
    record Line(String text, Role role) {}

    enum Role {
        ENV,
        SYS,
        SYS_GOAL,
        ENERGY,
        OTHER;

        boolean binds(Player player) {
            return player == Player.ENV ? this == ENV : this == SYS || this == SYS_GOAL;
        }
    }

    private static final List<String> INPUTS = List.of("a", "b");
    private static final List<String> ALL = List.of("a", "b", "x", "y", "z");

    private final Random random;
    private final GameFormat format;
    private final List<Line> lines = new ArrayList<>();

    private RandomSpecification(GameFormat format, long seed) {
        this.format = format;
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static List<Line> lines(GameFormat format, long seed) {
        RandomSpecification text = new RandomSpecification(format, seed);
        switch (format) {
            case GAME -> text.game();
            case SPECTRA -> text.spectra();
            case TLSF -> text.tlsf();
            default -> text.slugs();
        }
        return text.lines;
    }

    private void game() {
        add(Role.OTHER, "env a, b : bool; sys x, y, z : bool;");
        safety("env init %s;", "sys init %s;", "env trans %s;", "sys trans %s;");
        switch (random.nextInt(5)) {
            case 0 ->
                add(
                        Role.SYS_GOAL,
                        "objective " + pick(List.of("safe ", "reach ", "buchi ", "cobuchi ")) + state(ALL) + ";");
            case 1 -> temporal("assume %s;", "guarantee %s;");
            default -> liveness("env live %s;", "sys live %s;");
        }
        String charging = literal(ALL.subList(2, 5));
        add(Role.ENERGY, "weight " + charging + " ? " + random.nextInt(9) + " : " + (-1 - random.nextInt(3)) + ";");
        if (random.nextBoolean()) add(Role.ENERGY, "weight -2 if " + literal(ALL) + " & " + next(ALL) + ";");
        if (random.nextInt(4) > 0) add(Role.ENERGY, "bound " + random.nextInt(5) + ";");
    }

    private void spectra() {
        add(Role.OTHER, "spec S env boolean a; env boolean b; sys boolean x; sys boolean y; sys boolean z;");
        add(Role.OTHER, "counter c(0..2) { c = 0; inc: " + literal(ALL) + "; reset: " + literal(ALL) + " & x; }");
        safety("asm ini %s;", "gar ini %s;", "asm G %s;", "gar G %s;");
        liveness("asm GF %s;", "gar GF %s;");
        if (random.nextInt(3) == 0) add(Role.SYS, "gar G c = 1 -> " + literal(ALL) + ";");
        if (random.nextInt(6) == 0) add(Role.ENV, "asm GF c = 0;");
        if (random.nextInt(4) == 0) {
            add(Role.SYS_GOAL, "gar trig [true]*[" + literal(ALL) + "] |=> [" + state(ALL) + "];");
        }
        if (random.nextInt(4) == 0) add(Role.SYS_GOAL, "gar GE " + literal(ALL) + ";");
    }

    private void slugs() {
        for (String line : "[INPUT] a b [OUTPUT] x y z".split(" ")) add(Role.OTHER, line);
        safety("[ENV_INIT]\n%s", "[SYS_INIT]\n%s", "[ENV_TRANS]\n%s", "[SYS_TRANS]\n%s");
        liveness("[ENV_LIVENESS]\n%s", "[SYS_LIVENESS]\n%s");
    }

    private void tlsf() {
        add(Role.OTHER, "INFO { SEMANTICS: " + pick(List.of("Mealy", "Moore", "Mealy,Strict")) + " }");
        add(Role.OTHER, "MAIN { INPUTS { a; b; } OUTPUTS { x; y; z; }");
        safety("INITIALLY { %s; }", "PRESET { %s; }", "REQUIRE { %s; }", "ASSERT { %s; }");
        temporal("ASSUME { %s; }", "GUARANTEE { %s; }");
        add(Role.OTHER, "}");
    }

    private void safety(String envInit, String sysInit, String envStep, String sysStep) {
        for (int i = random.nextInt(2); i > 0; i--) add(Role.ENV, envInit.formatted(literal(INPUTS)));
        for (int i = random.nextInt(2); i > 0; i--) add(Role.SYS, sysInit.formatted(state(ALL)));
        for (int i = random.nextInt(3); i > 0; i--) add(Role.ENV, envStep.formatted(or(literal(ALL), next(INPUTS))));
        for (int i = 1 + random.nextInt(4); i > 0; i--) {
            add(
                    Role.SYS,
                    sysStep.formatted(or(random.nextBoolean() ? literal(ALL) : next(ALL), next(ALL.subList(2, 5)))));
        }
    }

    private void liveness(String assumption, String guarantee) {
        for (int i = random.nextInt(3); i > 0; i--) add(Role.ENV, assumption.formatted(state(ALL.subList(0, 3))));
        for (int i = 1 + random.nextInt(3); i > 0; i--) add(Role.SYS_GOAL, guarantee.formatted(state(ALL)));
    }

    private void temporal(String assumption, String guarantee) {
        for (int i = random.nextInt(2); i > 0; i--) add(Role.ENV, assumption.formatted("G F (" + state(INPUTS) + ")"));
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            String shape = pick(List.of("G F (%s)", "F G (%s)", "G (a -> F (%s))", "x U (%s)"));
            add(Role.SYS_GOAL, guarantee.formatted(shape.formatted(state(ALL))));
        }
    }

    private void add(Role role, String text) {
        int cut = text.indexOf('\n');
        if (cut >= 0) lines.add(new Line(text.substring(0, cut), Role.OTHER));
        lines.add(new Line(text.substring(cut + 1), role));
    }

    private String state(List<String> names) {
        return random.nextInt(3) > 0 ? literal(names) : or(literal(names), literal(names));
    }

    private String or(String left, String right) {
        return left + (format == GameFormat.TLSF ? " || " : " | ") + right;
    }

    private String next(List<String> names) {
        String literal = literal(names);
        return switch (format) {
            case SPECTRA -> "next(" + literal + ")";
            case TLSF -> "X " + literal;
            default -> literal + "'";
        };
    }

    private String literal(List<String> names) {
        return (random.nextBoolean() ? "!" : "") + pick(names);
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
