package org.emucalc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads, evaluates and prices printed formulas straight from their definitions, sharing no code with the product. */
record FormulaOracle(char operator, String label, List<FormulaOracle> parts) {
    private static final Pattern TOKEN = Pattern.compile("true|let |f\\d+|<\\*>|<(\"[^\"]*\"|\\w+)(\\??)>|[!{},;=]");
    private static final Pattern TRANSITION = Pattern.compile("\\((\\d+),\"(.*)\",(\\d+)\\)");

    static FormulaOracle parse(String text) {
        Deque<MatchResult> tokens = TOKEN.matcher(text).results().collect(Collectors.toCollection(ArrayDeque::new));
        Map<String, FormulaOracle> names = new HashMap<>();
        while (tokens.element().group().equals("let ")) {
            tokens.pop();
            String name = tokens.pop().group();
            tokens.pop();
            names.put(name, parse(tokens, names));
            tokens.pop();
        }
        FormulaOracle formula = parse(tokens, names);
        assertThat(tokens).isEmpty();
        return formula;
    }

    private static FormulaOracle parse(Deque<MatchResult> tokens, Map<String, FormulaOracle> names) {
        MatchResult token = tokens.pop();
        List<FormulaOracle> parts = new ArrayList<>();
        if (names.containsKey(token.group())) return names.get(token.group());
        if (token.group().equals("true")) return new FormulaOracle('{', "", parts);
        do {
            parts.add(parse(tokens, names));
        } while (token.group().equals("{") && tokens.pop().group().equals(","));
        if (token.group(1) != null) {
            return new FormulaOracle(
                    token.group(2).isEmpty() ? '<' : '?', token.group(1).replace("\"", ""), parts);
        }
        return new FormulaOracle(
                token.group().equals("<*>") ? '*' : token.group().charAt(0), "", parts);
    }

    boolean holdsIn(String aut) {
        List<MatchResult> steps = TRANSITION.matcher(aut).results().toList();
        Set<String> states = new HashSet<>(Set.of(aut.split("[(,]")[1]));
        steps.forEach(step -> states.addAll(List.of(step.group(1), step.group(3))));
        return states(states, steps).contains(aut.split("[(,]")[1]);
    }

    private Set<String> states(Set<String> all, List<MatchResult> steps) {
        Set<String> result = new HashSet<>(operator == '{' || operator == '!' ? all : Set.of());
        for (FormulaOracle part : parts) {
            Set<String> inner = part.states(all, steps);
            if (operator == '{') result.retainAll(inner);
            if (operator == '!') result.removeAll(inner);
            if (operator == '<' || operator == '?') result.addAll(sources(steps, label, inner));
            if (operator == '*' || (operator == '?' && label.equals("tau"))) result.addAll(inner);
            for (boolean grows = operator == '*'; grows; ) grows = result.addAll(sources(steps, "tau", result));
        }
        return result;
    }

    private static List<String> sources(List<MatchResult> steps, String action, Set<String> targets) {
        return steps.stream()
                .filter(step -> step.group(2).equals(action) && targets.contains(step.group(3)))
                .map(step -> step.group(1))
                .toList();
    }

    List<Long> price(String spectrum) {
        long[] price = spectrum.equals("weak") ? weak('φ') : strong();
        return (spectrum.equals("poly")
                        ? LongStream.of(price[1], price[5], price[6])
                        : Arrays.stream(price).skip(1))
                .boxed()
                .toList();
    }

    /** Component 0 is unused, so that dimensions have their numbers. */
    private long[] strong() {
        long[] price = sup(7, parts.stream().map(FormulaOracle::strong).toList());
        assertThat(operator).isIn('<', '!', '{');
        if (operator != '{') {
            assertThat(parts.get(0).operator)
                    .as("a negation stands in a conjunction")
                    .isNotEqualTo('!');
            price[operator == '<' ? 1 : 6]++;
        } else if (!parts.isEmpty()) {
            depths(price, parts.stream().map(FormulaOracle::strong).toList(), 3, 4, 5);
            price[2]++;
        }
        return price;
    }

    /** Also checks the grammar: this formula must be a φ, a χ or a ψ. */
    private long[] weak(char sort) {
        if (isStability()) return new long[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 1};
        assertThat(sort == 'φ' ? "*{" : sort == 'χ' ? "<{" : "*!?").contains(String.valueOf(operator));
        char inner = operator == '*' ? 'χ' : operator == '{' ? 'ψ' : 'φ';
        List<long[]> prices = parts.stream().map(part -> part.weak(inner)).toList();
        long[] price = sup(10, prices);
        if (operator == '<' || operator == '?') price[1]++;
        if (operator == '!') price[9]++;
        assertThat(operator != '!' || parts.get(0).operator == '*').isTrue();
        assertThat(operator != '<' || !label.equals("tau")).isTrue();
        if (operator != '{' || parts.isEmpty()) return price;
        boolean stable = parts.stream().anyMatch(FormulaOracle::isStability);
        long branches = parts.stream().filter(part -> part.operator == '?').count();
        assertThat(branches + (stable ? 1 : 0)).isLessThanOrEqualTo(sort == 'χ' ? 1 : 0);
        depths(price, prices, 6, stable ? 7 : 6, 8);
        price[stable ? 4 : 3]++;
        price[2] += branches;
        price[5] += sort == 'φ' ? 1 : 0;
        return price;
    }

    private boolean isStability() {
        return operator == '!'
                && parts.get(0).operator == '<'
                && parts.get(0).label.equals("tau")
                && parts.get(0).parts.get(0).parts.isEmpty();
    }

    private void depths(long[] price, List<long[]> prices, int deepest, int other, int negative) {
        List<Long> positive = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).operator == '!') {
                price[negative] = Math.max(price[negative], prices.get(i)[1]);
            } else {
                positive.add(prices.get(i)[1]);
            }
        }
        positive.sort(Comparator.reverseOrder());
        for (int i = 0; i < positive.size(); i++) {
            price[i == 0 ? deepest : other] = Math.max(price[i == 0 ? deepest : other], positive.get(i));
        }
    }

    private static long[] sup(int length, List<long[]> prices) {
        return IntStream.range(0, length)
                .mapToLong(
                        k -> prices.stream().mapToLong(price -> price[k]).max().orElse(0))
                .toArray();
    }
}
