package org.emucalc.mucalc.format.spectra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.emucalc.mucalc.format.spectra.Syntax.Node;
import org.emucalc.mucalc.format.spectra.regex.Regex;
import org.emucalc.symbolic.term.Term;

/** Turns regular expressions as they are written into those over terms. */
final class Regexes {
    private final Syntax.Specification specification;
    private final Translator translator;

    Regexes(Syntax.Specification specification, Translator translator) {
        this.specification = specification;
        this.translator = translator;
    }

    Regex of(Node node, Map<String, Table> locals) {
        return switch (node.operator()) {
            case "name" -> of(named(node), Map.of());
            case "[" -> letter(node, locals);
            case "|" -> Regex.union(operands(node, locals));
            case "&" -> Regex.intersection(operands(node, locals));
            case "~" -> of(node.operand(0), locals).complement();
            case "*" -> of(node.operand(0), locals).repeated(0, Regex.UNLIMITED);
            case "+" -> of(node.operand(0), locals).repeated(1, Regex.UNLIMITED);
            case "?" -> of(node.operand(0), locals).repeated(0, 1);
            case "{" -> counted(node, locals);
            default -> Regex.sequence(operands(node, locals));
        };
    }

    private List<Regex> operands(Node node, Map<String, Table> locals) {
        return node.operands().stream().map(operand -> of(operand, locals)).toList();
    }

    private Node named(Node name) {
        String text = name.token().text();
        if (specification.declarations.get(text) instanceof Syntax.Regexp regexp) return regexp.body();
        if (!specification.declarations.containsKey(text)) {
            throw specification.unknown("regular expression", name.token());
        }
        throw name.token()
                .error(name.token().quoted() + " is no regular expression; a letter is written [" + text + "]");
    }

    private Regex letter(Node node, Map<String, Table> locals) {
        Term condition = translator.condition(node.operand(0), locals);
        if (!condition.nextReads().isEmpty()) throw node.token().error("a letter is one step, and may not use next");
        return new Regex.Letter(condition);
    }

    private Regex counted(Node node, Map<String, Table> locals) {
        int least = count(node.operand(1), locals);
        int most = node.operands().size() == 2 ? Regex.UNLIMITED : count(node.operand(2), locals);
        if (most < least) throw node.token().error("this repeats at least " + least + " times, but at most " + most);
        return of(node.operand(0), locals).repeated(least, most);
    }

    private int count(Node node, Map<String, Table> locals) {
        BigInteger count = translator.size(node, locals, "a number of repetitions");
        if (count.signum() < 0 || count.compareTo(BigInteger.valueOf(Regex.UNLIMITED)) >= 0) {
            throw node.token().error("a number of repetitions lies in 0.." + (Regex.UNLIMITED - 1));
        }
        return count.intValue();
    }
}
