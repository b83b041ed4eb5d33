package offprint.app.web.worksheets;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offprint.app.classroom.worksheets.Item;
import offprint.app.classroom.worksheets.Questions;
import offprint.app.run.Failure;
import offprint.app.web.http.AnswerForm;

/** Items as a reader, a projector or a room sees them. All of those get the same variant of a question, so it is drawn once. */
public final class Parts {
    private static final long SEED = 1;
    private static final int CACHED = 300;

    private final Questions questions;
    private final Cache<Item, Part> drawn =
            Caffeine.newBuilder().maximumSize(CACHED).build();

    public Parts(Questions questions) {
        this.questions = questions;
    }

    /** With its key. */
    Part of(Item item) {
        if (!item.asks()) {
            return new Part(item, questions.titleOf(item), null, null);
        }
        Part part = drawn.getIfPresent(item);
        if (part == null) {
            part = questions.with(
                    item,
                    SEED,
                    question -> new Part(
                            item,
                            questions.titleOf(item),
                            AnswerForm.of(item.id(), question, List.of(), null, Map.of()),
                            Part.Key.of(question)));
            drawn.put(item, part);
        }
        return part;
    }

    /** Refuses an item that cannot be put to a room. */
    AnswerForm forARoom(Item item) {
        if (!questions.suitsARoom(item)) {
            throw Failure.invalid("item", "Only a bet, or a question of your own, can be put to the room.");
        }
        return Objects.requireNonNull(of(item).form());
    }

    boolean suitsARoom(Item item) {
        return questions.suitsARoom(item);
    }
}
