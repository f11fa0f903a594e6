package org.emucalc.spectroscopy.symbolic;

import static org.emucalc.spectroscopy.symbolic.Layout.CHOSEN;
import static org.emucalc.spectroscopy.symbolic.Layout.P;
import static org.emucalc.spectroscopy.symbolic.Layout.Q;
import static org.emucalc.spectroscopy.symbolic.Layout.R;
import static org.emucalc.spectroscopy.symbolic.Layout.now;
import static org.emucalc.spectroscopy.symbolic.Layout.then;

import java.util.HashMap;
import java.util.Map;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.symbolic.dd.Diagram;

/** What moves do to the registers, as relations. A register that the target's kind lacks is left free. Silent paths are left to {@link SilentMoves}. */
final class Hops {
    private record Shape(Move.Hop hop, int argument, Kind target) {}

    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Layout layout;
    private final Map<Shape, Diagram> relations = new HashMap<>();

    Hops(DiagramSystem system, DiagramSpace space) {
        this.system = system;
        this.space = space;
        layout = system.layout;
    }

    /** The whole move, from the current registers to the next ones. */
    Diagram relation(Move move) {
        return relations.computeIfAbsent(
                new Shape(move.hop(), move.argument(), move.target().kind()),
                key -> others(move).and(nextQ(move, then(Q))));
    }

    /** The defender's part of its move: to choose the next q. */
    Diagram choice(Move move) {
        return nextQ(move, then(CHOSEN));
    }

    /** The rest of the defender's move, which the attacker carries out without any choice. */
    Diagram consequence(Move move) {
        return move.target().kind().hasQ() ? others(move).and(layout.equal(then(Q), then(CHOSEN))) : others(move);
    }

    private Diagram others(Move move) {
        Diagram nextP = switch (move.hop()) {
            case STEP -> system.relation(move.argument());

            case SWAP -> layout.equal(now(Q), then(P));
            case RESUME -> layout.equal(now(R), then(P));
            default -> layout.equal(now(P), then(P));
        };
        if (move.hop() == Move.Hop.FORK) {
            return nextP.and(layout.moved(system.relation(move.argument()), now(P), then(R)));
        }
        return move.target().kind().hasR() ? nextP.and(layout.equal(now(R), then(R))) : nextP;
    }

    private Diagram nextQ(Move move, int slot) {
        if (!move.target().kind().hasQ()) return system.manager.top();
        return switch (move.hop()) {
            case SWAP -> layout.equal(now(P), slot);
            case PICK -> layout.moved(space.diagram(move.argument()), slot);
            case REPLY -> layout.moved(system.relation(move.argument()), now(Q), slot);

            default -> layout.equal(now(Q), slot);
        };
    }
}
