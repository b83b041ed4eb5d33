package offprint.app.input.spectra;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import offprint.app.wording.Words;

/** What a file says that its ordinates measure. */
enum Quantity {
    ABSORBANCE(
            "absorb(?:ance|ancy|anz|ancia|tion)?|absorption|extin[ck]tion|optical density|-?log(?:10)? ?\\(?(?:1/[rt]|i0/i)\\)?|abs|od",
            "a|mau"),
    TRANSMITTANCE(
            "transmi(?:t+ance|ssion|tancia|ttanz)|reflect(?:ance|ivity|ion)|% ?[tr]|[tr] ?[(\\[]?%[)\\]]?|transm?(?!-)",
            "t"),

    /** Light that was emitted or scattered, or that has not been divided by a background. */
    INTENSITY(
            "intensit(?:y|ies|ät|é)|counts?|raman|emission|fluorescence|luminescence|single.?(?:beam|channel)|interferogram|cps|cts|cnt|egy",
            "i|int"),

    UNNAMED("(?!)", "(?!)");

    private static final int LONGEST_LABEL = 200;

    private final Pattern word;
    private final Pattern whole;
    private final Pattern letter;

    /** The words tell wherever they stand in a label. A letter tells only if it has no more than a unit beside it. */
    Quantity(String words, String letter) {
        String unit = "(?:\\.?(?:[ _]?(?:units?|a\\.? ?u\\.?|\\d{1,2}))?(?: ?[(\\[][^()\\[\\]]*+[)\\]]| ?/.*| ?%)?)";
        this.word = compile("(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
        this.whole = compile("[(\\[]?(?:% ?|percent )?(?:" + words + ")" + unit + "[)\\]]?");
        this.letter = compile("(?:" + letter + ")\\.?(?: ?[(\\[][^()\\[\\]]*+[)\\]])?");
    }

    /** For a text that is known to be the label of the ordinate. */
    static Quantity ofLabel(String label) {
        String text = Words.shorten(label, LONGEST_LABEL).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
        return first(each -> each.word.matcher(text).find()
                || each.whole.matcher(text).matches()
                || each.letter.matcher(text).matches());
    }

    /** For a text that may be a title, and so tells only if it is a quantity's name and nothing else. */
    static Quantity ofTitle(String title) {
        return first(
                each -> each.whole.matcher(Words.shorten(title, LONGEST_LABEL)).matches());
    }

    boolean isNamed() {
        return this != UNNAMED;
    }

    private static Quantity first(Predicate<Quantity> test) {
        return Arrays.stream(values()).filter(test).findFirst().orElse(UNNAMED);
    }

    private static Pattern compile(String form) {
        return Pattern.compile(form, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
