package offprint.app.web.worksheets;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Optional;
import offprint.app.classroom.worksheets.Hosted;
import offprint.app.classroom.worksheets.Register;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.classroom.worksheets.Shelf;
import offprint.app.run.Failure;
import offprint.app.store.StoreException;
import offprint.app.store.Student;
import offprint.app.web.http.Cookies;
import offprint.app.web.http.Problems;

/** Works out whose request this is. A private link leaves its key in a cookie, so no page that follows has it in its address. */
public final class Door {
    static final String DOWN =
            "The server could not store this. Nothing that you typed is lost, so try again in a few seconds.";

    private final Shelf shelf;
    private final Register register;

    public Door(Shelf shelf, Register register) {
        this.shelf = shelf;
        this.register = register;
    }

    public void enterAsHost(Context context) {
        admit(context, shelf.host(context.pathParam("id"), context.pathParam("key")), "/edit");
    }

    static void admit(Context context, Hosted hosted, String page) {
        Cookies.HOST.write(context, hosted.sheet().path(), hosted.key());
        go(context, hosted.sheet().path() + page);
    }

    public void enterAsStudent(Context context) {
        Sheet sheet = sheet(context);
        String code = Register.bare(context.pathParam("key"));
        if (register.withCode(sheet, code).isEmpty()) {
            throw new Failure(
                    Failure.Kind.FORBIDDEN,
                    "This link is not that of any student here. Check that the whole of it was copied.");
        }
        Cookies.STUDENT.write(context, sheet.path(), code);
        go(context, sheet.path() + "/work");
    }

    Sheet sheet(Context context) {
        return shelf.find(context.pathParam("id"));
    }

    Hosted host(Context context) {
        return shelf.host(
                unstored(context).pathParam("id"), Cookies.HOST.read(context).orElse(""));
    }

    /** For a change, which must also bring the token of one of the host's own pages. */
    Hosted host(Context context, Map<String, String> form) {
        Hosted hosted = host(context);
        if (!hosted.token().equals(form.get("token"))) {
            throw new Failure(
                    Failure.Kind.FORBIDDEN,
                    "This form is not from the worksheet’s own pages. Open its private host link, and try again.");
        }
        return hosted;
    }

    Optional<Student> student(Context context, Sheet sheet) {
        return Cookies.STUDENT.read(unstored(context)).flatMap(code -> register.withCode(sheet, code));
    }

    static void go(Context context, String address) {
        unstored(context).redirect(address, HttpStatus.SEE_OTHER);
    }

    /** No cache may keep a page that is one person's. */
    static Context unstored(Context context) {
        return context.header("Cache-Control", "no-store");
    }

    /** Makes a change. If it is refused, this sets the status and returns what to say by each field, with anything else under "". */
    static Map<String, String> attempt(Context context, Runnable change) {
        try {
            change.run();
            return Map.of();
        } catch (Failure refused) {
            Problems.setStatus(context, refused.kind());
            return refused.errors().isEmpty() ? Map.of("", refused.detail()) : Problems.byField(refused);
        } catch (StoreException down) {
            Problems.setStatus(context, Failure.Kind.BUSY);
            return Map.of("", DOWN);
        }
    }
}
