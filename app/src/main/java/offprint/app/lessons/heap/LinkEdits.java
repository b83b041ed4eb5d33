package offprint.app.lessons.heap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.heap.Command;
import offprint.algorithms.heap.Heap;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/**
 * Lets the reader add a link to a script or take one out. Only the lines of that link change.
 *
 * @param steps one for each line of the script that is not blank or a comment
 */
record LinkEdits(String script, List<Heap.Step> steps) {
    Map<String, String> toggled(String from, String to) {
        List<String> lines = new ArrayList<>(script.lines().toList());
        List<Line> commands = Line.content(script);
        List<Integer> existing = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).command().names().equals(List.of(from, to)))
                .mapToObj(i -> commands.get(i).number() - 1)
                .sorted(Comparator.reverseOrder())
                .toList();
        if (existing.isEmpty()) {
            lines.add(commands.get(placeFor(from, to)).number(), "link " + from + " " + to);
        }
        for (int line : existing) {
            lines.remove(line);
        }
        return Map.of(ListRecoveryLesson.SCRIPT_FIELD, String.join("\n", lines));
    }

    /** The command that a new link follows: the first that leaves both lists within reach, or the last of any links straight after it. */
    private int placeFor(String from, String to) {
        int place = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).after().reachable().containsAll(List.of(from, to)))
                .findFirst()
                .orElseThrow(() -> new InputException("The program can never reach both " + Words.quote(from) + " and "
                        + Words.quote(to) + ", so it cannot link them."));
        while (place + 1 < steps.size() && steps.get(place + 1).command().verb() == Command.Verb.LINK) {
            place++;
        }
        return place;
    }
}
