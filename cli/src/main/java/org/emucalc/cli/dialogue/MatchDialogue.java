package org.emucalc.cli.dialogue;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.emucalc.cli.job.Terminal;
import org.emucalc.mucalc.game.Assignment;
import org.emucalc.mucalc.game.Game;
import org.emucalc.mucalc.game.Player;
import org.emucalc.mucalc.play.Choices;
import org.emucalc.mucalc.play.Position;
import org.emucalc.symbolic.input.Spelling;
import org.emucalc.symbolic.term.Variable;

/** Shows a {@link Match} and reads the opponent's moves. */
final class MatchDialogue {
    private static final int MOVES_SHOWN = 12;
    private static final Pattern SETTING = Pattern.compile("(\\S+?)\\s*=\\s*([^\\s,]+)[\\s,]*");
    private static final String HELP = """
              3               make move 3 of the list
              x=1 ready=true  make the move with these values, or list those that have them
              random [N]      make N random moves
              undo            take the last round back
              moves           list the moves again
              quit""";

    private final Match match;
    private final Terminal terminal;
    private final Consumer<String> say;
    private final Game game;
    private List<Assignment> listed = List.of();

    MatchDialogue(Match match, Terminal terminal, Consumer<String> say) {
        this.match = match;
        this.terminal = terminal;
        this.say = say;
        game = match.rules.game();
    }

    void run(boolean echo) {
        say.accept("You play the " + (match.strategy.player() == Player.SYS ? "environment" : "system")
                + ". Type the number of a move, or help.");
        Console console = new Console(
                terminal,
                () -> Stream.concat(
                                Stream.of("random", "undo", "moves", "help", "quit"),
                                game.variables().stream().map(Variable::name))
                        .toList());
        offer();
        for (Optional<String> line = console.read("> ", echo);
                line.isPresent() && !line.get().matches("q|quit|exit");
                line = console.read("> ", echo)) {
            try {
                obey(line.get());
            } catch (IllegalArgumentException e) {
                terminal.error(String.valueOf(e.getMessage()));
            }
        }
    }

    void random(int rounds) {
        for (int round = 0; round < rounds && match.ending().isEmpty(); round++) play(match.randomChoice());
        match.ending().ifPresent(say);
    }

    private void obey(String line) {
        if (line.isEmpty() || line.startsWith("#")) return;
        if (line.matches("h|help|\\?")) {
            say.accept(HELP);
        } else if (line.matches("u|undo")) {
            if (!match.undo()) throw new IllegalArgumentException("there is nothing to undo");
            show();
            offer();
        } else if (line.matches("m|moves")) {
            offer();
        } else if (match.ending().isPresent()) {
            throw new IllegalArgumentException("the play is over; undo or quit");
        } else if (line.matches("(r|random)(\\s+\\d{1,9})?")) {
            random(line.matches("\\D+") ? 1 : Integer.parseInt(line.replaceAll("\\D", "")));
            if (match.ending().isEmpty()) offer();
        } else if (line.matches("\\d{1,9}")) {
            int number = Integer.parseInt(line);
            if (number < 1 || number > listed.size()) {
                throw new IllegalArgumentException("the list has the moves 1 to " + listed.size());
            }
            play(listed.get(number - 1));
            offer();
        } else {
            choose(narrowed(line));
        }
    }

    private void choose(Choices choices) {
        if (choices.isEmpty()) throw new IllegalArgumentException("no legal move has these values");
        if (choices.count().equals(BigInteger.ONE)) {
            play(choices.stream().findFirst().orElseThrow());
            offer();
        } else {
            list(choices);
        }
    }

    private Choices narrowed(String line) {
        Choices choices = match.choices();
        List<Variable> own = listed.get(0).variables();
        Matcher setting = SETTING.matcher(line);
        for (int at = 0; at < line.length(); at = setting.end()) {
            if (!setting.region(at, line.length()).lookingAt()) {
                throw new IllegalArgumentException("expected a number, NAME=VALUE or a command; try help");
            }
            String name = setting.group(1);
            String text = setting.group(2);
            Variable variable = own.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("you do not set '" + name + "'"
                            + Spelling.suggest(
                                    name, own.stream().map(Variable::name).toList())));
            choices = choices.where(
                    variable,
                    text.matches("true|false")
                            ? (Object) Boolean.valueOf(text)
                            : text.matches("-?\\d{1,400}") ? new BigInteger(text) : text);
        }
        return choices;
    }

    private void play(Assignment choice) {
        int rounds = match.positions().size();
        match.play(choice);
        if (match.positions().size() > rounds) show();
    }

    private void show() {
        Position position = match.position();
        Assignment state = position.state();
        if (state != null) {
            say.accept("round " + (match.positions().size() - 1) + energy(position.energy()) + "  " + labelled(state));
        }
    }

    private void offer() {
        Optional<String> ending = match.ending();
        ending.ifPresent(say);
        if (ending.isPresent()) return;
        if (match.strategy.player() == Player.ENV && !match.challenge().values().isEmpty()) {
            say.accept("the environment chooses " + match.challenge());
        }
        list(match.choices());
    }

    private void list(Choices choices) {
        listed = choices.stream().limit(MOVES_SHOWN).toList();
        for (int i = 0; i < listed.size(); i++) {
            say.accept(String.format(Locale.ROOT, "%4d  %s", i + 1, describe(listed.get(i))));
        }
        BigInteger more = choices.count().subtract(BigInteger.valueOf(listed.size()));
        if (more.signum() > 0) say.accept("      and " + more + " more; narrow them down with NAME=VALUE");
    }

    private String describe(Assignment choice) {
        if (match.strategy.player() == Player.SYS) {
            return choice.values().isEmpty() ? "(let the system move)" : labelled(choice);
        }
        Assignment own = choice.only(game.side(Player.SYS).variables());
        return (own.values().isEmpty() ? "(go on)" : labelled(own))
                + match.strategy
                        .follow(match.position(), choice)
                        .map(next -> energy(next.energy()))
                        .orElse("  runs out of energy");
    }

    private String labelled(Assignment state) {
        return state
                + game.graph()
                        .flatMap(graph -> graph.label(graph.vertexOf(state)))
                        .map(label -> " (" + label.replaceAll("\\p{Cc}", " ") + ")")
                        .orElse("");
    }

    private String energy(List<Long> levels) {
        return IntStream.range(0, game.isWeighted() ? levels.size() : 0)
                .mapToObj(k -> {
                    Game.Energy energy = game.energies().get(k);
                    return "  " + energy.name() + " " + levels.get(k)
                            + (energy.bound().isFinite() ? "/" + energy.bound() : "");
                })
                .collect(Collectors.joining());
    }
}
