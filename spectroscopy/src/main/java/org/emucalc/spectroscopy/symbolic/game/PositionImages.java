package org.emucalc.spectroscopy.symbolic.game;

import static org.emucalc.spectroscopy.symbolic.system.Registers.P;
import static org.emucalc.spectroscopy.symbolic.system.Registers.Q;
import static org.emucalc.spectroscopy.symbolic.system.Registers.R;
import static org.emucalc.spectroscopy.symbolic.system.Registers.now;

import java.util.List;
import org.emucalc.spectroscopy.game.Kind;
import org.emucalc.spectroscopy.game.Move;
import org.emucalc.spectroscopy.symbolic.system.DiagramSystem;
import org.emucalc.spectroscopy.symbolic.system.Registers;
import org.emucalc.symbolic.dd.Diagram;

/** Where moves lead, for all positions of a set at once. The results are kept, since all pair games ask for the same. */
final class PositionImages {
    private final DiagramSystem system;
    private final DiagramSpace space;
    private final Registers registers;
    private final ResultCache recent;

    PositionImages(DiagramSystem system, DiagramSpace space, ResultCache recent) {
        this.system = system;
        this.space = space;
        this.recent = recent;
        registers = system.registers;
    }

    /** The positions after a move. A silent move is a whole path. */
    Diagram after(Kind from, Move move, Diagram positions) {
        Kind to = move.target().kind();
        int argument = move.effect() == Move.Effect.RESUME ? 0 : move.argument();
        boolean dropsQ = from.hasQ() && !to.hasQ();
        boolean dropsR = from.hasR() && !to.hasR();
        return recent.get(List.of(move.effect(), argument, dropsQ, dropsR, positions), () -> {
            Diagram moved = moved(move, positions);
            Diagram kept = dropsQ ? registers.without(Q, moved) : moved;
            return dropsR ? registers.without(R, kept) : kept;
        });
    }

    private Diagram moved(Move move, Diagram positions) {
        return switch (move.effect()) {
            case STAY -> positions;
            case SWAP -> registers.exchanged(P, Q, positions);
            case STEP -> system.after(move.argument(), P, positions);
            case REPLY -> system.after(move.argument(), Q, positions);
            case SILENT_STEP -> system.silentlyAfter(positions, P);
            case DRIFT -> system.silentlyAfter(positions, Q);
            case FORK -> positions.and(registers.moved(system.relation(move.argument()), now(P), now(R)));
            case RESUME -> registers.exchanged(P, R, registers.without(P, positions));
            case PICK -> positions.and(registers.moved(space.diagram(move.argument()), now(Q)));
        };
    }
}
