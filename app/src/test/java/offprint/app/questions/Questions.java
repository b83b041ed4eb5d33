package offprint.app.questions;

import java.util.List;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** The questions to test: all of them, or with {@code -Doffprint.lessons=a,b} those of some lessons. */
public final class Questions {
    public static final Variants VARIANTS = new Variants(TestSite.CATALOGUE);

    private Questions() {}

    public static Stream<Named<Entry>> lessons() {
        var wanted = System.getProperty("offprint.lessons", "");
        return TestSite.CATALOGUE.entries().stream()
                .filter(entry -> !entry.questions().isEmpty())
                .filter(entry -> wanted.isEmpty() || List.of(wanted.split(",")).contains(entry.slug()))
                .map(entry -> Named.of(entry.slug(), entry));
    }

    public static Stream<Arguments> all() {
        return lessons()
                .flatMap(lesson -> lesson.getPayload().questions().stream()
                        .map(question -> Arguments.of(lesson, Named.of(question.id(), question))));
    }

    public static String api(Entry entry, Question question) {
        return "/api/v1" + entry.pathOf(question);
    }
}
