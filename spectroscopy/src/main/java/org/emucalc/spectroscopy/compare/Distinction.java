package org.emucalc.spectroscopy.compare;

import java.util.List;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.logic.Notion;
import org.emucalc.spectroscopy.logic.Price;

/** A formula that was checked to be true of one system and false of the other, and the notions that its price refutes. */
public record Distinction(Hml formula, Price price, List<Notion> refutes) {
    public Distinction {
        refutes = List.copyOf(refutes);
    }
}
