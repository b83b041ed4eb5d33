package offprint.app.promises;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.wording.Numbers;

/** What other people's Java can depend on: the library, and the classes that a lesson is written with. */
final class Signatures {
    private Signatures() {}

    static Map<String, Set<String>> today() {
        var packages = new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("offprint.algorithms", "offprint.app.lesson")
                        .stream()
                        .<Class<?>>map(JavaClass::reflect);
        var signatures = new TreeMap<String, Set<String>>();
        Stream.concat(packages, Stream.of(InputException.class, Reading.class, Numbers.class))
                .filter(Signatures::isVisible)
                .forEach(type -> signatures.put("type " + type.getName(), members(type)));
        return signatures;
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static Set<String> members(Class<?> type) {
        var signatures = Stream.of(
                        Arrays.stream(type.getGenericInterfaces()).map(parent -> "is a " + parent.getTypeName()),
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getFields())
                                .filter(field -> isOurs(field.getDeclaringClass()))
                                .map(Field::toGenericString),
                        Arrays.stream(type.getMethods())
                                .filter(method -> isOurs(method.getDeclaringClass()) && !method.isSynthetic())
                                .filter(method -> !Set.of("equals", "hashCode", "toString")
                                        .contains(method.getName()))
                                .map(Method::toGenericString))
                .flatMap(Function.identity())
                .map(Signatures::shorten);
        return new TreeSet<>(Stream.of(Stream.of("public"), signatures, components(type))
                .flatMap(Function.identity())
                .toList());
    }

    /** Two components of one type can change places and leave every signature as it was. */
    private static Stream<String> components(Class<?> type) {
        var components = type.getRecordComponents();
        return IntStream.range(0, type.isRecord() ? components.length : 0)
                .mapToObj(i -> "component " + (i + 1) + " " + components[i].getName());
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("offprint.");
    }

    /** Without packages and outer classes, or the modifiers that make no difference to a caller. */
    private static String shorten(String signature) {
        return signature.replaceAll("\\b(public|final|abstract|default) |(\\w+[.$])+(?=\\w)", "");
    }
}
