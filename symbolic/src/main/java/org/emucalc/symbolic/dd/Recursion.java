package org.emucalc.symbolic.dd;

/** A recursion on two nodes that is written outside {@link Worker}, and whose branches other workers can take over. */
public interface Recursion {
    int follow(Worker worker, int a, int b, int depth);
}
