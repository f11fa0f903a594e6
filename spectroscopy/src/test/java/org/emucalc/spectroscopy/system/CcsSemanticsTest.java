package org.emucalc.spectroscopy.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.compare.Comparison;
import org.emucalc.spectroscopy.compare.EngineChoice;
import org.emucalc.spectroscopy.compare.Spectroscope;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.system.TransitionSystem.Transition;
import org.emucalc.symbolic.input.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random terms, written in each dialect with as few brackets as its ranks allow, against Milner's rules. */
class CcsSemanticsTest {
    private static final List<String> ACTIONS = List.of("a", "a!", "b", "b!", "c", "tau");

    /** The operators are 0, the prefix, + and |, restriction of a, and the relabelling [b/a, a/b]. */
    private record Term(char operator, String action, List<Term> parts) {
        Term with(Term... others) {
            return new Term(operator, action, List.of(others));
        }
    }

    private record Step(String label, Term next) {}

    private static Term random(Random random, int depth, String operators) {
        char operator = depth == 0 ? '0' : operators.charAt(random.nextInt(operators.length()));
        int arity = operator == '0' ? 0 : operator == '+' || operator == '|' ? 2 : 1;
        return new Term(
                operator,
                ACTIONS.get(random.nextInt(ACTIONS.size())),
                Stream.generate(() -> random(random, depth - 1, operators))
                        .limit(arity)
                        .toList());
    }

    private static List<Step> steps(Term term) {
        List<Step> steps = new ArrayList<>();
        if (term.operator == '0') return steps;
        Term left = term.parts.get(0);
        if (term.operator == '.') return List.of(new Step(term.action, left));
        if (term.operator == '+') {
            return term.parts.stream().flatMap(part -> steps(part).stream()).toList();
        }
        if (term.operator == '|') {
            Term right = term.parts.get(1);
            for (Step step : steps(left)) steps.add(new Step(step.label, term.with(step.next, right)));
            for (Step other : steps(right)) {
                steps.add(new Step(other.label, term.with(left, other.next)));
                for (Step step : steps(left)) {
                    if (step.label.equals(other.label + "!") || other.label.equals(step.label + "!")) {
                        steps.add(new Step("tau", term.with(step.next, other.next)));
                    }
                }
            }
            return steps;
        }
        Map<String, String> swap = Map.of("a", "b", "a!", "b!", "b", "a", "b!", "a!");
        for (Step step : steps(left)) {
            if (term.operator == '[') {
                steps.add(new Step(swap.getOrDefault(step.label, step.label), term.with(step.next)));
            } else if (!step.label.startsWith("a")) {
                steps.add(new Step(step.label, term.with(step.next)));
            }
        }
        return steps;
    }

    private static TransitionSystem oracle(Term term) {
        List<Term> states = new ArrayList<>(List.of(term));
        List<Transition> transitions = new ArrayList<>();
        for (int s = 0; s < states.size(); s++) {
            for (Step step : steps(states.get(s))) {
                if (!states.contains(step.next)) states.add(step.next);
                transitions.add(new Transition(s, step.label, states.indexOf(step.next)));
            }
        }
        return TransitionSystem.of("oracle", 0, transitions);
    }

    /** {@code ranks} lists the operators from the loosest; {@code spellings} follow {@link #ACTIONS}. */
    private static String text(Term term, String ranks, String[] spellings) {
        List<String> parts = term.parts.stream()
                .map(part -> ranks.indexOf(part.operator) < ranks.indexOf(term.operator)
                        ? "(" + text(part, ranks, spellings) + ")"
                        : text(part, ranks, spellings))
                .toList();
        return switch (term.operator) {
            case '0' -> "0";
            case '.' -> spellings[ACTIONS.indexOf(term.action)] + "." + parts.get(0);
            case '\\' -> parts.get(0) + " \\ {a}";
            case '[' -> parts.get(0) + "[b/a, a/b]";
            default -> String.join(" " + term.operator + " ", parts);
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '%', quoteCharacter = '`', textBlock = """
            P = #;     % +|.\\[0 % a 'a b 'b c tau
            proc P = # % +|.\\[0 % a 'a b 'b c t
            P := #     % |+\\.0  % a? a! b? b! c? i
            """)
    void aTermIsBisimilarToWhatTheRulesDerive(String frame, String ranks, String spellings) {
        Random random = new Random(13);
        for (int i = 0; i < 200; i++) {
            Term term = random(random, 5, ranks + "...");
            String text = frame.replace("#", text(term, ranks, spellings.split(" ")));
            EngineChoice engine = i % 4 == 0 ? EngineChoice.SYMBOLIC : EngineChoice.EXPLICIT;
            Comparison comparison = new Spectroscope()
                    .engine(engine)
                    .compare(
                            SystemFormat.CCS.read(Source.of("test", text)).system(),
                            oracle(term),
                            List.of(Notion.of("bisimulation")));
            assertThat(comparison.limit()).isEmpty();
            assertThat(comparison.leftToRight().distinctions()).as(text).isEmpty();
        }
    }
}
