package org.emucalc.mucalc.format.hoa;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.syntax.Token;

/** A state of an automaton. {@code classes} holds, for each class of inputs, the edges that it leaves open. */
record HoaState(Optional<String> name, List<Edge> edges, List<IntArrayList> classes) {
    /** {@code marks} are the acceptance sets of the edge and of its source. The letters live only if they were asked for. */
    record Edge(String label, Diagram letters, Token target, BitSet marks) {}
}
