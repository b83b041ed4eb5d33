package offprint.app.web.worksheets;

import io.javalin.http.Context;
import java.util.Map;
import java.util.Optional;
import offprint.app.classroom.Tokens;
import offprint.app.classroom.worksheets.Lecture;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.run.Failure;
import offprint.app.store.Rooms;
import offprint.app.web.http.AnswerForm;
import offprint.app.web.http.Cookies;
import offprint.app.web.http.Live;
import offprint.app.web.http.Origin;
import offprint.app.web.http.QrCodes;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import org.jspecify.annotations.Nullable;

/** The one page that a class keeps open through a lecture. It shows whatever the room is being asked. */
public final class PhonePages {
    private final Door door;
    private final Parts parts;
    private final Lecture lecture;
    private final Origin origin;
    private final Views views;

    /**
     * What a phone shows.
     *
     * @param form null if nothing is being asked
     * @param counted this browser's vote, or empty
     */
    record Phone(Sheet sheet, Rooms.Room room, @Nullable AnswerForm form, String counted, String typed, String error) {}

    public PhonePages(Door door, Parts parts, Lecture lecture, Origin origin, Views views) {
        this.door = door;
        this.parts = parts;
        this.lecture = lecture;
        this.origin = origin;
        this.views = views;
    }

    public void phone(Context context) {
        Rooms.Room room = lecture.room(context.pathParam("id"));
        if (!Live.isUnchanged(context, room.revision())) {
            show(context, door.sheet(context), room, "", "");
        }
    }

    public void vote(Context context) {
        Map<String, String> form = SubmissionReader.read(context).values();
        Sheet sheet = door.sheet(context);
        String typed = form.getOrDefault("answer", "");
        Rooms.Room seen = new Rooms.Room(
                sheet.id(), form.getOrDefault("item", ""), "2".equals(form.get("round")) ? 2 : 1, true, false, 0);
        Map<String, String> errors = Door.attempt(context, () -> {
            String token = Cookies.VOTER
                    .read(context)
                    .orElseThrow(() -> Failure.invalid(
                            "answer", "This vote was not counted. Allow cookies for this site, then send it again."));
            lecture.vote(seen, parts.forARoom(sheet.item(seen.item())).asking(), token, typed);
        });
        if (errors.isEmpty() && !Views.wantsFragment(context)) {
            Door.go(context, sheet.path() + "/room");
        } else {
            Rooms.Room room = lecture.room(sheet.id());
            show(context, sheet, room, room.item().equals(seen.item()) ? typed : "", String.join(" ", errors.values()));
        }
    }

    public void code(Context context) {
        QrCodes.send(context, origin.of(context) + door.sheet(context).path() + "/room");
    }

    private void show(Context context, Sheet sheet, Rooms.Room room, String typed, String error) {
        Optional<String> token = Cookies.VOTER.read(context);
        if (token.isEmpty()) {
            Cookies.VOTER.write(context, sheet.path() + "/room", Tokens.secret());
        }
        AnswerForm form = sheet.worksheet()
                .item(room.item())
                .filter(parts::suitsARoom)
                .map(parts::forARoom)
                .orElse(null);
        String counted = form == null
                ? ""
                : token.flatMap(voter -> lecture.voteOf(room, voter)).orElse("");
        views.render(
                Door.unstored(context),
                Views.wantsFragment(context) ? "worksheets/vote" : "worksheets/phone",
                new Phone(sheet, room, form, counted, typed.isEmpty() ? counted : typed, error));
    }
}
