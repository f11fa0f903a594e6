package org.emucalc.spectroscopy.schedule;

/**
 * How a run may go about its work.
 *
 * @param mayList whether a system that could be diagrams may be listed
 * @param mayEncode whether it may become diagrams
 */
public record RunSettings(boolean mayList, boolean mayEncode, int threads, Allowances allowances) {
    /**
     * Amounts of counted work. Tests shrink them, so that small systems change hands as large ones do.
     *
     * @param fewStates a system of up to so many states is quicker to list than to encode
     * @param turn for each turn of an attempt that loses nothing by stopping
     * @param order the first for finding the states of a system in some order
     * @param games the first for a sequence of games
     */
    public record Allowances(int fewStates, long turn, long order, long games) {
        public static final Allowances USUAL = new Allowances(30_000, 500_000, 3_000_000, 20_000_000);
    }

    RunSettings listingOnly() {
        return new RunSettings(true, false, threads, allowances);
    }
}
