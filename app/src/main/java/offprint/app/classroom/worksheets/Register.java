package offprint.app.classroom.worksheets;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import offprint.app.classroom.Tokens;
import offprint.app.input.InputException;
import offprint.app.lesson.FieldError;
import offprint.app.lesson.Fields;
import offprint.app.run.Failure;
import offprint.app.store.Coursework;
import offprint.app.store.Student;
import offprint.app.store.Students;
import offprint.app.store.Terms;
import offprint.app.wording.Words;

/** Setting a worksheet as homework, and who is doing it. */
public final class Register {
    public static final int MOST_TRIES = 20;
    public static final int LONGEST_NAME = 80;

    private static final Pattern HEADING = Pattern.compile(
            "(?i)(student |user |sis user |sis login )?(id( number)?|identifier|name|student|e-?mail( address)?)");

    private final Coursework store;

    public Register(Coursework store) {
        this.store = store;
    }

    public void set(Hosted hosted, String tries, boolean takesNames, String closes, String zoneName) {
        ZoneId zone = Times.zone(zoneName, "zone");
        try {
            Terms terms = new Terms(
                    Fields.wholeNumber(tries, 1, MOST_TRIES), takesNames, Times.read(closes, zone, "closes"), zone);
            store.worksheets().set(hosted.sheet().id(), terms);
        } catch (InputException unreadable) {
            throw Failure.invalid("tries", unreadable.advice());
        }
    }

    /** Adds a student for each identifier that is not here already, and returns how many. One bad line refuses them all. */
    public int list(Hosted hosted, String lines) {
        Map<String, Student> typed = new HashMap<>();
        students(hosted).stream()
                .filter(student -> !student.listed())
                .forEach(student -> typed.put(student.name().toLowerCase(Locale.ROOT), student));
        List<Students.Newcomer> newcomers = new ArrayList<>();
        int number = 0;
        for (String line : lines.lines().toList()) {
            number++;
            String name = Typed.line(line);
            String fault = typed.containsKey(name.toLowerCase(Locale.ROOT))
                    ? "Someone has already joined by typing this name. Delete them from the results first."
                    : faultOf(line.strip(), name);
            if (!fault.isEmpty()) {
                throw Failure.invalid(List.of(new FieldError("students", number, fault)));
            }
            if (!name.isEmpty()) {
                String id = Tokens.secret();
                newcomers.add(new Students.Newcomer(id, name, hosted.codeOf(id), true));
            }
        }
        return add(hosted.sheet(), newcomers, "students");
    }

    private static String faultOf(String line, String name) {
        if (line.matches(".*[,;\\t].*")) {
            return "This has more than one column. Give one identifier to a line, and nothing else.";
        }
        if (name.startsWith("\"")) {
            return "Take out the quotation marks, which would become part of the identifier.";
        }
        if (HEADING.matcher(name).matches()) {
            return Words.quote(name) + " looks like a heading. Take it out.";
        }
        return name.length() > LONGEST_NAME ? "An identifier can have at most " + LONGEST_NAME + " characters." : "";
    }

    /** Returns the new student's code. */
    public String join(Sheet sheet, String typed) {
        String name = Typed.line(typed);
        if (!sheet.terms().takesNames() || !sheet.terms().isOpen(0, store.clock())) {
            throw Failure.invalid(
                    "name", "This homework is not taking new students. Ask your instructor for a private link.");
        }
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw Failure.invalid("name", "Give your name, in at most " + LONGEST_NAME + " characters.");
        }
        String code = Tokens.code();
        if (add(sheet, List.of(new Students.Newcomer(Tokens.secret(), name, code, false)), "name") == 0) {
            throw Failure.invalid(
                    "name",
                    "That name is taken. If it is yours, carry on with your code or link. If not, add an initial.");
        }
        return code;
    }

    private int add(Sheet sheet, List<Students.Newcomer> newcomers, String field) {
        return store.students()
                .add(sheet.id(), newcomers)
                .orElseThrow(() -> Failure.invalid(
                        field,
                        "A worksheet can have at most "
                                + Words.count(store.students().most(), "student") + ", so nobody was added."));
    }

    /** A code may be typed in either case, with spaces or hyphens. */
    public static String bare(String code) {
        return code.toLowerCase(Locale.ROOT).replaceAll("[\\s-]", "");
    }

    public Optional<Student> withCode(Sheet sheet, String code) {
        return store.students().withCode(sheet.id(), code);
    }

    public List<Student> students(Hosted hosted) {
        return store.students().of(hosted.sheet().id());
    }

    public Student student(Hosted hosted, String id) {
        return Optional.of(id)
                .filter(Tokens::isSecret)
                .flatMap(known -> store.students().find(hosted.sheet().id(), known))
                .orElseThrow(() -> new Failure(Failure.Kind.NOT_FOUND, "This worksheet has no such student."));
    }

    public boolean isOpenTo(Sheet sheet, Student student) {
        return sheet.terms().isOpen(student.extension(), store.clock());
    }

    public void extend(Hosted hosted, Student student, String closes) {
        Terms terms = hosted.sheet().terms();
        long time = Times.read(closes, terms.zone(), "closes");
        if (time != 0 && terms.closesFor(time) != time) {
            throw Failure.invalid(
                    "closes",
                    terms.closesAt() == 0
                            ? "This homework has no closing time to extend."
                            : "That is before the closing time of the whole class.");
        }
        store.students().extend(student, time);
    }

    public void delete(Student student) {
        store.students().delete(student);
    }
}
