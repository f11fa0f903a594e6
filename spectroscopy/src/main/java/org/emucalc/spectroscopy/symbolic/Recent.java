package org.emucalc.spectroscopy.symbolic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.emucalc.symbolic.dd.Diagram;

/** Remembers the costly results of the present game and of the one before, which has often met the same sets. */
final class Recent {
    private Map<Record, Diagram> present = new HashMap<>();
    private Map<Record, Diagram> earlier = new HashMap<>();

    Diagram get(Record question, Supplier<Diagram> work) {
        Diagram answer = present.get(question);
        if (answer == null) {
            answer = earlier.get(question);
            if (answer == null) answer = work.get();
            present.put(question, answer);
        }
        return answer;
    }

    /** Begins another game. */
    void age() {
        earlier = present;
        present = new HashMap<>();
    }
}
