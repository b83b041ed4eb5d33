package offprint.app.lesson;

import java.util.Arrays;
import java.util.List;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * One input of a lesson. Every value is text until the field's parser reads it. Start from {@link Fields}.
 *
 * @param name in addresses and the API; it never changes
 * @param original what the publication calls it, or empty
 * @param limit what is refused, in words, or empty
 * @param defaultText the value when neither the request nor its preset gives one; it never changes
 * @param defaultFile if not empty, the file in {@code content/data} that holds the default instead
 * @param folded whether it is rare enough to fold away
 * @param relevance when it matters, if not always
 * @param tiedToData whether a preset's value for it suits only the preset's data, so that the form empties it on an upload
 * @param scrubber takes out of a request's text whatever must not be saved or put in a link
 */
public record Field<T>(
        String name,
        String label,
        Control control,
        Parser<T> parser,
        String help,
        String original,
        String limit,
        String defaultText,
        String defaultFile,
        boolean folded,
        @Nullable Relevance relevance,
        boolean tiedToData,
        Scrubber scrubber) {

    /** Reads a field's text or throws {@link InputException}. It may ask {@code others} for the fields it depends on. */
    @FunctionalInterface
    public interface Parser<T> {
        Reading<T> read(String text, Inputs others);
    }

    /** The same for a text that may be a table, given what its columns field says. */
    @FunctionalInterface
    public interface TableParser<T> {
        Reading<T> read(String text, ColumnChoice columns, Inputs others);
    }

    /** Gives the text to keep and notes on what went, or throws {@link InputException} if none of it can be kept. */
    @FunctionalInterface
    public interface Scrubber {
        Reading<String> scrub(String text);

        /** For a table, with the text of its columns field. That must mean the same columns afterwards. */
        default Reading<String> scrub(String text, String columns) {
            return scrub(text);
        }
    }

    /** The form shows the field only while another has one of these values. */
    public record Relevance(String field, List<String> values) {}

    /** Collects the optional parts of a field. */
    public static final class Builder<T> {
        private final String name;
        private final String label;
        private final Parser<T> parser;
        private Control control;
        private String help = "";
        private String original = "";
        private String limit = "";
        private String defaultText = "";
        private String defaultFile = "";
        private boolean folded;
        private boolean tiedToData;
        private @Nullable Relevance relevance;
        private Scrubber scrubber = Reading::of;

        Builder(String name, String label, Control control, Parser<T> parser) {
            this.name = name;
            this.label = label;
            this.control = control;
            this.parser = parser;
        }

        public Builder<T> help(String oneLine) {
            help = oneLine;
            return this;
        }

        public Builder<T> original(String nameInPublication) {
            original = nameInPublication;
            return this;
        }

        public Builder<T> limit(String inWords) {
            limit = inWords;
            return this;
        }

        public Builder<T> byDefault(String text) {
            defaultText = text;
            return this;
        }

        public Builder<T> byDefaultFile(String fileName) {
            defaultFile = fileName;
            return this;
        }

        public Builder<T> slider(double min, double max, double step) {

            control = new Control.Numeric(control.whole(), new Control.Slider(min, max, step));
            return this;
        }

        public Builder<T> folded() {
            folded = true;
            return this;
        }

        public Builder<T> tiedToData() {
            tiedToData = true;
            return this;
        }

        public Builder<T> scrubbedBy(Scrubber rule) {
            scrubber = rule;
            return this;
        }

        public Builder<T> onlyWhen(Field<?> choice, Enum<?>... values) {
            relevance = new Relevance(
                    choice.name(), Arrays.stream(values).map(Words::key).toList());
            return this;
        }

        /** Folded and hidden along with another field. */
        Builder<T> placedWith(Field<?> other) {
            folded = other.folded();
            relevance = other.relevance();
            return this;
        }

        public Field<T> build() {
            return new Field<>(
                    name,
                    label,
                    control,
                    control instanceof Control.Data ? parser : ofOneLine(parser),
                    help,
                    original,
                    limit,
                    defaultText,
                    defaultFile,
                    folded,
                    relevance,
                    tiedToData,
                    scrubber);
        }

        private static <T> Parser<T> ofOneLine(Parser<T> parser) {
            return (text, others) -> {
                if (text.length() > Limits.LONGEST_LINE) {
                    throw new InputException(
                            "This has " + Words.count(text.length(), "character")
                                    + ", which is far more than this field takes. Check that it was pasted into the right one.");
                }
                return parser.read(text, others);
            };
        }
    }
}
