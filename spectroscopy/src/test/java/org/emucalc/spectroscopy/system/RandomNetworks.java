package org.emucalc.spectroscopy.system;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.emucalc.symbolic.input.Source;

/** Small seeded networks of processes, with silent cycles, hidden handshakes and now and then a shared variable. */
public final class RandomNetworks {
    private static final List<String> LABELS = List.of("tau", "tau", "tau", "a", "b", "h", "own");

    private RandomNetworks() {}

    /** Variants of one seed differ in one rule at most. */
    public static TransitionSystem of(long seed, int variant) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int processes = 2 + random.nextInt(2);
        StringBuilder text = new StringBuilder("var g : 0..1 = 0;\n");
        int changed = random.nextInt(processes);
        for (int p = 0; p < processes; p++) {
            int states = 2 + random.nextInt(3);
            text.append("process p%d { var y : 0..1 = 0; var x : 0..%d = 0;\n".formatted(p, states - 1));
            for (int s = 0; s < states; s++) text.append(rule(random, p, s, (s + 1) % states));
            for (int extra = random.nextInt(3); extra > 0; extra--) {
                text.append(rule(random, p, random.nextInt(states), random.nextInt(states)));
            }
            String more = rule(random, p, random.nextInt(states), random.nextInt(states));
            text.append(variant > 0 && p == changed ? more : "").append("}\n");
        }
        return SystemFormat.SYSTEM
                .read(Source.of("random", text.toString()))
                .system()
                .hiding(label -> label.equals("h") || label.equals("own0"));
    }

    private static String rule(Random random, int process, int source, int target) {
        String label = LABELS.get(random.nextInt(LABELS.size())).replace("own", "own" + process);
        String guard = random.nextInt(12) == 0 ? " & g = " + random.nextInt(2) : "";
        String effect = label.equals("tau") && random.nextInt(6) == 0 ? ", g := 1 - g" : "";
        // Rules that write other variables are other parts, and only a part can be confluent.
        String apart = random.nextInt(3) == 0 ? ", y := 0" : "";
        return "on %s when x = %d%s do x := %d%s%s;\n".formatted(label, source, guard, target, effect, apart);
    }
}
