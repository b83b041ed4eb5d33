package offprint.app.web.http;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.util.Objects;
import offprint.app.input.Limits;
import offprint.app.input.files.FileKinds;
import offprint.app.run.MemoryBudget;
import offprint.app.run.Resolver;
import offprint.app.run.Run;
import offprint.app.run.RunSizes;
import offprint.app.run.Submission;
import offprint.app.store.SavedTexts;

/** Makes a request that brings a large text, names a saved one or needs a long page wait for its share of the memory. */
public final class Admission {
    private static final String SHARE = "offprint.share";

    /** A workbook is a zip file, whose size says nothing of its text's. At this weight, two are unpacked at a time. */
    private static final long WORKBOOK = Limits.MOST_BYTES / 2;

    /** Longer than that of any preset. */
    public static final int LONG_PAGE = 1_000_000;

    private static final int MOST_REFS = 20;

    private final MemoryBudget budget = new MemoryBudget();
    private final SavedTexts saved;

    public Admission(SavedTexts saved) {
        this.saved = saved;
    }

    /** The logger is the only hook that runs after the reply has been written. */
    public void install(JavalinConfig config) {
        config.routes.before(this::admit);
        config.requestLogger.http((context, millis) -> share(context).close());
    }

    /** A small request can stand for a large text, by a workbook or by the id of a saved one. */
    void makeRoomToRead(Context context, Submission submission) {
        long workbooks =
                submission.uploads().values().stream().filter(FileKinds::isZip).count();
        long named = submission.values().entrySet().stream()
                .filter(parameter -> parameter.getKey().endsWith(Resolver.REF))
                .limit(MOST_REFS)
                .mapToLong(parameter -> saved.size(SavedTexts.Kind.FIELD, parameter.getValue()))
                .sum();
        share(context).grow(workbooks * WORKBOOK + named);
    }

    /** A short input can make a long page. */
    public void makeRoomToShow(Context context, Run run) {
        long bytes = RunSizes.onAPage(run);
        share(context).grow(bytes > LONG_PAGE ? bytes : 0);
    }

    private void admit(Context context) {
        long length = context.req().getContentLengthLong();
        if (length > Limits.MOST_BYTES) {
            throw Submission.tooLarge();
        }
        share(context).grow(context.header("Transfer-Encoding") == null ? Math.max(0, length) : Limits.MOST_BYTES);
    }

    private MemoryBudget.Share share(Context context) {
        return Objects.requireNonNull(context.attributeOrCompute(SHARE, unused -> budget.share()));
    }
}
