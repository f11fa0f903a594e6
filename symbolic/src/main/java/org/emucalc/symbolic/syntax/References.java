package org.emucalc.symbolic.syntax;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.emucalc.symbolic.input.InputException;
import org.emucalc.symbolic.term.Lookup;
import org.emucalc.symbolic.term.Term;

/** Turns the use of a name into a term: selects elements, finds the members of processes and expands calls. */
final class References {
    private final Elaborator context;
    private final SymbolTable scope;

    References(Elaborator context) {
        this.context = context;
        scope = context.scope;
    }

    Term name(Expr.Name name) {
        if (!name.children().isEmpty() && scope.find(name.start().name()).isEmpty()) {
            Optional<Term> adopted = adopted(name, "");
            if (adopted.isPresent()) return adopted.get();
        }
        return use(name, scope.resolve(name.start()), context);
    }

    Term nextElement(Expr.NextElement element) {
        SymbolTable.Meaning meaning = scope.resolve(element.start());
        return use(new Expr.Name(element.start(), element.children()), meaning, context.priming(element));
    }

    Term call(Expr.Call call) {
        Definition definition = Definition.called(call, scope);
        if (definition.isModal()) {
            throw Elaborator.formulaOnly(call, call.start().quoted());
        }
        SymbolTable inner = definition.bind(call, argument -> context.deferred(argument, scope));
        SymbolTable.Value result;
        try {
            result = context.deferred(definition.body(), inner);
        } catch (InputException e) {
            if (e.problem().contains(" (in the call of ")) throw call.error(e.problem());
            throw call.error(e.problem() + " (in the call of " + call.start().quoted() + ", at " + e.line() + ":"
                    + e.column() + ")");
        }
        return context.read(result, call.start());
    }

    Term member(Expr.Member member) {
        Expr.Name process = member.process();
        String id = process.start().name();
        Map<List<BigInteger>, SymbolTable> family = scope.processes(id);
        if (family.isEmpty()) {
            return adopted(member.member(), id + ".")
                    .orElseThrow(() -> process.error("there is no process '" + id + "' before this line"));
        }
        List<BigInteger> first = family.keySet().iterator().next();
        if (first.size() != process.children().size()) {
            throw process.error("name one process, as in " + SymbolTable.indexed(id, first));
        }
        List<Term> indices = process.children().stream().map(context::integer).toList();
        Term result = null;
        Term found = Term.FALSE;
        for (Map.Entry<List<BigInteger>, SymbolTable> each : family.entrySet()) {
            Term chosen = Term.all(IntStream.range(0, indices.size())
                    .mapToObj(i -> indices.get(i).is(Term.of(each.getKey().get(i))))
                    .toList());
            if (chosen.equals(Term.FALSE)) continue;
            Term term = new References(context.assuming(chosen)).memberOf(each.getValue(), member.member());
            result = result == null ? term : chosen.ifElse(term, Elaborator.like(member, result, term.type()));
            found = found.or(chosen);
        }
        if (!indices.isEmpty()) {
            context.report(new Hazard(
                    found.not(),
                    process.children().get(0).start(),
                    id,
                    indices.get(0),
                    "no process with " + (indices.size() > 1 ? "these indices" : "this index")
                            + " comes before this line"));
        }
        if (result != null) return result;
        return new References(context.assuming(Term.FALSE))
                .memberOf(family.values().iterator().next(), member.member());
    }

    private Term memberOf(SymbolTable process, Expr.Name name) {
        return use(name, process.member(name.start()), context);
    }

    /** Other formats have plain variables with names such as {@code c[3]} or {@code arm.up}. */
    private Optional<Term> adopted(Expr.Name name, String prefix) {
        List<BigInteger> indices = new ArrayList<>();
        for (Expr index : name.children()) context.integer(index).constant().ifPresent(indices::add);
        if (indices.size() < name.children().size()) return Optional.empty();
        return scope.find(SymbolTable.indexed(prefix + name.start().name(), indices))
                .filter(SymbolTable.Value.class::isInstance)
                .map(value -> context.read((SymbolTable.Value) value, name.start()));
    }

    /** The indices are read in this context, and what they select by {@code reader}. */
    private Term use(Expr.Name name, SymbolTable.Meaning meaning, Elaborator reader) {
        if (meaning instanceof SymbolTable.Array array) {
            List<Term> indices = indices(name, array);
            if (array.hasOnlyNumbers()) return Lookup.of(indices, array.lengths(), array.elements());
            return element(array, indices, 0, 0, term -> reader.read(new SymbolTable.Value(term), name.start()));
        }
        if (meaning instanceof Definition definition) throw definition.misused(name.start());
        if (!(meaning instanceof SymbolTable.Value value)) {
            throw Elaborator.formulaOnly(name, name.start().quoted());
        }
        if (!name.children().isEmpty()) throw name.error(name.start().quoted() + " is not an array");
        return reader.read(value, name.start());
    }

    private List<Term> indices(Expr.Name name, SymbolTable.Array array) {
        String id = name.start().name();
        if (name.children().size() != array.lengths().size()) {
            throw name.error("'" + id + "' is an array; name an element, as in " + id
                    + "[0]".repeat(array.lengths().size()));
        }
        List<Term> indices = new ArrayList<>();
        for (Expr written : name.children()) {
            int length = array.lengths().get(indices.size());
            Term index = context.integer(written);
            Term below = index.range().low().signum() < 0 ? index.lessThan(Term.of(0)) : Term.FALSE;
            Term above = index.range().high().compareTo(BigInteger.valueOf(length)) >= 0
                    ? Term.of(length).atMost(index)
                    : Term.FALSE;
            String known = length == 0 ? "it has no elements" : "its indices are 0.." + (length - 1);
            context.report(new Hazard(below.or(above), written.start(), id, index, known));
            indices.add(index);
        }
        if (array.elements().isEmpty()) throw name.error("'" + id + "' has no elements");
        long choices = 1;
        for (int i = 0; i < indices.size(); i++) {
            choices *= indices.get(i)
                    .range()
                    .size()
                    .min(BigInteger.valueOf(array.lengths().get(i)))
                    .longValue();
        }
        scope.expand(choices - 1, 0, name.start());
        return indices;
    }

    /** Selects within the row with this number. Only the elements that the indices can reach are read. */
    private static Term element(
            SymbolTable.Array array, List<Term> indices, int dimension, int row, UnaryOperator<Term> read) {
        if (dimension == indices.size()) return read.apply(array.elements().get(row));
        int length = array.lengths().get(dimension);
        return indices.get(dimension).select(new AbstractList<Term>() {
            @Override
            public Term get(int index) {
                return element(array, indices, dimension + 1, row * length + index, read);
            }

            @Override
            public int size() {
                return length;
            }
        });
    }
}
