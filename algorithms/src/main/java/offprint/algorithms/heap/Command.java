package offprint.algorithms.heap;

import java.util.List;

/**
 * One thing that a program does to its lists.
 *
 * @param names as many as the verb takes
 */
public record Command(Verb verb, List<String> names) {
    /** What can be done. */
    public enum Verb {
        /** Makes a list, which the program holds. */
        NEW(1),
        /** Adds a link from the first list to the second. */
        LINK(2),
        /** Removes one such link. */
        UNLINK(2),
        /** The program lets go of a list. */
        DROP(1),
        /** Frees whatever the program can no longer reach. */
        RECOVER(0);

        private final int takes;

        Verb(int takes) {
            this.takes = takes;
        }

        public int takes() {
            return takes;
        }
    }

    public Command {
        names = List.copyOf(names);
        if (names.size() != verb.takes()) {
            throw new IllegalArgumentException(verb + " takes " + verb.takes() + " names");
        }
    }

    public String first() {
        return names.get(0);
    }

    public Snapshot.Link link() {
        return new Snapshot.Link(names.get(0), names.get(1));
    }
}
