package org.emucalc.cudd;

import info.scce.addlib.cudd.Cudd;
import info.scce.addlib.cudd.DD_AOP;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.emucalc.mucalc.engine.Handle;
import org.emucalc.mucalc.engine.Handles;
import org.emucalc.symbolic.dd.Diagram;
import org.emucalc.symbolic.limit.LimitException;
import org.emucalc.symbolic.limit.Limits;
import org.emucalc.symbolic.scope.Scope;
import org.emucalc.symbolic.scope.Scopes;

/** One CUDD manager, with the operations that the engine needs. Limits are checked between operations. */
final class Adds implements AutoCloseable {
    private static final int BYTES_PER_NODE = 64;
    private static final int OPERATIONS_BETWEEN_COUNTS = 16;

    private final Limits limits;
    private final long manager;
    private final Handles handles;
    private int operations;
    private int leaked = -1;

    Adds(Limits limits) {
        this.limits = limits;
        manager = Cudd.Cudd_Init(0, 0, Cudd.CUDD_UNIQUE_SLOTS, Cudd.CUDD_CACHE_SLOTS, limits.memory() / 2);
        if (manager == 0) throw LimitException.outOfMemory();
        handles = new Handles(Cudd::Cudd_Ref, node -> Cudd.Cudd_RecursiveDeref(manager, node));
    }

    Scopes scopes() {
        return handles.scopes;
    }

    Handle constant(double value) {
        return handles.of(checked(Cudd.Cudd_addConst(manager, value)));
    }

    /** 1 where the variable with this index is true, else 0. */
    Handle variable(int index) {
        return handles.of(checked(Cudd.Cudd_addIthVar(manager, index)));
    }

    Handle ite(Handle condition, Handle then, Handle otherwise) {
        return handles.of(checked(Cudd.Cudd_addIte(manager, condition.node(), then.node(), otherwise.node())));
    }

    Handle apply(DD_AOP operator, Handle f, Handle g) {
        return result(Cudd.Cudd_addApply(manager, operator, f.node(), g.node()));
    }

    Handle permute(Handle f, int[] permutation) {
        return result(Cudd.Cudd_addPermute(manager, f.node(), permutation));
    }

    /** The minimum or maximum over some variables. The binding has no such abstraction, so it is made of cofactors. */
    Handle fold(DD_AOP operator, Handle f, int[] indices) {
        Handle folded = f;
        try (Scope temporaries = scopes().open()) {
            for (int index : indices) {
                Handle positive = variable(index);
                Handle negative = result(Cudd.Cudd_addCmpl(manager, positive.node()));
                Handle high = result(Cudd.Cudd_Cofactor(manager, folded.node(), positive.node()));
                folded = apply(operator, high, result(Cudd.Cudd_Cofactor(manager, folded.node(), negative.node())));
                temporaries.keepOnly(folded);
            }
            return temporaries.result(folded);
        }
    }

    /** Rebuilds a function from the leaves up. The functions must not use this manager. */
    <T> T rebuild(Handle f, DoubleFunction<T> leaf, Diagram.Branching<T> inner) {
        return rebuild(f.node(), leaf, inner, new HashMap<>());
    }

    /** After {@link #close}: how many nodes CUDD found still referenced. */
    int leaked() {
        return leaked;
    }

    @Override
    public void close() {
        handles.close();
        leaked = Cudd.Cudd_CheckZeroRef(manager);
        Cudd.Cudd_Quit(manager);
    }

    private <T> T rebuild(long node, DoubleFunction<T> leaf, Diagram.Branching<T> inner, Map<Long, T> known) {
        T result = known.get(node);
        if (result != null) return result;
        result = Cudd.Cudd_IsConstant(node) != 0
                ? leaf.apply(Cudd.Cudd_V(node))
                : inner.on(
                        Cudd.Cudd_NodeReadIndex(node),
                        rebuild(Cudd.Cudd_E(node), leaf, inner, known),
                        rebuild(Cudd.Cudd_T(node), leaf, inner, known));
        known.put(node, result);
        return result;
    }

    private Handle result(long node) {
        Handle handle = handles.of(checked(node));
        limits.check();

        boolean counts = ++operations % OPERATIONS_BETWEEN_COUNTS == 0;
        if (counts && BYTES_PER_NODE * (long) Cudd.Cudd_ReadPeakLiveNodeCount(manager) > limits.memory()) {
            throw LimitException.outOfMemory();
        }
        return handle;
    }

    private static long checked(long node) {
        if (node == 0) throw LimitException.outOfMemory();
        return node;
    }
}
