package offprint.app.content;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;

/**
 * Figures from one place in a publication.
 *
 * @param source a short name for the badge, such as "the 1968 printout"
 * @param where the table, run or page
 * @param tolerance what counts as agreeing, in a sentence for the reader
 * @param basis how much an agreement shows; left out, the run is a reproduction
 */
public record Printed(String source, String where, String tolerance, List<Value> figures, Basis basis) {
    /** Where the run's inputs and method came from. */
    public enum Basis {
        /** Both are the publication's. */
        @JsonProperty("reproduced")
        REPRODUCED(""),

        /** The publication describes the inputs but does not print them, so we made them again. */
        @JsonProperty("rebuilt")
        REBUILT("The inputs are not printed as such, so we rebuilt them from what is."),

        /** We chose the inputs or the method with the printed figures in view. */
        @JsonProperty("fitted")
        FITTED(
                "This is a reconstruction, made to fit these figures. Agreeing with them does not reproduce the original run.");

        private final String caveat;

        Basis(String caveat) {
            this.caveat = caveat;
        }

        /** A sentence for the reader, or empty. */
        public String caveat() {
            return caveat;
        }
    }

    public Printed {
        basis = Objects.requireNonNullElse(basis, Basis.REPRODUCED);
    }

    /**
     * One printed figure. Unless it has a tolerance, ours must round to it.
     *
     * @param key a dotted path into the result, such as {@code bands.0.centre}
     * @param value as printed, with all its digits
     * @param within an absolute tolerance, or 0
     * @param percent a relative tolerance, or 0
     * @param differs why ours is known to differ, or empty
     */
    public record Value(String label, String key, String value, double within, double percent, String differs) {}
}
