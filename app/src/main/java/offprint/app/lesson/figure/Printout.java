package offprint.app.lesson.figure;

/**
 * Fixed-width text, to be read, copied or saved as it is.
 *
 * @param extension of the file that it is saved as
 */
public record Printout(String text, String extension) implements Picture {
    @Override
    public String kind() {
        return "printout";
    }
}
