package offprint.app.web.workbench;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Spot;
import offprint.app.web.http.Views;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** A run's steps and a figure's handles, in the form that the page's scripts read. */
final class StageJson {

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    private record Position(
            String number, String sentence, String region, List<Step.Value> values, List<Step.Value> headlines) {}

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    private record Mark(
            int index,
            String kind,
            String name,
            String label,
            @Nullable Spot at,
            @Nullable Spot size,
            @Nullable Spot stride,
            int key,
            List<String> lit,
            During during) {}

    private StageJson() {}

    static String steps(List<Step> story) {
        List<String> numbers = Step.numbers(story);
        List<Position> positions = new ArrayList<>();
        for (Step step : story) {
            List<Step.Value> headlines = step.headlines().stream()
                    .map(headline -> new Step.Value(headline.caption(), headline.value()))
                    .toList();
            positions.add(new Position(
                    numbers.get(positions.size()), step.sentence(), step.region(), step.values(), headlines));
        }
        return Views.inert(positions);
    }

    /** Only those that appear by the last step, which for a hidden run is its first. */
    static String handles(List<Handle> handles, int lastStep) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < handles.size(); i++) {
            Handle.Look look = handles.get(i).look();
            Spot at = look.at();
            if (look.during().from() <= lastStep && (at == null || Double.isFinite(at.x() + at.y()))) {
                marks.add(new Mark(
                        i,
                        Words.key(look.kind()),
                        look.name(),
                        look.label(),
                        look.at(),
                        look.size(),
                        look.stride(),
                        look.key(),
                        look.lit(),
                        look.during()));
            }
        }
        return Views.inert(marks);
    }
}
