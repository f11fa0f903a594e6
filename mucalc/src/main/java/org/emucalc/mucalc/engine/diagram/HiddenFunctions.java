package org.emucalc.mucalc.engine.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.encoding.Encoding;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.term.Variable;

/**
 * Finds the variables that the system's constraints leave no choice about, although no single one says so: the state
 * of a monitor that is given case by case, or a counter.
 */
final class HiddenFunctions {
    /** The most that looking at one variable may take. */
    private static final long STEPS = 50_000;

    private static final int MOST_BITS = 8;

    private final Game game;
    private final Encoding encoding;
    private final Manager manager;
    private final List<Diagram> parts;

    /** Works on {@code parts} in place. */
    HiddenFunctions(Game game, Encoding encoding, List<Diagram> parts) {
        this.game = game;
        this.encoding = encoding;
        this.parts = parts;
        manager = encoding.manager();
    }

    /**
     * The functions of next bits among the candidates. They read no next value of the system's, and the parts that
     * fixed them are replaced by the condition that there is a value.
     */
    Map<Integer, Diagram> extract(List<Variable> candidates) {
        BitSet sysNext = encoding.next(game.side(Player.SYS).variables());
        Map<Integer, Variable> owners = new HashMap<>();
        for (Variable variable : candidates) {
            encoding.next(List.of(variable)).stream().forEach(bit -> owners.put(bit, variable));
        }
        Map<Variable, List<Diagram>> alone = new LinkedHashMap<>();
        for (Diagram part : parts) {
            BitSet chosen = part.support();
            chosen.and(sysNext);
            Variable variable = owners.get(chosen.nextSetBit(0));
            if (variable != null
                    && variable.type().width() <= MOST_BITS
                    && chosen.stream().allMatch(bit -> variable.equals(owners.get(bit)))) {
                alone.computeIfAbsent(variable, key -> new ArrayList<>()).add(part);
            }
        }
        Map<Integer, Diagram> functions = new LinkedHashMap<>();
        Set<Diagram> used = new HashSet<>();
        BitSet envNext = encoding.next(game.side(Player.ENV).variables());
        alone.forEach((variable, own) -> {
            // A constraint that only forbids some inputs would make the function read them for nothing.
            List<Diagram> blind = own.stream()
                    .filter(part -> !part.support().intersects(envNext))
                    .toList();
            for (List<Diagram> tried : new LinkedHashSet<>(List.of(blind, own))) {
                Solved solved = manager.within(STEPS, () -> {
                            try (Scope temporaries = manager.scopes().open()) {
                                return solve(variable, manager.all(tried), temporaries);
                            }
                        })
                        .flatMap(found -> found)
                        .orElse(null);
                if (solved == null) continue;
                functions.putAll(solved.bits);
                used.addAll(tried);
                parts.add(solved.possible);
                return;
            }
        });
        parts.removeAll(used);
        return functions;
    }

    private record Solved(Map<Integer, Diagram> bits, Diagram possible) {}

    private Optional<Solved> solve(Variable variable, Diagram constraint, Scope temporaries) {
        BitSet bits = encoding.next(List.of(variable));
        Diagram possible = constraint.exists(bits);
        // Spare bit patterns are no states, so a choice there does not count.
        Diagram valid = encoding.domain(List.of(variable));
        Map<Integer, Diagram> functions = new LinkedHashMap<>();
        for (int bit : bits.stream().toArray()) {
            Diagram set = constraint.andExists(manager.variable(bit), bits);
            Diagram clear = constraint.andExists(manager.variable(bit).not(), bits);
            if (!set.and(clear).and(valid).isBottom()) return Optional.empty();
            functions.put(bit, set.restrict(possible.and(valid)));
        }
        return Optional.of(new Solved(temporaries.result(functions), temporaries.result(possible)));
    }
}
