package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import offprint.e2e.Instructor;
import offprint.e2e.Server;
import offprint.e2e.Student;
import org.jsoup.Jsoup;

/** A hall that votes on a worksheet's question, and the results of a large class. It is part of {@link LectureHall}. */
final class WorksheetHall {
    private static final int PHONES = 500;
    private static final Duration VOTING = Duration.ofSeconds(10);
    private static final Duration LOOKING = Duration.ofSeconds(2);
    private static final int STUDENTS = 1000;
    private static final int QUESTIONS = 20;
    private static final int AT_ONCE = 8;

    private final Server server;
    private final Instructor host;
    private final Random random = new Random(1);

    private record Request(long due, Student phone, boolean votes) {}

    WorksheetHall(Server server) {
        this.server = server;
        host = new Instructor(server, QUESTIONS);
    }

    /** Each phone votes once, and is shown its receipt. All the while it also asks every two seconds whether the room has changed. */
    void vote(int question) throws InterruptedException {
        var item = host.items().get(question);
        var room = host.address(server, "/room");
        host.post(server, "/present/" + item, Map.of("action", "ask"));
        var watch = server.origin()
                + Jsoup.parse(new Student().get(room).body()).select("[hx-get]").attr("hx-get");
        var requests = schedule(room);
        var times = new ConcurrentLinkedQueue<Double>();
        var served = new AtomicInteger();
        var phones = Executors.newCachedThreadPool();
        long start = System.nanoTime();
        for (var request : requests) {
            while (start + request.due > System.nanoTime()) {
                LockSupport.parkNanos(start + request.due - System.nanoTime());
            }
            phones.execute(() -> {
                if (!request.votes) {
                    served.addAndGet(request.phone.getPart(watch).statusCode() == 204 ? 1 : 0);
                } else if (request.phone
                        .postPart(room, Map.of("item", item, "round", "1", "answer", "42"))
                        .body()
                        .contains("Your vote is in")) {
                    times.add((System.nanoTime() - start - request.due) / 1e6);
                    served.incrementAndGet();
                }
            });
        }
        phones.shutdown();
        assertThat(phones.awaitTermination(2, TimeUnit.MINUTES)).isTrue();
        assertThat(host.get(server, "/present/" + item).body()).contains(times.size() + " votes");
        double[] sorted =
                times.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%d votes among %d requests in ten seconds: %d errors; median %.1f, 95%% %.1f, slowest %.1f ms%n",
                sorted.length,
                requests.size(),
                requests.size() - served.get(),
                LectureHall.percentile(sorted, 50),
                LectureHall.percentile(sorted, 95),
                LectureHall.percentile(sorted, 100));
    }

    private List<Request> schedule(String room) {
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < PHONES; i++) {
            var phone = new Student();
            phone.get(room);
            requests.add(new Request(random.nextLong(VOTING.toNanos()), phone, true));
            for (long due = random.nextLong(LOOKING.toNanos()); due < VOTING.toNanos(); due += LOOKING.toNanos()) {
                requests.add(new Request(due, phone, false));
            }
        }
        requests.sort(Comparator.comparingLong(Request::due));
        return requests;
    }

    /** Every student answers every question through its page, a third of them wrongly. */
    void results() throws InterruptedException {
        var students = Executors.newFixedThreadPool(AT_ONCE);
        for (var student : host.set(server, 3, STUDENTS)) {
            for (var item : host.items()) {
                var answer = random.nextInt(3) == 0 ? "" + random.nextInt(10) : "42";
                students.execute(() ->
                        student.post(host.address(server, "/work/" + item), host.form(server, student, item, answer)));
            }
        }
        students.shutdown();
        assertThat(students.awaitTermination(20, TimeUnit.MINUTES)).isTrue();
        for (var page : List.of("/results", "/results", "/results", "/moodle.csv", "/answers.csv")) {
            long start = System.nanoTime();
            var body = host.get(server, page).body();
            System.out.printf(
                    Locale.ROOT,
                    "%s of %d students on %d questions: %.0f ms%n",
                    page,
                    STUDENTS,
                    QUESTIONS,
                    (System.nanoTime() - start) / 1e6);
            if (page.equals("/results")) {
                assertThat(Jsoup.parse(body).select("#marks td a")).hasSize(STUDENTS * QUESTIONS);
            }
        }
    }
}
