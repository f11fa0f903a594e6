package org.emucalc.mucalc.format.hoa;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** The header of an extended HOA file, up to {@code --BODY--}. */
final class HoaHeader {
    static final String ALTERNATING = "universal branching (&) makes an automaton alternating; a game is deterministic";

    private static final List<String> ITEMS =
            List.of("States", "Start", "AP", "Alias", "Acceptance", "controllable-AP");

    final AcceptanceItem acceptance;
    final Optional<AcceptanceItem.Parity> parity;

    /** The diagram variables of the system's propositions. */
    final BitSet controllable = new BitSet();

    int propositions;
    List<String> names = List.of();
    int states = -1;
    int start = -1;
    boolean complete;

    private final Tokens tokens;
    private final HoaFormulas formulas;
    private final List<String> warnings;
    private final Map<String, Diagram> aliases = new HashMap<>();
    private final Map<String, Token> seen = new LinkedHashMap<>();
    private final List<Token> references = new ArrayList<>();
    private List<Token> outputs = List.of();
    private List<String> acceptanceName = List.of();
    private boolean done;

    HoaHeader(Tokens tokens, HoaFormulas formulas, List<String> warnings) {
        this.tokens = tokens;
        this.formulas = formulas;
        this.warnings = warnings;
        if (!tokens.accept("HOA")
                || !tokens.accept(":")
                || !tokens.peek().text().matches("v1(\\.\\d+)*")) {
            throw tokens.expected("the header 'HOA: v1' before all else");
        }
        tokens.next();
        AcceptanceItem given = null;
        while (!tokens.peek().is("--BODY--")) {
            Token item = itemName();
            if (item.is("Acceptance")) {
                given = AcceptanceItem.parse(tokens, formulas);
            } else {
                item(item);
            }
        }
        if (lacks("Acceptance") || given == null) throw tokens.peek().error("the header lacks 'Acceptance:'");
        acceptance = given;
        parity = given.parity(acceptanceName, formulas);
        done = true;
        references.forEach(this::proposition);
        control();
        doubts();
        tokens.next();
    }

    Token place(String item) {
        return requireNonNull(seen.get(item));
    }

    Diagram label() {
        return formulas.label(() -> {
            Token atom = tokens.next();
            if (!atom.text().startsWith("@")) return formulas.variable(proposition(atom));
            Diagram alias = aliases.get(atom.text());
            if (alias == null) {
                throw atom.error("unknown alias " + atom.quoted() + Spelling.suggest(atom.text(), aliases.keySet()));
            }
            return alias;
        });
    }

    /** A number below {@code end}. */
    static int number(Token token, String what, int end) {
        if (token.kind() != Token.Kind.NUMBER) throw token.error("expected " + what + ", but found " + token.quoted());
        if (token.text().length() > 10 || Long.parseLong(token.text()) >= end) {
            throw token.error("expected " + what + " below " + end);
        }
        return Integer.parseInt(token.text());
    }

    private int proposition(Token index) {
        if (!done) references.add(index);
        return number(index, "the index of a proposition", done ? propositions : ModelParser.MAX_VARIABLES);
    }

    private Token itemName() {
        Token item = tokens.word("a header item or --BODY--");
        tokens.expect(":");
        boolean repeats = Set.of("properties", "Alias", "Start").contains(item.text());
        if (seen.put(item.text(), item) != null && !repeats) throw item.error("this item is already given");
        return item;
    }

    private void item(Token item) {
        switch (item.text()) {
            case "States" -> states = number(tokens.next(), "a number of states", Integer.MAX_VALUE);
            case "Start" -> {
                int state = number(tokens.next(), "a state", Integer.MAX_VALUE);
                if (tokens.peek().is("&")) throw tokens.peek().error(ALTERNATING);
                if (start >= 0 && start != state) throw item.error("a game is deterministic, with one initial state");
                start = state;
            }
            case "AP" -> {
                Token count = tokens.next();
                names = values().stream()
                        .map(name -> name.text().startsWith("\"") ? HoaLexer.unquote(name) : name.text())
                        .toList();
                propositions = names.size();
                if (number(count, "a number of propositions", ModelParser.MAX_VARIABLES) != propositions) {
                    throw count.error("this promises " + count.text() + " propositions, but names " + propositions);
                }
            }
            case "controllable-AP" -> outputs = values();
            case "Alias" -> alias();
            case "acc-name" ->
                acceptanceName = values().stream().map(Token::text).toList();
            case "properties" -> {
                List<String> words = values().stream().map(Token::text).toList();
                int place = words.indexOf("complete");
                complete |= place == 0 || (place > 0 && !words.get(place - 1).equals("!"));
            }
            case "spot-state-player" ->
                throw item.error("this is one of Spot's arenas, in which the players take turns;"
                        + " give the automaton before it is split, or the game in PGSolver's format");
            default -> {
                // HOA reserves capitals for items that change the meaning.
                if (Character.isUpperCase(item.text().charAt(0))) {
                    throw item.error("the header item " + item.quoted() + " is not supported"
                            + (item.is("State") ? "; is --BODY-- missing?" : Spelling.suggest(item.text(), ITEMS)));
                }
                values();
            }
        }
    }

    private void alias() {
        if (!tokens.peek().text().matches("@.+")) throw tokens.expected("a name such as @a");
        Token name = tokens.next();
        if (aliases.put(name.text(), label()) != null) {
            throw name.error("the alias " + name.quoted() + " is already defined");
        }
    }

    private List<Token> values() {
        List<Token> values = new ArrayList<>();
        while (!tokens.atEnd()
                && !tokens.peek().is("--BODY--")
                && !tokens.peek(1).is(":")) {
            values.add(tokens.next());
        }
        return values;
    }

    /** Public files list indices that no proposition has. No label can use those. */
    private void control() {
        List<Token> strays = new ArrayList<>();
        for (Token output : outputs) {
            int index = number(output, "the index of a proposition", Integer.MAX_VALUE);
            if (index < propositions) {
                controllable.set(Manager.current(index));
            } else {
                strays.add(output);
            }
        }
        if (strays.isEmpty()) return;
        warnings.add(strays.get(0)
                .warning("controllable-AP counts the " + propositions
                        + " propositions from 0, so this index and any higher one are ignored"));
    }

    private void doubts() {
        if (lacks("Start")) {
            warnings.add(tokens.peek().warning("the header lacks 'Start:', so the automaton accepts nothing"));
        }
        if (lacks("controllable-AP")) {
            warnings.add(tokens.peek()
                    .warning("the header lacks 'controllable-AP:', so the environment sets every proposition"));
        }
        boolean named = acceptanceName.size() == 4 && acceptanceName.get(0).equals("parity");
        if (named && parity.filter(kind -> kind.name().equals(acceptanceName)).isEmpty()) {
            warnings.add(place("Acceptance")
                    .warning("this is not the condition '" + String.join(" ", acceptanceName)
                            + "' that acc-name gives; the name is ignored"));
        }
    }

    /** Unknown items in lower case are skipped, so one that is a missing item mistyped must be caught here. */
    private boolean lacks(String item) {
        if (seen.containsKey(item)) return false;
        for (Token other : seen.values()) {
            String hint = ITEMS.contains(other.text()) ? "" : Spelling.suggest(other.text(), List.of(item));
            if (!hint.isEmpty()) throw other.error("unknown header item " + other.quoted() + hint);
        }
        return true;
    }
}
