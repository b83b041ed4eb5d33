package offprint.app.web.worksheets;

import io.javalin.http.Context;
import java.util.List;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.web.http.Cookies;
import offprint.app.web.http.Origin;
import offprint.app.web.http.Views;

/** A worksheet's public page. Its answers are the host's alone, since it may also be homework. */
public final class ReadingPages {
    private final Door door;
    private final Parts parts;
    private final Origin origin;
    private final Views views;

    record Handout(Sheet sheet, String origin, List<Part> parts, boolean embedded, boolean hosting, boolean answers) {}

    public ReadingPages(Door door, Parts parts, Origin origin, Views views) {
        this.origin = origin;
        this.door = door;
        this.parts = parts;
        this.views = views;
    }

    public void page(Context context) {
        show(context, door.sheet(context), false, false);
    }

    public void embed(Context context) {
        show(context, door.sheet(context), true, false);
    }

    public void answers(Context context) {
        show(context, door.host(context).sheet(), false, true);
    }

    private void show(Context context, Sheet sheet, boolean embedded, boolean answers) {
        List<Part> shown = sheet.worksheet().items().stream()
                .map(parts::of)
                .map(part -> answers ? part : part.withoutKey())
                .toList();
        boolean hosting = !embedded && Cookies.HOST.read(context).isPresent(); // which only adds links
        views.render(
                Door.unstored(context),
                "worksheets/handout",
                new Handout(sheet, origin.of(context), shown, embedded, hosting, answers));
    }
}
