package org.emucalc.mucalc.engine.listing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.emucalc.mucalc.engine.array.ListedArena;
import org.emucalc.symbolic.listing.Meter;

/** Lays out what an {@link Explorer} found as an arena, whose states are its classes. It makes no node that is not needed. */
final class ArenaBuilder {
    private final Explorer found;
    private final Meter meter;
    private final boolean labelled;
    private final int classes;

    /** The node of each group and of each choice; 0 if it has none. */
    private final int[] groupNodes;

    private final int[] choiceNodes;
    private final int firstChoice;
    private int nodes;
    private int edges;
    private int[] targets = new int[0];
    private long[] updates = new long[0];
    private int[] labels = new int[0];

    ArenaBuilder(Explorer found, Meter meter) {
        this.found = found;
        this.meter = meter;
        labelled = !found.guards.meeting.isEmpty();
        classes = found.classes.size();
        nodes = classes;
        groupNodes = meter.grow(new int[0], found.members.choices.size());
        for (int group = 0; group < groupNodes.length; group++) {
            if (found.members.edges(group) > 1) groupNodes[group] = nodes++;
        }
        firstChoice = nodes;
        choiceNodes = meter.grow(new int[0], found.table.choices.size());
    }

    ListedArena build() {
        int[] first = meter.grow(new int[0], nodes + choiceNodes.length + 1L);
        boolean[] isMin = new boolean[first.length];
        IntArrayList choices = new IntArrayList();
        for (int state = 0; state < classes; state++) {
            isMin[state] = addState(state, choices);
            first[state + 1] = edges;
        }
        for (int group = 0; group < groupNodes.length; group++) {
            if (groupNodes[group] == 0) continue;
            addEdges(found.members, group);
            first[groupNodes[group] + 1] = edges;
        }
        for (int i = 0; i < choices.size(); i++) {
            addEdges(found.table, choices.getInt(i));
            first[firstChoice + i + 1] = edges;
        }
        Arrays.fill(isMin, classes, nodes, true);
        return new ListedArena(
                classes,
                firstChoice,
                Arrays.copyOf(isMin, nodes),
                first,
                targets,
                updates,
                labelled ? new ListedArena.Labels(labels, found.guards.meeting) : null,
                meter);
    }

    /** Where one player has nothing to choose, the state takes over the edges. Returns whether they are the system's. */
    private boolean addState(int state, IntArrayList choices) {
        int inputs = found.classes.length(state) - 1;
        for (int i = 1; i <= inputs; i++) {
            int choice = (int) found.classes.get(state, i);
            if (!labelled && (inputs == 1 || found.table.edges(choice) == 1)) {
                addEdges(found.table, choice);
                continue;
            }
            if (choiceNodes[choice] == 0) {
                choiceNodes[choice] = nodes++;
                choices.add(choice);
            }
            addEdge(choiceNodes[choice], 0, 0);
        }
        return inputs == 1;
    }

    private void addEdges(ChoiceTable table, int choice) {
        int start = edges;
        for (int edge = 0; edge < table.edges(choice); edge++) {
            int target = table.target(choice, edge);
            int node = target % 2 == 0 ? found.classOf[target / 2] : groupNodes[target / 2];
            long update = table.update(choice, edge);
            if (labelled || !hasEdge(Math.max(start, edges - 8), node, update)) {
                addEdge(node, table.label(choice, edge), update);
            }
        }
    }

    /** States of one class tend to be found one after another, so the last few edges are enough to look at. */
    private boolean hasEdge(int from, int target, long update) {
        for (int edge = from; edge < edges; edge++) {
            if (targets[edge] == target && updates[edge] == update) return true;
        }
        return false;
    }

    private void addEdge(int target, int label, long update) {
        targets = meter.grow(targets, edges + 1L);
        updates = meter.grow(updates, edges + 1L);
        if (labelled) {
            labels = meter.grow(labels, edges + 1L);
            labels[edges] = label;
        }
        targets[edges] = target;
        updates[edges++] = update;
        meter.work(4);
    }
}
