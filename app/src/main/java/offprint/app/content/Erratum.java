package offprint.app.content;

/** Something wrong in a publication or in our copy of it: where it is, the evidence, and what we do. In Markdown. */
public record Erratum(String where, String finding, String remedy) {}
