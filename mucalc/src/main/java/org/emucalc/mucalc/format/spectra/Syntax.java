package org.emucalc.mucalc.format.spectra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.emucalc.mucalc.format.shared.Passage;
import org.emucalc.mucalc.game.Player;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.Token;
import org.jspecify.annotations.Nullable;

/** The parts of a Spectra specification, as they are written. */
final class Syntax {
    static final Set<String> TRUTH_VALUES = Set.of("true", "TRUE", "false", "FALSE");

    private Syntax() {}

    /** An expression. {@code operator} has one spelling for each meaning; {@code domain} is that of a quantifier. */
    record Node(
            String operator,
            Token token,
            List<Node> operands,
            @Nullable Typed domain) {
        Node(String operator, Token token, List<Node> operands) {
            this(operator, token, operands, null);
        }

        Node operand(int index) {
            return operands.get(index);
        }
    }

    /** {@code head} is boolean, Int with two {@code ends}, a brace with {@code symbols}, or a type's name. */
    record TypeName(Token head, List<Node> ends, List<Token> symbols, List<Node> dimensions) {}

    record Typed(TypeName type, Token name) {}

    enum Kind {
        INITIAL,
        STEP,
        ALWAYS,
        JUSTICE,
        /** Its condition is a node with the cause and the effect as operands. */
        TRIGGER
    }

    record Constraint(Kind kind, Node condition, Token place) {}

    /** What a name is declared as. */
    sealed interface Declaration {}

    record Alias(TypeName type) implements Declaration {}

    record Define(List<Node> dimensions, List<Node> values) implements Declaration {}

    record Predicate(List<Token> parameters, Node body) implements Declaration {}

    record Pattern(List<Token> parameters, List<Typed> variables, List<Constraint> constraints)
            implements Declaration {}

    record Regexp(Node body) implements Declaration {}

    record Var(Player owner, Typed typed) implements Declaration {}

    /** A variable of the system with constraints of its own. Both exist only if something reads it. */
    sealed interface Observer extends Declaration {
        Typed typed();

        List<Constraint> constraints();
    }

    record Monitor(Typed typed, List<Constraint> constraints) implements Observer {}

    /** {@code clauses} has the conditions inc, dec and reset, and the words after overflow and underflow. */
    record Counter(Typed typed, List<Constraint> constraints, Map<String, Node> clauses) implements Observer {}

    /** An assumption or a guarantee, for each value of its parameters. */
    record Duty(Player player, List<Typed> parameters, Constraint constraint, Passage passage) {}

    record Weight(BigInteger amount, Node condition, Token place) {}

    /** {@code GE} with its conditions, or {@code GEF} with one regular expression. */
    record Existential(Token keyword, List<Node> operands, Passage passage) {}

    /** What the parser collects from a file and its imports. */
    static final class Specification {
        final Map<String, Declaration> declarations = new LinkedHashMap<>();

        /** For each symbol, whether it came before any declaration of its name. */
        final Map<String, Boolean> symbols = new LinkedHashMap<>();

        final List<Duty> duties = new ArrayList<>();
        final List<Existential> existentials = new ArrayList<>();
        final List<Node> tests = new ArrayList<>();
        final List<Weight> weights = new ArrayList<>();
        final List<String> missingImports = new ArrayList<>();
        final List<String> warnings = new ArrayList<>();

        void addSymbol(Token symbol) {
            symbols.putIfAbsent(symbol.text(), !declarations.containsKey(symbol.text()));
        }

        /** The error for a name that is not declared. */
        InputException unknown(String what, Token name) {
            List<String> known = Stream.concat(declarations.keySet().stream(), symbols.keySet().stream())
                    .toList();
            return name.error("unknown " + what + " " + name.quoted()
                    + (missingImports.isEmpty()
                            ? Spelling.suggest(name.text(), known)
                            : "; it may belong to an import, but there is no file " + missingImports.get(0)));
        }

        void warn(Token place, String doubt) {
            String warning = place.warning(doubt);
            if (!warnings.contains(warning)) warnings.add(warning);
        }
    }
}
