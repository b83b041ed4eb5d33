package offprint.app.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.lesson.Feedback;
import offprint.app.lesson.FieldError;
import offprint.app.lesson.Report;

/**
 * What came of a setup.
 *
 * @param feedback how each field was read, by name
 * @param errors the fields that were refused; if there are any, there is no result
 * @param result the lesson's result record, as JSON
 * @param caveats those of the notes that are about the outcome, and not about how the inputs were read
 * @param report present if there is a result and a report was asked for
 */
public record Run(
        Map<String, Feedback> feedback,
        List<FieldError> errors,
        String result,
        List<String> notes,
        List<String> caveats,
        Optional<Report> report) {
    /** The run's notes, after those of its request and before any about its link. */
    public List<String> allNotes(List<String> ofRequest, Optional<Permalink> link) {
        return Stream.of(ofRequest, notes, link.isPresent() ? List.<String>of() : List.of(Permalinks.NOT_SAVED))
                .flatMap(List::stream)
                .toList();
    }

    /** This run, if it has a result. */
    public Run orRefuse() {
        if (!errors.isEmpty()) {
            throw Failure.invalid(errors);
        }
        return this;
    }
}
