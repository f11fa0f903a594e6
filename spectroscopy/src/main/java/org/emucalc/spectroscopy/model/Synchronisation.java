package org.emucalc.spectroscopy.model;

import java.util.List;

/**
 * A synchronisation vector: each participant takes one enabled rule, and the step is seen as {@code label}. That covers
 * shared labels, the handshakes of CCS, hiding and renaming; a step of one process alone has one participant.
 */
public record Synchronisation(String label, List<Participant> participants) {
    /** The process with this number, by its rules with this label. */
    public record Participant(int process, String label) {}
}
