package org.emucalc.spectroscopy.format.ccs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;
import org.emucalc.symbolic.syntax.Tokens;

/**
 * Expands the Workbench's agents whose parameters are actions, sets or agents. Each call such as {@code Cell(a, b)}
 * becomes a name, with a definition of its own at the end.
 */
final class Templates {
    private static final int MAX_CALL = 500;
    private static final int MAX_INSTANCES = 20_000;

    private record Template(List<List<Token>> parameters, List<Token> body) {}

    private final Limits limits;
    private final Map<String, Template> templates = new HashMap<>();
    private final Set<String> instances = new HashSet<>();
    private final Deque<List<Token>> statements = new ArrayDeque<>();

    Templates(Limits limits) {
        this.limits = limits;
    }

    List<Token> expand(List<Token> all) {
        Tokens tokens = new Tokens(all);
        while (!tokens.atEnd()) {
            Token name = tokens.peek(1);
            if (tokens.peek(2).is("(") && tokens.accept("agent")) {
                tokens.next();
                List<List<Token>> parameters = arguments(tokens);
                tokens.expect("=");
                if (templates.put(name.text(), new Template(parameters, statement(tokens))) != null) {
                    throw name.error(name.quoted() + " is defined twice");
                }
            } else {
                statements.add(statement(tokens));
            }
        }
        List<Token> expanded = new ArrayList<>();
        while (!statements.isEmpty()) {
            limits.check();
            List<Token> statement = new ArrayList<>(statements.remove());
            statement.add(tokens.peek());
            for (Tokens rest = new Tokens(statement); !rest.atEnd(); ) {
                Token next = rest.next();
                expanded.add(
                        templates.containsKey(next.text()) && rest.peek().is("(") ? call(next, arguments(rest)) : next);
            }
        }
        expanded.add(tokens.peek());
        return expanded;
    }

    private Token call(Token name, List<List<Token>> arguments) {
        Template template = requireNonNull(templates.get(name.text()));
        if (arguments.size() != template.parameters.size()) {
            throw name.error(name.quoted() + " takes " + template.parameters.size() + " arguments");
        }
        String text = arguments.stream().map(Templates::text).collect(Collectors.joining(",", name.text() + "(", ")"));
        if (text.length() > MAX_CALL || instances.size() > MAX_INSTANCES) {
            throw name.error(
                    "the arguments of " + name.quoted() + " keep growing, so it seems to have no finite state space");
        }
        Token instance = at(name, Token.Kind.WORD, text);
        if (!instances.add(text)) return instance;
        List<String> parameters =
                template.parameters.stream().map(Templates::text).toList();
        List<Token> definition = new ArrayList<>(List.of(instance, at(name, Token.Kind.SYMBOL, "=")));
        for (Token token : template.body) {
            int index = parameters.indexOf(token.text());
            List<Token> value = index < 0 ? List.of(token) : arguments.get(index);
            boolean term = value.size() > 1
                    && CcsDefinitions.isCapitalised(token)
                    && !text(value).matches("[{(].*[})]");
            if (term || (value.size() > 1 && value.get(0).is("("))) {
                definition.add(at(token, Token.Kind.SYMBOL, "("));
                definition.addAll(value);
                definition.add(at(token, Token.Kind.SYMBOL, ")"));
            } else if (value.get(0).is("'")
                    && definition.get(definition.size() - 1).is("'")) {
                // The complement of an output is the input.
                definition.remove(definition.size() - 1);
                definition.addAll(value.subList(1, value.size()));
            } else {
                definition.addAll(value);
            }
        }
        statements.add(definition);
        return instance;
    }

    private static List<Token> statement(Tokens tokens) {
        List<Token> statement = new ArrayList<>();
        while (!tokens.atEnd() && !tokens.peek().is(";")) statement.add(tokens.next());
        if (!tokens.atEnd()) statement.add(tokens.next());
        return statement;
    }

    private static List<List<Token>> arguments(Tokens tokens) {
        tokens.expect("(");
        List<List<Token>> arguments = new ArrayList<>();
        do {
            List<Token> argument = new ArrayList<>();
            for (int depth = 0;
                    depth > 0 || !(tokens.peek().is(",") || tokens.peek().is(")")); ) {
                if (tokens.atEnd()) throw tokens.expected("')'");
                if ("([{".contains(tokens.peek().text())) depth++;
                if (")]}".contains(tokens.peek().text())) depth--;
                argument.add(tokens.next());
            }
            if (argument.isEmpty()) throw tokens.expected("an action, a set or an agent");
            if (text(argument).matches("[1-9]\\d*")) throw argument.get(0).error(ActionParser.VALUES);
            arguments.add(argument);
        } while (tokens.accept(","));
        tokens.expect(")");
        return arguments;
    }

    private static String text(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }

    private static Token at(Token place, Token.Kind kind, String text) {
        return new Token(kind, text, place.source(), place.offset(), place.end());
    }
}
