package org.emucalc.spectroscopy.format.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.spectroscopy.logic.Hml;
import org.emucalc.spectroscopy.model.Fault;
import org.emucalc.spectroscopy.model.Place;
import org.emucalc.spectroscopy.model.Rule;
import org.emucalc.spectroscopy.model.RuleAssignment;
import org.emucalc.spectroscopy.model.RuleProcess;
import org.emucalc.spectroscopy.model.RuleSystem;
import org.emucalc.spectroscopy.model.Synchronisation;
import org.emucalc.spectroscopy.model.Synchronisation.Participant;
import org.emucalc.symbolic.term.Term;
import org.emucalc.symbolic.term.Type;
import org.emucalc.symbolic.term.Variable;

/** Collects processes, and then works out who takes which label together. Files and the library both build on it. */
public final class Composition {
    /** The process that has the global variables, and the rules outside all others. */
    public static final String OUTSIDE = "";

    /** The most rules that arguments which are not constant may make, together. */
    private static final int MAX_INSTANCES = 1_000_000;

    private static final class Draft {
        final List<RuleAssignment> initial = new ArrayList<>();
        final List<Rule> rules = new ArrayList<>();
        final List<Fault> hazards = new ArrayList<>();
        final Set<Label> alphabet = new HashSet<>();
        final Set<Label> offered = new LinkedHashSet<>();
    }

    private final Map<String, Draft> drafts = new LinkedHashMap<>(Map.of(OUTSIDE, new Draft()));
    private final Map<Variable, String> owners = new HashMap<>();
    private final Set<Label> hidden = new HashSet<>();
    private long instances;

    /** Gives a process a variable, with its first value. */
    public void declare(String process, RuleAssignment start) {
        if (!start.inRange().equals(Term.TRUE)) {
            throw start.place()
                    .error("the initial value " + start.value() + " is outside "
                            + start.variable().type());
        }
        draft(process).initial.add(start);
        owners.put(start.variable(), process);
    }

    public boolean declares(Variable variable) {
        return owners.containsKey(variable);
    }

    /** Adds a rule whose label is an action, once for each value of those of its arguments that are not constant. */
    public void add(String process, Rule rule, List<Term> arguments, Place place) {
        rule.assignments().forEach(assignment -> requireWritable(process, assignment));
        Label label = Label.of(rule.label(), arguments);
        if (label.isSilent() && !arguments.isEmpty()) throw place.error("the silent action takes no arguments");
        Draft draft = draft(process);
        if (!label.isSilent()) draft.alphabet.add(label);
        if (rule.guard().equals(Term.FALSE)) return;
        BigInteger count = label.wildcards().stream()
                .map(i -> arguments.get(i).type().size())
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .subtract(BigInteger.ONE);
        if (count.compareTo(BigInteger.valueOf(MAX_INSTANCES - instances)) > 0) {
            throw place.error(
                    "the values of arguments make more than " + MAX_INSTANCES + " rules in all; narrow their ranges");
        }
        instances += count.longValue();
        instantiate(draft, label, arguments, rule.guard(), rule);
    }

    /** Notes what must hold in no reachable state. */
    public void forbid(String process, List<Fault> hazards) {
        draft(process).hazards.addAll(hazards);
    }

    /** Makes silent every label with this action whose arguments, which are constant, begin so. */
    public void hide(String action, List<Term> arguments) {
        hidden.add(Label.of(action, arguments));
    }

    public RuleSystem build() {
        List<Draft> all = List.copyOf(drafts.values());
        Function<Label, SortedSet<Integer>> sharers = sharers(all);
        List<Set<String>> alphabets = Stream.<Set<String>>generate(LinkedHashSet::new)
                .limit(all.size())
                .toList();
        List<Synchronisation> vectors = new ArrayList<>();
        Set<Label> seen = new HashSet<>();
        for (int p = 0; p < all.size(); p++) {
            for (Label label : all.get(p).offered) {
                String own = label.toString();
                if (label.isSilent()) {
                    vectors.add(new Synchronisation(own, List.of(new Participant(p, own))));
                } else if (seen.add(label)) {
                    SortedSet<Integer> needed = sharers.apply(label);
                    needed.forEach(q -> alphabets.get(q).add(own));
                    if (!needed.stream().allMatch(q -> all.get(q).offered.contains(label))) continue;
                    vectors.add(new Synchronisation(
                            label.prefixes().anyMatch(hidden::contains) ? Hml.SILENT : own,
                            needed.stream().map(q -> new Participant(q, own)).toList()));
                }
            }
        }
        List<RuleProcess> processes = new ArrayList<>();
        drafts.forEach((name, draft) -> processes.add(new RuleProcess(
                name,
                List.copyOf(draft.initial),
                List.copyOf(draft.rules),
                alphabets.get(processes.size()),
                List.copyOf(draft.hazards))));
        return new RuleSystem(processes, vectors);
    }

    /** Finds the processes that have a label in their alphabet. */
    private static Function<Label, SortedSet<Integer>> sharers(List<Draft> all) {
        Map<Label, List<Integer>> holders = new HashMap<>();
        Map<String, Set<List<Integer>>> wildcards = new HashMap<>();
        for (int p = 0; p < all.size(); p++) {
            for (Label pattern : all.get(p).alphabet) {
                holders.computeIfAbsent(pattern, key -> new ArrayList<>()).add(p);
                wildcards
                        .computeIfAbsent(pattern.action(), key -> new HashSet<>())
                        .add(pattern.wildcards());
            }
        }
        return label -> wildcards.getOrDefault(label.action(), Set.of()).stream()
                .flatMap(places -> holders.getOrDefault(label.with(places, Label.ANY), List.of()).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void instantiate(Draft draft, Label label, List<Term> arguments, Term guard, Rule rule) {
        int place = label.arguments().indexOf(Label.ANY);
        if (place < 0) {
            draft.offered.add(label);
            draft.rules.add(new Rule(label.toString(), guard, rule.assignments(), rule.hazards()));
            return;
        }
        Term argument = arguments.get(place);
        for (Term value : values(argument.type())) {
            instantiate(
                    draft,
                    label.with(List.of(place), value.toString()),
                    arguments,
                    guard.and(argument.is(value)),
                    rule);
        }
    }

    /** The values of a type, as constants. */
    static List<Term> values(Type type) {
        if (type instanceof Type.Enumeration enumeration) {
            return enumeration.symbols().stream().map(Term::symbol).toList();
        }
        if (!(type instanceof Type.Range range)) return List.of(Term.FALSE, Term.TRUE);
        return Stream.iterate(range.low(), BigInteger.ONE::add)
                .limit(range.size().longValue())
                .map(Term::of)
                .toList();
    }

    private void requireWritable(String process, RuleAssignment assignment) {
        String owner = owners.getOrDefault(assignment.variable(), OUTSIDE);
        if (owner.equals(process) || owner.equals(OUTSIDE)) return;
        throw assignment
                .place()
                .error("only the process " + owner + " may assign " + assignment.variable()
                        + "; share a label with it, or make the variable global");
    }

    private Draft draft(String process) {
        return drafts.computeIfAbsent(process, name -> new Draft());
    }
}
