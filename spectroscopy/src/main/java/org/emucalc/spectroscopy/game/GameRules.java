package org.emucalc.spectroscopy.game;

import java.util.List;
import java.util.Optional;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;
import org.emucalc.spectroscopy.logic.Spectrum;

/** A spectroscopy game. A player without a move loses, and the defender wins infinite plays. */
public interface GameRules {
    /** The spectrum whose dimensions the budgets have. */
    Spectrum spectrum();

    /** The position in which the attacker sets out to tell p from q. */
    default GamePosition start(Space space, int p, int q) {
        return new GamePosition(
                isOnPairs() ? Context.of(Kind.PAIR) : Context.of(Kind.ATTACK, space.singleton(q)), p, q, 0);
    }

    /** Gives positions of a context their moves. */
    void expand(Space space, Context context, Positions positions);

    /** Whether positions hold no sets, so that there are only a few contexts for each action. */
    default boolean isOnPairs() {
        return false;
    }

    /** The pair game of a spectrum. The strong spectrum's is the polynomial game. */
    static GameRules onPairs(Spectrum spectrum) {
        return spectrum == Spectrum.WEAK ? new WeakPairRules() : new PolynomialRules();
    }

    /** A pair game that the defender wins only if a notion holds, for the weak notions that need sets to be decided. */
    static Optional<GameRules> committed(Notion notion) {
        boolean applies = notion.spectrum() == Spectrum.WEAK
                && pairBudget(notion).isEmpty()
                && CommittedRules.suffices(notion.coordinate());
        return applies ? Optional.of(new CommittedRules(notion.coordinate())) : Optional.empty();
    }

    /** The game whose minimal budgets are the least prices of distinguishing formulas. */
    static GameRules full(Spectrum spectrum) {
        return switch (spectrum) {
            case STRONG -> new StrongRules(true);
            case WEAK -> new WeakRules(true, true);
            case POLY -> new PolynomialRules();
        };
    }

    /** The smallest game on sets that decides all these notions of one spectrum. */
    static GameRules onSets(List<Notion> notions) {
        List<Price> coordinates = notions.stream().map(Notion::coordinate).toList();
        if (notions.get(0).spectrum() != Spectrum.WEAK) {
            return new StrongRules(!coordinates.stream().allMatch(StrongRules::cleverDecides));
        }
        return new WeakRules(
                !coordinates.stream().allMatch(WeakRules::cleverDecides),
                !coordinates.stream().allMatch(WeakRules::linearDecides));
    }

    /** The budget with which the pair game decides a notion, if it does. */
    static Optional<Price> pairBudget(Notion notion) {
        Price e = notion.coordinate();
        return switch (notion.spectrum()) {
            case POLY -> Optional.of(e);
            case STRONG ->
                Optional.of(Price.of(e.get(1), e.get(5), e.get(6)))
                        .filter(budget -> e.isInfinite(2) && e.isInfinite(3) && e.isInfinite(4));
            case WEAK -> Optional.of(e).filter(WeakPairRules::decides);
        };
    }
}
