package org.emucalc.mucalc.game;

import java.util.List;
import java.util.stream.Stream;

/**
 * An objective in linear temporal logic. The system wins an infinite play if its energy lasts and {@link #ltl} holds at
 * the first position. A player with no move loses, whatever the statements say.
 */
public record TemporalObjective(List<Statement> statements) implements Objective {
    /** The part that a statement plays. All but the first two are sections of TLSF. */
    public enum Role {
        ASSUME,
        GUARANTEE,
        /** An assumption without which the system owes nothing at all. */
        INITIALLY,
        /** A guarantee that depends on {@link #INITIALLY} alone. */
        PRESET,
        /** Assumed at every position. */
        REQUIRE,
        /** Owed at every position before the first where a {@link #REQUIRE} fails, as a {@link #PRESET} is. */
        STRICT_ASSERT;

        /** Whose duty such a statement is. */
        public Player player() {
            return this == ASSUME || this == INITIALLY || this == REQUIRE ? Player.ENV : Player.SYS;
        }
    }

    /** One assumption or guarantee. Messages name it by its {@code text}, and by its {@code line} unless that is 0. */
    public record Statement(Role role, Ltl formula, String text, int line) {
        private static final int LONGEST = 120;

        @Override
        public String toString() {
            String brief = text.strip().replaceAll("\\s+", " ");
            if (brief.length() > LONGEST) brief = brief.substring(0, LONGEST) + "...";
            return "'" + brief + "'" + (line > 0 ? " (line " + line + ")" : "");
        }
    }

    public TemporalObjective {
        statements = List.copyOf(statements);
    }

    /** The whole objective; with only the first two roles, all assumptions imply all guarantees. */
    public Ltl ltl() {
        Ltl inner = all(Role.REQUIRE, Role.ASSUME).implies(all(Role.GUARANTEE));
        return all(Role.INITIALLY).implies(all(Role.PRESET, Role.STRICT_ASSERT).and(inner));
    }

    /** What a statement says of the first position. */
    public Ltl claim(Statement statement) {
        return switch (statement.role) {
            case REQUIRE -> statement.formula.always();
            case STRICT_ASSERT ->
                statement.formula.unless(
                        Ltl.all(of(Role.REQUIRE).map(Statement::formula).toList())
                                .not());
            default -> statement.formula;
        };
    }

    /** The claims of the environment's statements, on which a statement of the system depends. */
    public Ltl premise(Statement guarantee) {
        return guarantee.role == Role.GUARANTEE ? all(Role.INITIALLY, Role.REQUIRE, Role.ASSUME) : all(Role.INITIALLY);
    }

    /** There is none over the game's own variables: the solver adds helper variables, and finds a formula over those. */
    @Override
    public Formula formula() {
        throw new UnsupportedOperationException("a temporal objective has a formula only over helper variables");
    }

    @Override
    public boolean isNamed() {
        return true;
    }

    private Ltl all(Role... roles) {
        return Ltl.all(of(roles).map(this::claim).toList());
    }

    private Stream<Statement> of(Role... roles) {
        return statements.stream().filter(statement -> List.of(roles).contains(statement.role));
    }
}
