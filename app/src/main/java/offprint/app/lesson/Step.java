package offprint.app.lesson;

import java.util.ArrayList;
import java.util.List;
import offprint.app.wording.Numbers;

/**
 * One position of the player. Whole steps are numbered 1, 2, 3, and those numbers never change. A phase is a finer step
 * that leads up to the next whole one, so the phases between steps 3 and 4 are 3.1, 3.2 and so on. A phase at the very
 * start is step 0. {@code During} counts every position, phases too.
 *
 * @param sentence what this step does, with nothing from later
 * @param region the name of the lines of Java that do it, as a listing marks them, or empty
 * @param values of two or three variables of those lines
 * @param headlines numbers that count only what has happened so far
 */
public record Step(String sentence, boolean phase, String region, List<Value> values, List<Headline> headlines) {

    /** A variable, by its name in the listing. */
    public record Value(String name, String shown) {}

    public static Step of(String sentence) {
        return new Step(sentence, false, "", List.of(), List.of());
    }

    public static Step phase(String sentence) {
        return new Step(sentence, true, "", List.of(), List.of());
    }

    /** The number of each step, as an address writes it. */
    public static List<String> numbers(List<Step> steps) {
        List<String> numbers = new ArrayList<>();
        int whole = 0;
        int part = -1;
        for (Step step : steps) {
            whole += step.phase ? 0 : 1;
            part = step.phase ? part + 1 : 0;
            numbers.add(part == 0 ? String.valueOf(whole) : whole + "." + part);
        }
        return numbers;
    }

    public Step in(String lines) {
        return new Step(sentence, phase, lines, values, headlines);
    }

    public Step with(String variable, String shown) {
        List<Value> more = new ArrayList<>(values);
        more.add(new Value(variable, shown));
        return new Step(sentence, phase, region, List.copyOf(more), headlines);
    }

    public Step with(String variable, double value) {
        return with(variable, Numbers.brief(value));
    }

    public Step soFar(Headline... counts) {
        return new Step(sentence, phase, region, values, List.of(counts));
    }
}
