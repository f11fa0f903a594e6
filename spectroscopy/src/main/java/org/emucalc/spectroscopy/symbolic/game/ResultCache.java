package org.emucalc.spectroscopy.symbolic.game;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;

/** Remembers the costly results of the present game and of the one before, which has often met the same sets. */
final class ResultCache {
    private record Generation(Map<List<?>, Diagram> answers, Scope scope) {}

    private final Scopes scopes;
    private Generation present;
    private Generation earlier;

    ResultCache(Scopes scopes) {
        this.scopes = scopes;
        present = new Generation(new HashMap<>(), scopes.detached());
        earlier = new Generation(new HashMap<>(), scopes.detached());
    }

    /** The diagrams in the question last as long as its answer is remembered. */
    Diagram get(List<?> question, Supplier<Diagram> work) {
        Diagram answer = present.answers.get(question);
        if (answer == null) {
            answer = earlier.answers.get(question);
            if (answer == null) answer = scopes.call(work);
            present.answers.put(present.scope.keep(question), present.scope.keep(answer));
        }
        return scopes.current().keep(answer);
    }

    /** Begins another game. */
    void age() {
        earlier.scope.close();
        earlier = present;
        present = new Generation(new HashMap<>(), scopes.detached());
    }
}
