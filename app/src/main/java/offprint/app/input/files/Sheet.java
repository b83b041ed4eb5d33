package offprint.app.input.files;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.wording.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes a worksheet as text: a line for each row, with the row's own number, and a tab for each step to the right. */
final class Sheet {
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,20}");
    private static final int EXACT_DIGITS = 15;
    private static final int MOST_PLAIN_PLACES = 20;

    private final Matcher parts = ADDRESS.matcher("");
    private final List<String> shared;
    private final DateStyles dates;
    private final boolean uncalculated;
    private final StringBuilder text = new StringBuilder();
    private int row;
    private int column;
    private int writtenRow = 1;
    private int writtenColumn;

    Sheet(List<String> shared, DateStyles dates, boolean uncalculated) {
        this.uncalculated = uncalculated;
        this.shared = shared;
        this.dates = dates;
    }

    static void requireRoomFor(long characters) {
        if (characters > Limits.MOST_SHEET_CHARACTERS) {
            throw new TooLargeException("A workbook can hold at most " + Numbers.whole(Limits.MOST_SHEET_CHARACTERS)
                    + " characters of text. Copy just the data into a new workbook.");
        }
    }

    String read(Archive archive, String part) throws IOException {
        try (XmlPart xml = archive.open(part)) {
            while (xml.next() && !xml.closes("sheetData")) {
                if (xml.opens("row")) {
                    row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r"));
                    column = 0;
                } else if (xml.opens("c")) {
                    moveTo(xml.attribute("r"));
                    write(value(xml));
                }
            }
        }
        return text.toString();
    }

    /** A cell with no address follows the one before. */
    private void moveTo(String address) throws IOException {

        if (address.isEmpty()) {
            column++;
        } else if (parts.reset(address).matches()) {
            column = parts.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
            row = Integer.parseInt(parts.group(2));
        } else {
            throw new IOException("a cell has no usable address");
        }
    }

    private String value(XmlPart xml) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String saved = null;
        boolean formula = false;
        while (xml.next() && !xml.closes("c")) {
            formula |= xml.opens("f");
            if (xml.opens("v") || xml.opens("is")) {
                saved = xml.text();
            }
        }
        if (formula && !isWorkedOut(type, saved)) {
            throw new InputException(
                    place()
                            + " has a formula that was never worked out. Open the workbook in a spreadsheet, and save it again.");
        }
        String value = Objects.requireNonNullElse(saved, "");
        return switch (value.isEmpty() ? "str" : type) {
            case "s" -> shared.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" -> number(value.strip(), style.isEmpty() ? 0 : Integer.parseInt(style));
            default -> value;
        };
    }

    /** A library that cannot calculate saves nothing as a formula's value, or saves 0 and asks for a full calculation. */
    private boolean isWorkedOut(String type, @Nullable String saved) {
        if (type.equals("str") || type.equals("inlineStr")) {
            return saved != null || (type.equals("str") && !uncalculated);
        }
        return saved != null
                && !saved.isEmpty()
                && !(uncalculated && saved.strip().matches("0(?:\\.0++)?"));
    }

    /** The shortest decimal that is the same double: the file says 0.10000000000000001 where 0.1 was typed. */
    private String number(String stored, int style) {
        double value = NumberInput.parseDouble(stored, true);
        return dates.show(value, style).orElseGet(() -> {
            if (stored.length() <= EXACT_DIGITS
                    ? stored.indexOf('E') < 0
                    : WHOLE.matcher(stored).matches()) {
                return stored;
            }
            BigDecimal shortest = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
            return Math.abs(shortest.scale()) <= MOST_PLAIN_PLACES ? shortest.toPlainString() : shortest.toString();
        });
    }

    private void write(String value) throws IOException {
        String flat = Escapes.decode(value).strip();
        if (flat.isEmpty()) {
            return;
        }
        if (row > Limits.MOST_LINES || column > Limits.MOST_COLUMNS) {
            throw new InputException(place() + " is not empty, and a sheet can have at most "
                    + Numbers.whole(Limits.MOST_LINES) + " rows and " + Numbers.whole(Limits.MOST_COLUMNS)
                    + " columns. Clear it, or copy just the data into a new workbook.");
        }
        if (row < writtenRow || (row == writtenRow && column <= writtenColumn)) {
            throw new IOException("the cells are out of order");
        }
        int from = row == writtenRow ? Math.max(1, writtenColumn) : 1;
        boolean quoted = flat.startsWith("\"");
        text.append("\n".repeat(row - writtenRow))
                .append("\t".repeat(column - from))
                .append(quoted ? '"' + flat.replace("\"", "\"\"") + '"' : flat);
        writtenRow = row;
        writtenColumn = column;
        requireRoomFor(text.length());
    }

    private String place() {
        return "The cell in row " + Numbers.whole(row) + ", column " + Numbers.whole(column);
    }
}
