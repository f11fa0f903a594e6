package org.emucalc.mucalc.format.hoa;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.dd.Manager;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.syntax.ModelParser;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/** The header of an extended HOA file, up to {@code --BODY--}. */
final class HoaHeader {
    private static final int MOST_COLOURS = 5000;

    final List<String> propositions = new ArrayList<>();
    final BitSet controllable = new BitSet();
    int states = -1;
    int start = -1;
    int colours;
    boolean complete;

    private final Tokens tokens;
    private final HoaFormulas formulas;
    private final Map<String, Diagram> aliases = new HashMap<>();
    private final Map<String, Token> seen = new HashMap<>();
    private final List<Token> references = new ArrayList<>();
    private List<String> acceptanceName = List.of();
    private boolean max;
    private boolean even;
    private boolean done;

    HoaHeader(Tokens tokens, HoaFormulas formulas) {
        this.tokens = tokens;
        this.formulas = formulas;
        if (!tokens.accept("HOA") || !tokens.accept(":") || !tokens.accept("v1")) {
            throw tokens.expected("the header 'HOA: v1'");
        }
        Diagram acceptance = formulas.manager.bottom();
        while (!tokens.peek().is("--BODY--")) {
            Token item = tokens.word("a header item or --BODY--");
            tokens.expect(":");
            boolean repeats = Set.of("properties", "Alias").contains(item.text());
            if (seen.put(item.text(), item) != null && !repeats) {
                throw item.error(item.is("Start") ? "a game has one initial state" : "this item is already given");
            }
            if (item.is("Acceptance")) {
                acceptance = acceptance();
            } else {
                item(item);
            }
        }
        for (String item : List.of("Start", "Acceptance", "controllable-AP")) {
            if (!seen.containsKey(item)) {
                throw tokens.peek().error("the header lacks '" + item + ":', which a game needs");
            }
        }
        done = true;
        references.forEach(this::proposition);
        recognise(acceptance);
        tokens.next();
    }

    Token place(String item) {
        return requireNonNull(seen.get(item));
    }

    /** The priority, in a max-even game, of an edge with these colours. */
    int priority(BitSet marks) {
        int colour = max ? marks.length() - 1 : marks.isEmpty() ? colours : marks.nextSetBit(0);
        int rank = max ? colour + 2 : 2 * colours - colour;
        return even ? rank : rank + 1;
    }

    Diagram label() {
        return formulas.expression(() -> {
            if (!tokens.accept("@")) return formulas.variable(proposition(tokens.next()));
            Token name = tokens.next();
            Diagram alias = aliases.get(name.text());
            if (alias == null) {
                throw name.error("unknown alias " + name.quoted() + Spelling.suggest(name.text(), aliases.keySet()));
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
        return number(index, "the index of a proposition", done ? propositions.size() : ModelParser.MAX_VARIABLES);
    }

    private void item(Token item) {
        switch (item.text()) {
            case "States" -> states = number(tokens.next(), "a number of states", Integer.MAX_VALUE);
            case "Start" -> {
                start = number(tokens.next(), "a state", Integer.MAX_VALUE);
                if (tokens.peek().is("&")) throw tokens.peek().error("alternating automata are not games");
            }
            case "AP" -> {
                Token count = tokens.next();
                values().forEach(name -> propositions.add(name.text().replace("\"", "")));
                if (number(count, "a number of propositions", ModelParser.MAX_VARIABLES) != propositions.size()) {
                    throw count.error(
                            "this promises " + count.text() + " propositions, but names " + propositions.size());
                }
            }
            // Public files list indices that no proposition has. No label can use those.
            case "controllable-AP" ->
                values().forEach(index -> controllable.set(
                        Manager.current(number(index, "the index of a proposition", ModelParser.MAX_VARIABLES))));
            case "Alias" -> {
                tokens.expect("@");
                aliases.put(tokens.next().text(), label());
            }
            case "acc-name" ->
                acceptanceName = values().stream().map(Token::text).toList();
            case "properties" -> complete |= values().stream().anyMatch(property -> property.is("complete"));
            default -> {
                // HOA reserves capitals for items that change the meaning.
                if (Character.isUpperCase(item.text().charAt(0))) {
                    throw item.error("the header item " + item.quoted() + " is not supported");
                }
                values();
            }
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

    private Diagram acceptance() {
        colours = number(tokens.next(), "a number of colours", MOST_COLOURS);
        return formulas.expression(() -> {
            boolean recurs = tokens.accept("Inf");
            if (!recurs && !tokens.accept("Fin")) throw tokens.expected("Inf or Fin");
            tokens.expect("(");
            Diagram colour = formulas.variable(number(tokens.next(), "a colour", colours));
            tokens.expect(")");
            return recurs ? colour : colour.not();
        });
    }

    /** Finds the kind of parity condition that the file spells out, and holds its name against that. */
    private void recognise(Diagram acceptance) {
        boolean named = acceptanceName.size() == 4 && acceptanceName.get(0).equals("parity");
        for (int kind = 0; kind < 4; kind++) {
            max = kind < 2;
            even = kind % 2 == 0;
            List<String> name =
                    List.of("parity", max ? "max" : "min", even ? "even" : "odd", Integer.toString(colours));
            if ((!named || name.equals(acceptanceName))
                    && formulas.parity(colours, max, even).equals(acceptance)) {
                return;
            }
        }
        throw place("Acceptance")
                .error(
                        named
                                ? "this is not the condition '" + String.join(" ", acceptanceName)
                                        + "' that acc-name gives"
                                : "only parity conditions are supported");
    }
}
