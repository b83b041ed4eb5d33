package offprint.algorithms.spectra;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Writes a table as the bulletin's punched cards. In the Fortran format
 * 8(I5,I4,1X), a card holds eight points, each a wavenumber in tenths and
 * a transmittance in thousandths.
 */
public final class CardPunch {
    private static final int POINTS_PER_CARD = 8;
    private static final int MOST_TENTHS = 99_999;
    private static final int MOST_PERMILLE = 9999;

    private CardPunch() {}

    /**
     * Returns the deck, one card to a line. It is empty unless every
     * wavenumber is a whole number of tenths and everything fits its field.
     */
    public static Optional<String> punch(List<Ordinate> table) {
        StringBuilder deck = new StringBuilder();
        for (int i = 0; i < table.size(); i++) {
            Ordinate point = table.get(i);
            long tenths = Math.round(10 * point.wavenumber());
            long permille = point.permille();
            boolean whole = tenths / 10.0 == point.wavenumber();
            boolean fits = tenths >= 0 && tenths <= MOST_TENTHS;
            if (!whole || !fits || permille > MOST_PERMILLE) {
                return Optional.empty();
            }
            if (i > 0) {
                deck.append(i % POINTS_PER_CARD == 0 ? '\n' : ' ');
            }
            deck.append(String.format(Locale.ROOT, "%5d%4d", tenths, permille));
        }
        return Optional.of(deck.toString());
    }
}
