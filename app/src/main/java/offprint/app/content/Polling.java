package offprint.app.content;

import java.util.List;

/** The lessons that offer a live election and count its ballots, and the fields of theirs that take them. */
public record Polling(List<String> lessons, String ballotsField, String seatsField) {}
