package offprint.app.web.worksheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import offprint.app.classroom.worksheets.Item;
import offprint.app.classroom.worksheets.Worksheet;

/** Reads the editor's one form, which holds the whole worksheet, so that no button loses what was typed elsewhere. */
final class EditorForm {
    private EditorForm() {}

    /** As typed, with nothing checked. */
    static Worksheet read(Map<String, String> form) {
        List<Item> items = new ArrayList<>();
        while (form.containsKey(place(items.size()) + "id") && items.size() <= Worksheet.MOST_ITEMS) {
            String place = place(items.size());
            items.add(item(name -> form.getOrDefault(place + name, "")));
        }
        return new Worksheet(form.getOrDefault("title", ""), items);
    }

    static String place(int index) {
        return "items." + index + ".";
    }

    private static Item item(UnaryOperator<String> box) {
        Item.Kind kind = Arrays.stream(Item.Kind.values())
                .filter(each -> each.key().equals(box.apply("kind")))
                .findAny()
                .orElse(Item.Kind.NOTHING);
        return new Item(
                box.apply("id"),
                kind,
                box.apply("run"),
                box.apply("question"),
                box.apply("title"),
                box.apply("text"),
                !box.apply("hidden").isEmpty(),
                IntStream.range(0, Worksheet.MOST_CHOICES)
                        .mapToObj(i -> box.apply("choice-" + i))
                        .toList(),
                box.apply(kind == Item.Kind.CHOICE ? "choice-" + box.apply("right") : "answer"),
                box.apply("within"),
                box.apply("explanation"));
    }

    /** Does what the pressed button says, such as "up" and an item's id. A link or question that was chosen is added whichever it was. */
    static Worksheet changed(Worksheet typed, Map<String, String> form) {
        String[] action = form.getOrDefault("action", "").split("-", 2);
        String id = action.length > 1 ? action[1] : "";
        Worksheet changed = switch (action[0]) {
            case "up" -> typed.moving(id, -1);
            case "down" -> typed.moving(id, 1);
            case "remove" -> typed.without(id);
            default -> typed;
        };
        String link = form.getOrDefault("run", "");
        String question = form.getOrDefault("question", "");
        changed = link.isBlank() ? changed : changed.with(Item.at(link, "", ""));
        changed = question.isBlank() ? changed : changed.with(Item.ofSite(question));
        return action[0].equals("note") ? changed.with(Item.at("", "Note", "")) : changed;
    }
}
