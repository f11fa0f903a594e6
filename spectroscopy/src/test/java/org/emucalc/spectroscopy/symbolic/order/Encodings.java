package org.emucalc.spectroscopy.symbolic.order;

import java.util.List;
import org.emucalc.spectroscopy.model.View;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.symbolic.limit.Limits;

/** Systems on diagrams, for tests. */
public final class Encodings {
    private Encodings() {}

    public static DiagramSystem of(View view) {
        return OrderSearch.encode(view, 3_000_000, Limits.none());
    }

    /** Two systems side by side. */
    public static DiagramSystem of(List<View> views) {
        return Interleaving.encode(views.stream().map(view -> of(view).source()).toList(), Limits.none());
    }
}
