package offprint.app.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kind of thing that a field is on a form. Each kind has a template of its name. */
public sealed interface Control {
    /** The name of the kind, in templates and in the API. */
    String kind();

    /** Whether it takes only whole numbers. */
    default boolean whole() {
        return false;
    }

    /** One line of text. */
    record Text() implements Control {
        @Override
        public String kind() {
            return "text";
        }
    }

    /** A formula. The summary of its reading is TeX, which the page typesets. */
    record Formula() implements Control {
        @Override
        public String kind() {
            return "formula";
        }
    }

    /** Several lines, which may also come from a file. If they can be a table, the form gives them a {@link Columns} field. */
    record Data(int rows, boolean table) implements Control {
        public Data(int rows) {
            this(rows, false);
        }

        @Override
        public String kind() {
            return "data";
        }
    }

    /** Which columns of another field's table to use, under a preview of that table. */
    record Columns(String table) implements Control {
        @Override
        public String kind() {
            return "columns";
        }
    }

    /** One number, with a slider over its usual values if it has them. */
    record Numeric(boolean whole, @Nullable Slider slider) implements Control {
        @Override
        public String kind() {
            return "number";
        }
    }

    /** One of a few words. */
    record Choice(List<Option> options) implements Control {
        @Override
        public String kind() {
            return "choice";
        }
    }

    /** {@code true} or {@code false}. */
    record Switch() implements Control {
        @Override
        public String kind() {
            return "switch";
        }
    }

    /** The reach of a slider, which may be less than the field allows. */
    record Slider(double min, double max, double step) {}

    /** The word in an address, and its label on the form. */
    record Option(String value, String label) {}
}
