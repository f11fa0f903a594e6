package org.emucalc.symbolic.scope;

/** A handle of a node. It lives while some {@link Scope} holds it, and using it after that is an error. */
public abstract class Counted {
    /** How often scopes hold it. */
    int holders;

    /** Called when the last holder lets go. */
    protected abstract void release();
}
