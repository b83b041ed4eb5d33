package offprint.app.classroom.worksheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.content.Guide;

/** A title and an ordered list of items. */
public record Worksheet(String title, List<Item> items) {
    public static final int MOST_ITEMS = 60;
    public static final int LONGEST_TITLE = 150;
    public static final int LONGEST_TEXT = 4000;
    public static final int MOST_CHOICES = 8;
    public static final int LONGEST_CHOICE = 200;

    public static Worksheet of(Guide.Course course) {
        return new Worksheet(
                course.title(), course.stops().stream().map(Worksheet::itemFor).toList());
    }

    /** A stop that is not a run becomes a note with a link. */
    private static Item itemFor(Guide.Stop stop) {
        return stop.link().startsWith("/lessons/")
                ? Item.at(stop.link(), stop.title(), stop.point())
                : Item.at("", stop.title(), stop.point() + " [Open it](" + stop.link() + ").");
    }

    public Optional<Item> item(String id) {
        return items.stream().filter(item -> item.id().equals(id)).findAny();
    }

    /** The items that are marked, each out of 1. */
    public List<Item> questions() {
        return items.stream().filter(Item::asks).toList();
    }

    /** Counting from 1, or 0 if it is not here. */
    public int numberOf(String id) {
        return items.stream().map(Item::id).toList().indexOf(id) + 1;
    }

    public Worksheet with(Item last) {
        return new Worksheet(
                title, Stream.concat(items.stream(), Stream.of(last)).toList());
    }

    public Worksheet without(String id) {
        return new Worksheet(
                title, items.stream().filter(item -> !item.id().equals(id)).toList());
    }

    /** With an item one place earlier or later, if it can be. */
    public Worksheet moving(String id, int by) {
        List<Item> moved = new ArrayList<>(items);
        int from = numberOf(id) - 1;
        if (from >= 0 && from + by >= 0 && from + by < items.size()) {
            Collections.swap(moved, from, from + by);
        }
        return new Worksheet(title, List.copyOf(moved));
    }
}
