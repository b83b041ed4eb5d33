package offprint.app.classroom.worksheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offprint.app.classroom.Tokens;
import offprint.app.input.InputException;
import offprint.app.input.notation.Decimals;
import offprint.app.lesson.FieldError;
import offprint.app.run.Failure;
import offprint.app.run.Permalinks;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Tidies a worksheet and keeps its runs' data, or refuses it with every fault at once. A fault is named as {@code items.0.run} is. */
final class Proofreader {
    private final Questions questions;
    private final Permalinks permalinks;
    private final Map<String, String> data;
    private final Set<String> knownRuns;
    private final List<FieldError> errors = new ArrayList<>();

    /** The known runs are those that the worksheet had before, and need no second look. */
    Proofreader(Questions questions, Permalinks permalinks, Map<String, String> data, Set<String> knownRuns) {
        this.questions = questions;
        this.permalinks = permalinks;
        this.data = data;
        this.knownRuns = knownRuns;
    }

    Worksheet check(Worksheet draft) {
        if (draft.items().size() > Worksheet.MOST_ITEMS) {
            throw Failure.invalid(
                    "items",
                    "A worksheet can have at most " + Worksheet.MOST_ITEMS
                            + " items. Remove some, or make a second one.");
        }
        String title = line("title", draft.title(), Worksheet.LONGEST_TITLE);
        refuseIf(title.isEmpty(), "title", "Give the worksheet a title.");
        List<Item> items = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Item item : draft.items()) {
            String place = "items." + items.size() + ".";
            refuseIf(
                    !Tokens.isId(item.id()) || !ids.add(item.id()),
                    place + "id",
                    "This id is repeated, or is not one of ours. Leave it out.");
            items.add(item(item, place));
        }
        if (!errors.isEmpty()) {
            throw Failure.invalid(errors);
        }
        return new Worksheet(title, List.copyOf(items));
    }

    private Item item(Item draft, String place) {
        RunLink link = draft.kind() == Item.Kind.SITE
                ? new RunLink("", draft.question().strip(), false)
                : link(draft.run().strip(), place + "run");
        String title = line(place + "title", draft.title(), Worksheet.LONGEST_TITLE);
        String text = text(place + "text", draft.text());
        if (draft.kind() == Item.Kind.SITE || !link.question().isEmpty()) {
            refuseIf(
                    draft.isOwnQuestion(),
                    place + "run",
                    "This is the link of one of the site’s questions. Give the link of a run.");
            refuseIf(
                    questions.named(link.question()).isEmpty(),
                    place + "question",
                    "The site has no question " + Words.quote(link.question()) + ".");
            return new Item(draft.id(), Item.Kind.SITE, "", link.question(), title, text, false, List.of(), "", "", "");
        }
        boolean asks = draft.isOwnQuestion();
        refuseIf(asks && text.isEmpty(), place + "text", "Write the question here.");
        refuseIf(
                !asks && (link.run() + title + text).isEmpty(), place + "run", "Give the link of a run, or some text.");
        Item item = new Item(
                draft.id(),
                draft.kind(),
                link.run(),
                "",
                title,
                text,
                draft.hidden() || link.hidden(),
                draft.kind() == Item.Kind.CHOICE ? choices(draft.choices(), place + "choices") : List.of(),
                asks ? line(place + "answer", draft.answer(), Worksheet.LONGEST_CHOICE) : "",
                draft.kind() == Item.Kind.NUMBER
                        ? line(place + "within", draft.within(), Worksheet.LONGEST_CHOICE)
                        : "",
                asks ? text(place + "explanation", draft.explanation()) : "");
        checkKey(item, place);
        return item;
    }

    private void checkKey(Item item, String place) {
        if (item.kind() == Item.Kind.CHOICE) {
            refuseIf(
                    !item.choices().contains(item.answer()),
                    place + "choices",
                    "Say which of the choices is the right answer.");
        } else if (item.kind() == Item.Kind.NUMBER) {
            String field = "answer";
            try {
                Decimals.one(item.answer());
                field = "within";
                item.ownQuestion();
            } catch (InputException unreadable) {
                errors.add(new FieldError(place + field, null, unreadable.advice()));
            }
        }
    }

    private List<String> choices(List<String> typed, String field) {
        List<String> choices = typed.stream()
                .map(choice -> line(field, choice, Worksheet.LONGEST_CHOICE))
                .filter(choice -> !choice.isEmpty())
                .toList();
        refuseIf(
                choices.size() < 2 || choices.size() > Worksheet.MOST_CHOICES,
                field,
                "Give 2 to " + Worksheet.MOST_CHOICES + " choices.");
        refuseIf(Set.copyOf(choices).size() < choices.size(), field, "Two of the choices are the same.");
        return choices;
    }

    private RunLink link(String typed, String field) {
        try {
            RunLink link = RunLink.read(typed, permalinks);
            if (!link.run().isEmpty() && !knownRuns.contains(link.run())) {
                permalinks
                        .keepRun(link.run(), data)
                        .forEach(unknown -> refuseIf(
                                true,
                                field,
                                "The link’s " + Words.quote(unknown.field()) + " cannot be used. "
                                        + unknown.message()));
            }
            return link;
        } catch (Failure refused) {
            if (refused.kind() == Failure.Kind.BUSY) {
                throw refused;
            }
            refuseIf(
                    true,
                    field,
                    refused.errors().isEmpty()
                            ? refused.detail()
                            : refused.errors().get(0).message());
            return new RunLink(typed, "", false);
        }
    }

    private String line(String field, String typed, int longest) {
        return within(field, Typed.line(typed), longest);
    }

    private String text(String field, String typed) {
        return within(field, Typed.text(typed), Worksheet.LONGEST_TEXT);
    }

    private String within(String field, String text, int longest) {
        refuseIf(
                text.length() > longest,
                field,
                "This has " + Words.count(text.length(), "character") + ". Cut it to " + Numbers.whole(longest) + ".");
        return text;
    }

    /** A field keeps its first fault. */
    private void refuseIf(boolean faulty, String field, String advice) {
        if (faulty && errors.stream().noneMatch(error -> error.field().equals(field))) {
            errors.add(new FieldError(field, null, advice));
        }
    }
}
