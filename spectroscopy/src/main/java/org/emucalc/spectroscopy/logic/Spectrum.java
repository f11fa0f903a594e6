package org.emucalc.spectroscopy.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A family of notions whose coordinates share their dimensions. A named notion is one line here. */
public enum Spectrum {
    /**
     * The silent action is an action like any other. Dimensions: modal depth; nesting of conjunctions; depth of the
     * deepest positive conjunct; of the other positive conjuncts; of negative conjuncts; nesting of negations.
     */
    STRONG("""
            enabledness          1,0,0,0,0,0
            trace                ∞,0,0,0,0,0
            failure              ∞,1,0,0,1,1
            revivals             ∞,1,1,0,1,1
            readiness            ∞,1,1,1,1,1
            failure-trace        ∞,∞,∞,0,1,1
            ready-trace          ∞,∞,∞,1,1,1
            impossible-future    ∞,1,0,0,∞,1
            possible-future      ∞,1,∞,∞,∞,1
            simulation           ∞,∞,∞,∞,0,0
            ready-simulation     ∞,∞,∞,∞,1,1
            2-nested-simulation  ∞,∞,∞,∞,∞,1
            bisimulation         ∞,∞,∞,∞,∞,∞
            """),

    /**
     * Silent steps are not observed. Dimensions: modal depth; nesting of branching, unstable, stable and immediate
     * conjunctions; depth of positive conjuncts; of a stable conjunction's positive conjuncts but its deepest; of
     * negative conjuncts; nesting of negations.
     */
    WEAK("""
            weak-enabledness           1,0,0,0,0,0,0,0,0
            weak-trace                 ∞,0,0,0,0,0,0,0,0
            weak-failure               ∞,0,1,0,0,0,0,1,1
            stable-failure             ∞,0,0,1,0,0,0,1,1
            weak-readiness             ∞,0,1,0,0,1,0,1,1
            stable-revivals            ∞,0,0,1,0,1,0,1,1
            stable-readiness           ∞,0,0,1,0,1,1,1,1
            stable-failure-trace       ∞,0,0,∞,0,∞,0,1,1
            stable-ready-trace         ∞,0,0,∞,0,∞,1,1,1
            s-impossible-future        ∞,0,0,1,0,0,0,∞,1
            weak-impossible-future     ∞,0,1,0,0,0,0,∞,1
            weak-possible-future       ∞,0,1,0,0,∞,0,∞,1
            weak-simulation            ∞,0,∞,0,0,∞,0,0,0
            eta-simulation             ∞,∞,∞,0,0,∞,0,0,0
            weak-ready-simulation      ∞,0,∞,0,0,∞,0,1,1
            stable-simulation          ∞,0,0,∞,0,∞,∞,0,1
            s-ready-simulation         ∞,0,0,∞,0,∞,∞,1,1
            2-nested-weak-simulation   ∞,0,∞,0,0,∞,0,∞,1
            contrasimulation           ∞,0,∞,0,0,0,0,∞,∞
            stable-bisimulation        ∞,0,0,∞,0,∞,∞,∞,∞
            weak-bisimulation          ∞,0,∞,0,0,∞,0,∞,∞
            delay-bisimulation         ∞,0,∞,0,∞,∞,0,∞,∞
            eta-bisimulation           ∞,∞,∞,0,0,∞,0,∞,∞
            sr-delay-bisimulation      ∞,0,∞,∞,∞,∞,∞,∞,∞
            branching-bisimulation     ∞,∞,∞,0,∞,∞,0,∞,∞
            sr-branching-bisimulation  ∞,∞,∞,∞,∞,∞,∞,∞,∞
            """),

    /** The strong notions that polynomial time decides. Dimensions: the strong ones 1, 5 and 6. */
    POLY("""
            enabledness          1,0,0
            simulation           ∞,0,0
            ready-simulation     ∞,1,1
            2-nested-simulation  ∞,∞,1
            bisimulation         ∞,∞,∞
            """);

    private final String table;

    Spectrum(String table) {
        this.table = table;
    }

    public int dimensions() {
        return switch (this) {
            case STRONG -> 6;
            case WEAK -> 9;
            case POLY -> 3;
        };
    }

    /** The named notions, each after all that it implies. */
    public List<Notion> notions() {
        List<Notion> notions = new ArrayList<>();
        for (String line : table.lines().toList()) {
            notions.add(new Notion(
                    line.substring(0, line.indexOf(' ')),
                    this,
                    Price.parse(line.substring(line.lastIndexOf(' ') + 1))));
        }
        return List.copyOf(notions);
    }

    /** The notion with this name or coordinate; the strong spectra also have n-nested-simulation and k-step-bisimulation. */
    public Optional<Notion> find(String text) {
        if (text.contains(",")) {
            Price coordinate = Price.parse(text);
            return coordinate.dimensions() == dimensions()
                    ? Optional.of(new Notion(coordinate.toString(), this, coordinate))
                    : Optional.empty();
        }
        Matcher family = Pattern.compile("([1-9]\\d{0,8})-(nested-simulation|step-bisimulation)")
                .matcher(text);
        if (this == WEAK || !family.matches()) {
            return notions().stream()
                    .filter(notion -> notion.name().equals(text))
                    .findFirst();
        }
        int n = Integer.parseInt(family.group(1));
        Price free = Price.uniform(dimensions(), Price.INFINITE);
        return Optional.of(new Notion(
                text, this, family.group(2).startsWith("step") ? free.with(1, n) : free.with(dimensions(), n - 1)));
    }

    /** The price of a formula; throws {@link IllegalArgumentException} if it is outside this spectrum's grammar. */
    public Price price(Hml formula) {
        if (this == WEAK) return Pricing.weak(formula);
        Price strong = Pricing.strong(formula);
        return this == STRONG ? strong : Price.of(strong.get(1), strong.get(5), strong.get(6));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
