package org.emucalc.mucalc.eval;

/** What is known of a formula's value: {@code lower} ⪯ value ⪯ {@code upper}. */
public record Bounds<F>(F lower, F upper) {
    /** After an evaluation was cut short: the outermost fixpoint's last iterate bounds it from one side. */
    public static <F> Bounds<F> of(Subformula root, Evaluator<F> evaluator) {
        boolean begun = root.isFixpoint() && evaluator.valuation.isBound(root);
        return new Bounds<>(
                begun && root.kind == Subformula.Kind.MU ? evaluator.valuation.of(root) : evaluator.algebra.bottom(),
                begun && root.kind == Subformula.Kind.NU ? evaluator.valuation.of(root) : evaluator.algebra.top());
    }
}
