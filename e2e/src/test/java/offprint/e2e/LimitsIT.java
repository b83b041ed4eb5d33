package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The largest inputs, against the built jar with its 256 MB heap. */
class LimitsIT {
    static List<Workload> workloads() {
        return Workload.all();
    }

    @ParameterizedTest
    @MethodSource("workloads")
    void aLessonAtItsLimitsAnswersOrStopsAtTheDeadline(Workload workload) {
        var answer = new Rerun(workload, workload.limit()).send();

        assertThat(answer).isIn(Rerun.Answer.RUN, Rerun.Answer.LATE);
    }

    @Test
    void manyOfTheLargestRequestsAtOnceAreServedOrShedAndPagesGoOn() {
        var largest = Workload.all().stream()
                .filter(workload -> workload.slug().equals("election"))
                .findFirst()
                .orElseThrow();
        var rerun = new Rerun(largest, largest.limit());

        var answers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(rerun::send, task -> new Thread(task).start()))
                .limit(16)
                .toList();
        var page = new Student().get(Server.shared().origin() + "/lessons/election?seats=3");

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(answers)
                .map(CompletableFuture::join)
                .doesNotContain(Rerun.Answer.ERROR)
                .containsAnyOf(Rerun.Answer.RUN, Rerun.Answer.LATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a preset", "fifty candidates"})
    void aWholeClassOpensOneLongPageAtOnce(String kind) {
        var ballot = IntStream.range(0, 50).mapToObj(i -> "C" + i).collect(Collectors.joining("%3E"));
        var link = Server.shared().origin()
                + (kind.equals("a preset") ? "/lessons/moving-subspace" : "/lessons/election?ballots=" + ballot);
        new Student().get(link);

        var statuses = Stream.generate(() -> CompletableFuture.supplyAsync(
                                () -> new Student().get(link), task -> new Thread(task).start())
                        .thenApply(reply ->
                                reply.statusCode() + (reply.body().contains("id=\"inputs\"") ? " with the form" : "")))
                .limit(200)
                .toList();

        assertThat(statuses)
                .map(CompletableFuture::join)
                .contains("200 with the form")
                .isSubsetOf("200 with the form", "503 with the form");
    }
}
