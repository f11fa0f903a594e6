package org.emucalc.spectroscopy.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.emucalc.spectroscopy.logic.Hml.Kind;

/** Writes formulas as text, without recursion, since a distinction can be as deep as a system is long. */
final class HmlPrinter {
    /** The most operators that are printed as a tree although parts repeat. */
    private static final long LARGEST_TREE = 200;

    private static final long LARGEST_MCF = 1_000_000;

    private HmlPrinter() {}

    static String hml(Hml formula) {
        IdentityHashMap<Hml, String> names = new IdentityHashMap<>();
        StringBuilder text = new StringBuilder();
        IdentityHashMap<Hml, Long> sizes = sizes(formula, 1);
        if (sizes.getOrDefault(formula, 0L) > LARGEST_TREE) {
            IdentityHashMap<Hml, Integer> uses = new IdentityHashMap<>();
            for (Hml part : formula.subformulas()) {
                part.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum));
            }
            for (Hml part : formula.subformulas()) {
                if (uses.getOrDefault(part, 0) < 2 || sizes.getOrDefault(part, 0L) < 5) continue;
                String name = "f" + (names.size() + 1);
                text.append("let ")
                        .append(name)
                        .append(" = ")
                        .append(write(part, names, HmlPrinter::spellHml))
                        .append("; ");
                names.put(part, name);
            }
        }
        return text.append(write(formula, names, HmlPrinter::spellHml)).toString();
    }

    static Optional<String> mcf(Hml formula) {
        if (sizes(formula, 2).getOrDefault(formula, 0L) > LARGEST_MCF) return Optional.empty();
        return Optional.of(write(formula, new IdentityHashMap<>(), HmlPrinter::spellMcf));
    }

    static boolean isBare(int character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    private static List<Object> spellHml(Hml formula) {
        return switch (formula.kind()) {
            case OBSERVE -> List.of("<" + label(formula.action()) + ">", formula.operand());
            case OPTIONAL -> List.of("<" + label(formula.action()) + "?>", formula.operand());
            case DELAY -> List.of("<*>", formula.operand());
            case NOT -> List.of("!", formula.operand());
            case AND -> formula.isTrue() ? List.of("true") : joined("{", formula.operands(), ", ", "}");
        };
    }

    private static List<Object> spellMcf(Hml formula) {
        if (formula.kind() == Kind.OPTIONAL && formula.action().equals(Hml.SILENT)) {
            return List.of("(", formula.operand(), " || <tau>", formula.operand(), ")");
        }
        return switch (formula.kind()) {
            case OBSERVE, OPTIONAL -> List.of("<" + mcfAction(formula.action()) + ">", formula.operand());
            case DELAY -> List.of("<tau*>", formula.operand());
            case NOT -> List.of("!", formula.operand());
            case AND -> {
                if (formula.isTrue()) yield List.of("true");
                yield formula.operands().size() == 1
                        ? List.of(formula.operand())
                        : joined("(", formula.operands(), " && ", ")");
            }
        };
    }

    private static String label(String action) {
        if (action.equals(Hml.VISIBLE_TAU)
                || (!action.isEmpty()
                        && !action.equals("τ")
                        && action.codePoints().allMatch(HmlPrinter::isBare))) {
            return action;
        }
        return '"' + action.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** What mCRL2 reads as a multi-action stands as it is. It has no syntax for other labels, which are quoted. */
    private static String mcfAction(String action) {
        String one = "[A-Za-z_][\\w']*(\\([^<>\"&|]*\\))?";
        return action.matches(one + "(\\s*\\|\\s*" + one + ")*") ? action : label(action);
    }

    private static List<Object> joined(String open, List<Hml> parts, String separator, String close) {
        List<Object> pieces = new ArrayList<>();
        for (Hml part : parts) pieces.addAll(List.of(pieces.isEmpty() ? open : separator, part));
        pieces.add(close);
        return pieces;
    }

    private static String write(Hml formula, IdentityHashMap<Hml, String> names, Function<Hml, List<Object>> spelling) {
        StringBuilder text = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty()) {
            Object piece = pending.pop();
            if (piece instanceof Hml part && !names.containsKey(part)) {
                List<Object> pieces = spelling.apply(part);
                for (int i = pieces.size() - 1; i >= 0; i--) pending.push(pieces.get(i));
            } else {
                text.append(piece instanceof Hml part ? names.get(part) : piece);
            }
        }
        return text.toString();
    }

    /** The size of each part as a tree, if an optional silent step repeats its operand {@code copies} times. */
    private static IdentityHashMap<Hml, Long> sizes(Hml formula, int copies) {
        IdentityHashMap<Hml, Long> sizes = new IdentityHashMap<>();
        for (Hml part : formula.subformulas()) {
            long size = 0;
            for (Hml operand : part.operands()) size += sizes.getOrDefault(operand, 0L);
            boolean repeats = part.kind() == Kind.OPTIONAL && part.action().equals(Hml.SILENT);
            sizes.put(part, Math.min(Integer.MAX_VALUE, 1 + (repeats ? copies : 1) * size));
        }
        return sizes;
    }
}
