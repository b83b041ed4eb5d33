package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import offprint.app.classroom.PollForm;
import offprint.app.lesson.figure.Drawing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any name that a poll accepts can be read in full in the drawings of the lessons that count it. */
class LongNamesTest {
    private static final List<List<String>> FIELDS = List.of(
            List.of("Ada Lovelace", "Functional programming", "Cy"),
            List.of(
                    "Replace the final examination with a group project in spring",
                    "Replace the final examination with weekly marked worksheets",
                    "W".repeat(PollForm.LONGEST_NAME)));

    @ParameterizedTest
    @CsvSource({
        "election,ballots",
        "election,fights",
        "election,ring",
        "counting-rules,ballots",
        "counting-rules,tree",
        "counting-rules,places",
        "counting-rules,rules",
        "counting-rules,flow",
        "counting-rules,pairs"
    })
    void noNameIsCutShort(String slug, String figure) {
        for (var names : FIELDS) {
            var ballots = "3: " + String.join(" > ", names) + "\n2: " + names.get(2) + " > " + names.get(1);
            var drawing =
                    (Drawing) Said.by(slug, "ballots", ballots).figure(figure).picture();

            var written = drawing.words().stream().map(Drawing.Word::text).collect(Collectors.joining());

            assertThat(written.replace(" ", ""))
                    .doesNotContain("…")
                    .contains(names.stream().map(name -> name.replace(" ", "")).toList());
            assertThat(drawing.words()).allMatch(word -> word.y() > 0 && word.y() < drawing.height());
        }
    }
}
