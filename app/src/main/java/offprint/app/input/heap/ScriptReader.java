package offprint.app.input.heap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import offprint.algorithms.heap.Command;
import offprint.algorithms.heap.Heap;
import offprint.algorithms.heap.Snapshot;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.wording.Words;

/** One command to a line. Whether a line makes sense depends on those before it, so each is obeyed as it is read. */
public final class ScriptReader {
    public static final int MOST_COMMANDS = 500;
    public static final int MOST_LISTS = 50;

    private static final int LONGEST_NAME = 200;

    private final Heap heap = new Heap();
    private final Set<String> made = new HashSet<>();

    private ScriptReader() {}

    public static Reading<List<Heap.Step>> read(String text) {
        List<Line> lines = Line.content(text);
        if (lines.isEmpty()) {
            throw new InputException("There are no commands. Type one to a line, starting with new A.");
        }
        if (lines.size() > MOST_COMMANDS) {
            throw lines.get(MOST_COMMANDS)
                    .refuse("There can be at most " + MOST_COMMANDS + " commands. Leave some out.");
        }
        ScriptReader reader = new ScriptReader();
        List<Heap.Step> steps = new ArrayList<>();
        lines.forEach(line -> steps.add(reader.obey(line)));
        return Reading.of(
                List.copyOf(steps),
                Words.count(steps.size(), "command") + " and " + Words.count(reader.made.size(), "list"));
    }

    private Heap.Step obey(Line line) {
        Command command = parse(line);
        Snapshot now = heap.snapshot();
        switch (command.verb()) {
            case NEW -> make(command.first(), line);
            case LINK -> command.names().forEach(name -> requireReachable(name, now, line));
            case UNLINK -> {
                requireReachable(command.first(), now, line);
                if (!now.links().contains(command.link())) {
                    throw line.refuse("There is no link from " + Words.quote(command.first()) + " to "
                            + Words.quote(command.link().to()) + ". Check the order of the names, or link them first.");
                }
            }
            case DROP -> {
                requireMade(command.first(), line);
                if (!now.held().contains(command.first())) {
                    throw line.refuse(Words.quote(command.first()) + " has been dropped already. Remove this line.");
                }
            }
            case RECOVER -> {}
        }
        return heap.obey(command);
    }

    private static Command parse(Line line) {
        List<String> words = line.words();
        Command.Verb verb = Arrays.stream(Command.Verb.values())
                .filter(known -> known.name().equalsIgnoreCase(words.get(0)))
                .findFirst()
                .orElseThrow(() -> line.refuse(
                        Words.quote(words.get(0)) + " is not a command. Use new, link, unlink, drop or recover."));
        if (words.size() != 1 + verb.takes()) {
            throw line.refuse(Words.quote(Words.key(verb)) + " takes " + Words.count(verb.takes(), "name")
                    + ". Write it like " + Words.key(verb) + " A B".substring(0, 2 * verb.takes()) + ".");
        }
        return new Command(verb, words.subList(1, words.size()));
    }

    private void make(String name, Line line) {
        if (name.length() > LONGEST_NAME) {
            throw line.refuse("This name is too long. Give each list 1 to " + LONGEST_NAME + " characters.");
        }
        if (!made.add(name)) {
            throw line.refuse("The name " + Words.quote(name) + " has been used. Give each list a name of its own.");
        }
        if (made.size() > MOST_LISTS) {
            throw line.refuse("There can be at most " + MOST_LISTS + " lists. Leave some out.");
        }
    }

    private void requireMade(String name, Line line) {
        if (!made.contains(name)) {
            throw line.refuse(
                    "No list is called " + Words.quote(name) + ". Check the spelling, or make it first with new.");
        }
    }

    private void requireReachable(String name, Snapshot now, Line line) {
        requireMade(name, line);
        if (!now.reachable().contains(name)) {
            throw line.refuse(Words.quote(name) + (now.counts().containsKey(name) ? " has leaked" : " has been freed")
                    + ", so the program cannot reach it. Move this line up, or keep hold of the list.");
        }
    }
}
