package org.emucalc.spectroscopy.lts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.emucalc.spectroscopy.logic.Hml;

/** Numbers labels as they come. Action 0 is the silent one. */
public final class Alphabet {
    public static final int SILENT = 0;

    private final List<String> labels = new ArrayList<>(List.of(Hml.SILENT));
    private final Map<String, Integer> numbers = new HashMap<>(Map.of(Hml.SILENT, SILENT));

    public int add(String label) {
        Integer known = numbers.get(label);
        if (known != null) return known;
        numbers.put(label, labels.size());
        labels.add(label);
        return labels.size() - 1;
    }

    /** The action with this label, or -1. */
    public int find(String label) {
        return numbers.getOrDefault(label, -1);
    }

    public String label(int action) {
        return labels.get(action);
    }

    public int size() {
        return labels.size();
    }

    public List<String> labels() {
        return Collections.unmodifiableList(labels);
    }
}
