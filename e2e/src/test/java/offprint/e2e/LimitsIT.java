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

    /** The other tests share the cores, so a run has three tries. One that is always late fails. */
    @ParameterizedTest
    @MethodSource("workloads")
    void aLessonAtItsLimitsAnswers(Workload workload) {
        var rerun = new Rerun(workload, workload.limit());
        var answer = rerun.send();
        for (int tries = 1; tries < 3 && answer == Rerun.Answer.LATE; tries++) {
            answer = rerun.send();
        }

        assertThat(answer).isEqualTo(Rerun.Answer.RUN);
    }

    @Test
    void theOneRunThatIsKnownToBeTooLongAnswersOrStopsAtTheDeadline() {
        var workload = Workload.pastTheDeadline();

        assertThat(new Rerun(workload, workload.limit()).send()).isIn(Rerun.Answer.RUN, Rerun.Answer.LATE);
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
                .contains(Rerun.Answer.RUN);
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
