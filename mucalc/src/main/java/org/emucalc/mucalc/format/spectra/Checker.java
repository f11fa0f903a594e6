package org.emucalc.mucalc.format.spectra;

import java.util.HashSet;
import java.util.Set;
import org.emucalc.mucalc.format.spectra.Syntax.Kind;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.game.Player;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a duty that plainly reads a value too early, as Spectra's checker does. That one does not look into defines,
 * predicates, or a duty that is one negation or call. What it lets through has a meaning, and must be read.
 */
final class Checker {
    private static final Set<String> OPAQUE = Set.of("name", "call", "!", "fold", "regexp");

    private final Syntax.Specification specification;
    private final Syntax.Duty duty;
    private final Set<String> bound = new HashSet<>();

    private Checker(Syntax.Specification specification, Syntax.Duty duty) {
        this.specification = specification;
        this.duty = duty;
        duty.parameters().forEach(parameter -> bound.add(parameter.name().text()));
    }

    static void check(Syntax.Specification specification, Syntax.Duty duty) {
        if (duty.constraint().kind() == Kind.TRIGGER) return;
        new Checker(specification, duty).visit(duty.constraint().condition(), true);
    }

    private void visit(Node node, boolean isWhole) {
        if (node.domain() != null) bound.add(node.domain().name().text());
        Kind kind = duty.constraint().kind();
        boolean assumed = duty.player() == Player.ENV;
        if (assumed && kind == Kind.INITIAL && owner(node) == Player.SYS) {
            refuse("an initial assumption may read only the environment's variables, but this one depends on "
                    + node.token().text());
        }
        if (node.operator().equals("call")
                && node.token().is("next")
                && node.operands().size() == 1) {
            Player owner = owner(node.operand(0));
            if (owner != null && kind == Kind.JUSTICE) refuse("GF may not use next");
            if (owner != null && kind == Kind.INITIAL) {
                refuse("an initial condition cannot read next values; is G missing?");
            }
            if (owner == Player.SYS && assumed) {
                refuse("the environment moves before " + node.operand(0).token().text() + " is chosen");
            }
        }
        if (isWhole && OPAQUE.contains(node.operator())) return;
        node.operands().forEach(operand -> visit(operand, isWhole && node.domain() != null));
    }

    private @Nullable Player owner(Node node) {
        String name = node.token().text();
        return node.operator().equals("name")
                        && !bound.contains(name)
                        && !specification.symbols.containsKey(name)
                        && specification.declarations.get(name) instanceof Syntax.Var variable
                ? variable.owner()
                : null;
    }

    private void refuse(String problem) {
        throw duty.constraint().place().error(problem);
    }
}
