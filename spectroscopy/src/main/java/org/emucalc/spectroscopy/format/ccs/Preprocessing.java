package org.emucalc.spectroscopy.format.ccs;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.lts.Alphabet;
import org.emucalc.spectroscopy.lts.Bisimilarity;
import org.emucalc.spectroscopy.lts.Lts;
import org.emucalc.spectroscopy.lts.LtsBuilder;
import org.emucalc.spectroscopy.lts.Mark;
import org.emucalc.spectroscopy.lts.SilentCycles;
import org.emucalc.spectroscopy.model.Model;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.syntax.Token;

/** What equiv.io's {@code @preprocessing} can do to a system. A method's name is its constant's, in lower case. */
enum Preprocessing {
    WEAKNESS_SATURATED,
    BISIM_MINIMIZED,
    SRBB_MINIMIZED,
    TAULOOP_COMPRESSED,
    TAULOOP_COMPRESSED_MARKED,
    DIVERGENCE_MARKED;

    private record Preprocessed(Model model, Preprocessing method) implements Model {
        @Override
        public Optional<Lts> list(int maxStates, Limits limits) {
            return model.list(maxStates, limits).map(lts -> method.apply(lts, limits));
        }

        @Override
        public Optional<RuleSystem> rules(Limits limits) {
            return Optional.empty();
        }

        @Override
        public Collection<String> labels() {
            return Stream.concat(
                            model.labels().stream(), Stream.of(method.marks() ? Mark.DIVERGENT.label() : Hml.SILENT))
                    .toList();
        }
    }

    static Preprocessing of(Token name) {
        List<String> known = Stream.of(values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = known.indexOf(CcsLexer.content(name));
        if (index < 0) throw name.error("there is no such preprocessing; these exist: " + String.join(", ", known));
        return values()[index];
    }

    Model apply(Model model) {
        // Every question is answered on that quotient anyway, and so the process need not be listed.
        return this == BISIM_MINIMIZED ? model : new Preprocessed(model, this);
    }

    private boolean marks() {
        return this == TAULOOP_COMPRESSED_MARKED || this == DIVERGENCE_MARKED;
    }

    private Lts apply(Lts lts, Limits limits) {
        return switch (this) {
            case WEAKNESS_SATURATED -> saturated(lts, limits);
            case BISIM_MINIMIZED -> Bisimilarity.STRONG.reduce(lts, limits);
            case SRBB_MINIMIZED -> Bisimilarity.STABILITY_RESPECTING.reduce(lts, limits);
            case TAULOOP_COMPRESSED -> Bisimilarity.STRONG.quotient(lts, SilentCycles.components(lts));
            case TAULOOP_COMPRESSED_MARKED -> Mark.apply(TAULOOP_COMPRESSED.apply(lts, limits), Set.of(Mark.DIVERGENT));
            case DIVERGENCE_MARKED -> withDivergenceLoops(lts);
        };
    }

    /** Each weak step becomes a step; the silent one may stay put. */
    private static Lts saturated(Lts lts, Limits limits) {
        LtsBuilder weak = new LtsBuilder(lts.alphabet());
        for (int state = 0; state < lts.states(); state++) {
            limits.check();
            BitSet before = new BitSet();
            before.set(state);
            lts.closeSilently(before);
            Map<Integer, BitSet> after = new HashMap<>(Map.of(Alphabet.SILENT, (BitSet) before.clone()));
            before.stream()
                    .flatMap(s -> IntStream.range(lts.first(s), lts.first(s + 1)))
                    .forEach(t -> after.computeIfAbsent(lts.action(t), key -> new BitSet())
                            .set(lts.target(t)));
            int source = state;
            after.forEach((action, targets) -> {
                lts.closeSilently(targets);
                targets.stream().forEach(target -> weak.add(source, action, target));
            });
        }
        return weak.build(lts.states(), lts.initial());
    }

    private static Lts withDivergenceLoops(Lts lts) {
        BitSet divergent = SilentCycles.members(lts);
        lts.reversed().closeSilently(divergent);
        LtsBuilder marked = new LtsBuilder(new Alphabet());
        marked.addAll(lts, 0, UnaryOperator.identity());
        divergent.stream().forEach(s -> marked.add(s, Mark.DIVERGENT.label(), s));
        return marked.build(lts.states(), lts.initial());
    }
}
