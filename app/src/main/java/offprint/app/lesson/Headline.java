package offprint.app.lesson;

import offprint.app.wording.Numbers;

/**
 * A number that sums up a run.
 *
 * @param label the same from run to run, since comparisons and sweeps match headlines by it
 * @param value as a reader sees it
 * @param number as a sweep charts it, or NaN if the value is not one number
 * @param detail what this run adds to the label, or empty
 */
public record Headline(String label, String value, double number, String detail) {
    public static Headline of(String label, double number, String shown) {
        return new Headline(label, shown, number, "");
    }

    /** For a value that is not one number, such as an interval. */
    public static Headline text(String label, String shown) {
        return of(label, Double.NaN, shown);
    }

    public static Headline whole(String label, long number) {
        return of(label, (double) number, Numbers.whole(number));
    }

    public static Headline brief(String label, double number) {
        return of(label, number, Numbers.brief(number));
    }

    public static Headline significant(String label, double number, int digits) {
        return of(label, number, Numbers.significant(number, digits));
    }

    public static Headline fixed(String label, double number, int places) {
        return of(label, number, Numbers.fixed(number, places));
    }

    public Headline with(String moreDetail) {
        return new Headline(label, value, number, moreDetail);
    }

    public String caption() {
        return detail.isEmpty() ? label : label + ", " + detail;
    }
}
