package offprint.app.questions.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlScript;

/** What an expression can do with lists. A {@code JexlScript} here is a function such as {@code x -> 2 * x}. */
public interface ListFunctions {
    /** The whole numbers from one to the other, with both ends. */
    default List<Integer> range(Number first, Number last) {
        return IntStream.rangeClosed(first.intValue(), last.intValue()).boxed().toList();
    }

    default List<Object> map(List<?> items, JexlScript function) {
        return items.stream().map(item -> call(function, item)).toList();
    }

    default List<?> filter(List<?> items, JexlScript test) {
        return items.stream().filter(item -> (Boolean) call(test, item)).toList();
    }

    default boolean all(List<?> items, JexlScript test) {
        return filter(items, test).size() == items.size();
    }

    default boolean any(List<?> items, JexlScript test) {
        return !filter(items, test).isEmpty();
    }

    default double sum(List<Number> numbers) {
        double sum = 0;
        for (Number number : numbers) {
            sum += number.doubleValue();
        }
        return sum;
    }

    default double min(List<Number> numbers) {
        return numbers.stream().mapToDouble(Number::doubleValue).min().orElseThrow();
    }

    default double max(List<Number> numbers) {
        return numbers.stream().mapToDouble(Number::doubleValue).max().orElseThrow();
    }

    /** Numbers by size, or texts by the alphabet. */
    default List<?> sorted(List<?> items) {
        return items.stream().sorted(ListFunctions::compare).toList();
    }

    /** By what the function gives for each, with ties in their present order. */
    default List<?> sorted(List<?> items, JexlScript key) {
        return items.stream()
                .sorted((one, other) -> compare(call(key, one), call(key, other)))
                .toList();
    }

    default List<?> reversed(List<?> items) {
        List<?> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    default List<?> distinct(List<?> items) {
        return items.stream().map(Values::canonical).distinct().toList();
    }

    /** The lists that a list holds, end to end. */
    default List<Object> flat(List<List<Object>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }

    /** From one place, counting from 0, up to but not including the other. */
    default List<?> slice(List<?> items, Number from, Number to) {
        return items.subList(from.intValue(), Math.min(to.intValue(), items.size()));
    }

    default Object last(List<?> items) {
        return items.get(items.size() - 1);
    }

    /** Counting from 0, or −1 if it is not there. */
    default int indexOf(List<?> items, Object item) {
        return items.stream().map(Values::canonical).toList().indexOf(Values.canonical(item));
    }

    default boolean has(List<?> items, Object item) {
        return indexOf(items, item) >= 0;
    }

    private static Object call(JexlScript function, Object item) {
        return function.execute(JexlEngine.getThreadContext(), item);
    }

    private static int compare(Object one, Object other) {
        return one instanceof Number first && other instanceof Number second
                ? Double.compare(first.doubleValue(), second.doubleValue())
                : one.toString().compareTo(other.toString());
    }
}
