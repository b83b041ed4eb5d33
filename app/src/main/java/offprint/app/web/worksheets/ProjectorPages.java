package offprint.app.web.worksheets;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import offprint.app.classroom.worksheets.Hosted;
import offprint.app.classroom.worksheets.Item;
import offprint.app.classroom.worksheets.Lecture;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.store.Rooms;
import offprint.app.web.http.AnswerForm;
import offprint.app.web.http.Live;
import offprint.app.web.http.Origin;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A worksheet on a projector, and its host's control of the room. Neither the address nor the page holds the host's key. */
public final class ProjectorPages {
    private final Door door;
    private final Parts parts;
    private final Lecture lecture;
    private final Origin origin;
    private final Views views;

    record Slides(Sheet sheet, String token, String origin, boolean local, List<Part> parts, Set<String> askable) {}

    /**
     * The room, as it concerns one item.
     *
     * @param current whether this is the item that the phones have
     */
    record Panel(Sheet sheet, Item item, AnswerForm form, Rooms.Room room, boolean current, Lecture.Split split) {
        /** Changes whenever the panel would look different. */
        public String state() {
            return Integer.toHexString(Objects.hash(room, split));
        }

        public boolean isOpen() {
            return current && room.open();
        }

        public boolean showsSplit() {
            return current && room.showsSplit();
        }

        public boolean hasSecondVote() {
            return current && room.round() == 2;
        }

        public String turnout() {
            return hasSecondVote() ? Words.count(split.second(), "new vote") : Words.count(split.first(), "vote");
        }

        public String share(long votes, long all) {
            return all == 0 ? Numbers.NONE : Math.round(100.0 * votes / all) + "%";
        }
    }

    public ProjectorPages(Door door, Parts parts, Lecture lecture, Origin origin, Views views) {
        this.door = door;
        this.parts = parts;
        this.lecture = lecture;
        this.origin = origin;
        this.views = views;
    }

    public void slides(Context context) {
        Hosted hosted = door.host(context);
        List<Item> items = hosted.sheet().worksheet().items();
        views.render(
                context,
                "worksheets/slides",
                new Slides(
                        hosted.sheet(),
                        hosted.token(),
                        origin.of(context),
                        origin.isLocal(context),
                        items.stream().map(parts::of).toList(),
                        items.stream().filter(parts::suitsARoom).map(Item::id).collect(Collectors.toSet())));
    }

    public void panel(Context context) {
        Panel panel = panel(door.host(context).sheet(), context.pathParam("item"));
        if (!Live.isUnchanged(context, panel.state())) {
            views.render(context, "worksheets/panel", panel);
        }
    }

    public void direct(Context context) {
        Map<String, String> form = SubmissionReader.read(context).values();
        Hosted hosted = door.host(context, form);
        Item item = hosted.sheet().item(context.pathParam("item"));
        parts.forARoom(item); // refuses one that is not
        lecture.direct(hosted, item, form.getOrDefault("action", ""));
        views.render(context, "worksheets/panel", panel(hosted.sheet(), item.id()));
    }

    private Panel panel(Sheet sheet, String itemId) {
        Item item = sheet.item(itemId);
        AnswerForm form = parts.forARoom(item);
        Rooms.Room room = lecture.room(sheet.id());
        return new Panel(
                sheet, item, form, room, room.item().equals(item.id()), lecture.split(sheet.id(), item, form.asking()));
    }
}
