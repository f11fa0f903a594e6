package org.emucalc.spectroscopy.format.ccs;

import java.util.HashMap;
import java.util.Map;

/**
 * What restriction, hiding and relabelling do to actions. Two of them compose to one, so recursion through them stays
 * finite. An action with no image is kept, or else blocked.
 */
record Renaming(Map<Integer, Integer> images, boolean blocksOthers) {
    static final int BLOCKED = -1;

    int apply(int action) {
        if (action == Processes.SILENT || action == Processes.EXIT) return action;
        return images.getOrDefault(action, blocksOthers ? BLOCKED : action);
    }

    Renaming after(Renaming inner) {
        Map<Integer, Integer> both = new HashMap<>(inner.blocksOthers ? Map.of() : images);
        inner.images.forEach((action, image) -> both.put(action, image == BLOCKED ? BLOCKED : apply(image)));
        return new Renaming(both, blocksOthers || inner.blocksOthers);
    }
}
