package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.P;
import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.R;
import static org.emucalc.spectroscopy.symbolic.Layout.now;

import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.symbolic.dd.Diagram;

/** Where moves lead, for all positions of a set at once. The results are kept, since all pair games ask for the same. */
final class Hops {
    private record Question(Move.Hop hop, int argument, boolean dropsQ, boolean dropsR, Diagram positions) {}

    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Layout layout;
    private final Recent recent;

    Hops(DiagramSystem system, DiagramSpace space, Recent recent) {
        this.system = system;
        this.space = space;
        this.recent = recent;
        layout = system.layout;
    }

    /** The positions after a move. A silent move is a whole path. */
    Diagram after(Kind from, Move move, Diagram positions) {
        Kind to = move.target().kind();
        int argument = move.hop() == Move.Hop.RESUME ? 0 : move.argument();
        Question image =
                new Question(move.hop(), argument, from.hasQ() && !to.hasQ(), from.hasR() && !to.hasR(), positions);
        return recent.get(image, () -> {
            Diagram moved = moved(move, positions);
            Diagram kept = image.dropsQ ? layout.without(Q, moved) : moved;
            return image.dropsR ? layout.without(R, kept) : kept;
        });
    }

    private Diagram moved(Move move, Diagram positions) {
        return switch (move.hop()) {
            case STAY -> positions;
            case SWAP -> layout.exchanged(P, Q, positions);
            case STEP -> system.after(move.argument(), P, positions);
            case REPLY -> system.after(move.argument(), Q, positions);
            case SILENT_STEP -> system.silentlyAfter(positions, P);
            case DRIFT -> system.silentlyAfter(positions, Q);
            case FORK -> positions.and(layout.moved(system.relation(move.argument()), now(P), now(R)));
            case RESUME -> layout.exchanged(P, R, layout.without(P, positions));
            case PICK -> positions.and(layout.moved(space.diagram(move.argument()), now(Q)));
        };
    }
}
