package offprint.app.lessons.heap;

import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.heap.Command;
import offprint.algorithms.heap.Heap;
import offprint.algorithms.heap.Snapshot;
import offprint.app.input.heap.ScriptReader;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;

/** The problem of Weizenbaum's paper on SLIP. */
@AutoService(Lesson.class)
public final class ListRecoveryLesson implements Lesson {
    static final String SCRIPT_FIELD = "script";

    private static final Field<List<Heap.Step>> SCRIPT = Fields.<List<Heap.Step>>data(
                    SCRIPT_FIELD, "Script", 13, (text, others) -> ScriptReader.read(text))
            .help("One to a line: new A, link A B, unlink A B, drop A or recover.")
            .limit("1 to " + ScriptReader.MOST_COMMANDS + " commands and " + ScriptReader.MOST_LISTS + " lists")
            .byDefault("new A\nnew B\nnew C\nlink A B\nlink B C\nlink C A\ndrop B\ndrop C\ndrop A\nrecover")
            .build();

    record Step(List<String> freed, int inUse, List<String> leaked) {}

    record Counted(String name, int count) {}

    record Result(List<Step> steps, List<Counted> lists, List<String> leaked, int freedByCount, int recovered) {}

    @Override
    public String slug() {
        return "list-recovery";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(SCRIPT);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        List<Heap.Step> steps = inputs.get(SCRIPT);
        Snapshot end = steps.get(steps.size() - 1).after();
        Result result = new Result(
                steps.stream()
                        .map(step -> new Step(
                                step.freed(),
                                step.after().counts().size(),
                                step.after().leaked()))
                        .toList(),
                end.counts().entrySet().stream()
                        .map(list -> new Counted(list.getKey(), list.getValue()))
                        .toList(),
                end.leaked(),
                freed(steps, false).size(),
                freed(steps, true).size());
        return new Outcome(
                result,
                List.of(),
                () -> new HeapReport(steps, result).report(new LinkEdits(inputs.text(SCRIPT), steps)));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return CountingDrill.of(inputs.get(SCRIPT));
    }

    static List<String> freed(List<Heap.Step> steps, boolean byRecovery) {
        return steps.stream()
                .filter(step -> (step.command().verb() == Command.Verb.RECOVER) == byRecovery)
                .flatMap(step -> step.freed().stream())
                .toList();
    }
}
