package org.emucalc.mucalc.run;

/** Lets emu's own packages get at the {@link Result} behind a public class, without making it part of the interface. */
public abstract class HasResult {
    private final Result result;

    protected HasResult(Result result) {
        this.result = result;
    }

    public static Result result(HasResult holder) {
        return holder.result;
    }
}
