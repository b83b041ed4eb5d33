package offprint.app.web.worksheets;

import io.javalin.http.Context;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import offprint.app.classroom.worksheets.Hosted;
import offprint.app.classroom.worksheets.Register;
import offprint.app.classroom.worksheets.Times;
import offprint.app.lesson.figure.Table;
import offprint.app.store.Student;
import offprint.app.store.Terms;
import offprint.app.web.http.Attachments;
import offprint.app.web.http.Csv;
import offprint.app.web.http.Origin;
import offprint.app.web.http.Views;

/** Setting a worksheet as homework: its terms, its list of students, and their private links. */
public final class SettingPages {
    private static final String USUAL_TRIES = "3";
    private static final List<String> ZONES =
            ZoneId.getAvailableZoneIds().stream().sorted().toList();

    private final Door door;
    private final Register register;
    private final Origin origin;
    private final Views views;

    record Setting(
            Hosted hosted,
            String origin,
            boolean local,
            Map<String, String> form,
            Map<String, String> errors,
            List<Invitation> listed,
            List<String> zones) {
        public String closes() {
            return Times.spoken(
                    hosted.sheet().terms().closesAt(), hosted.sheet().terms().zone());
        }
    }

    record Invitation(String name, String link) {}

    public SettingPages(Door door, Register register, Origin origin, Views views) {
        this.door = door;
        this.register = register;
        this.origin = origin;
        this.views = views;
    }

    public void form(Context context) {
        Hosted hosted = door.host(context);
        Terms terms = hosted.sheet().terms();
        Map<String, String> form = Map.of(
                "tries",
                terms.isSet() ? String.valueOf(terms.tries()) : USUAL_TRIES,
                "closes",
                Times.typed(terms.closesAt(), terms.zone()),
                "zone",
                terms.zone().getId(),
                "names",
                terms.takesNames() ? "on" : "");
        show(context, hosted, form, Map.of());
    }

    /** The list comes first, so that a fault in it leaves the homework unset. Sending it twice adds nobody twice. */
    public void set(Context context, Map<String, String> form) {
        Hosted hosted = door.host(context, form);
        Map<String, String> errors = Door.attempt(context, () -> {
            register.list(hosted, form.getOrDefault("students", ""));
            register.set(
                    hosted,
                    form.getOrDefault("tries", ""),
                    form.containsKey("names"),
                    form.getOrDefault("closes", ""),
                    form.getOrDefault("zone", "UTC"));
        });
        if (errors.isEmpty()) {
            Door.go(context, hosted.sheet().path() + "/set");
        } else {
            show(context, hosted, form, errors);
        }
    }

    public void links(Context context) {
        Hosted hosted = door.host(context);
        Table links = Table.of(listed(context, hosted))
                .text("Identifier", Invitation::name)
                .text("Private link", Invitation::link)
                .build();
        Attachments.send(context, "links-" + hosted.sheet().id() + ".csv", "text/csv", Csv.of(links));
    }

    private List<Invitation> listed(Context context, Hosted hosted) {
        String start = origin.of(context) + hosted.sheet().path() + "/student/";
        return register.students(hosted).stream()
                .filter(Student::listed)
                .map(student -> new Invitation(student.name(), start + hosted.codeOf(student.id())))
                .toList();
    }

    private void show(Context context, Hosted hosted, Map<String, String> form, Map<String, String> errors) {
        views.render(
                context,
                "worksheets/setting",
                new Setting(
                        hosted,
                        origin.of(context),
                        origin.isLocal(context),
                        form,
                        errors,
                        listed(context, hosted),
                        ZONES));
    }
}
