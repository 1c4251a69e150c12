package inform.dist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What outside code may rely on, as lines of text that each begin with the name of a module or a type. */
final class ApiListing {
    /** Marks a method that outside code must write. Unlike the other facts, these may go but may not be added. */
    static final String DEMANDS = " demands ";

    static final String EXTENSIBLE = " can be extended";

    private final SortedSet<String> facts = new TreeSet<>();

    private ApiListing() {}

    /** Prints the listing of a folder of jars, which must also be on the class path. */
    public static void main(String[] arguments) {
        ofModules(Path.of(arguments[0])).forEach(System.out::println);
    }

    static SortedSet<String> ofModules(Path jars) {
        ApiListing listing = new ApiListing();
        ModuleFinder.of(jars).findAll().stream()
                .filter(module -> module.descriptor().name().startsWith("inform."))
                .forEach(listing::addModule);
        return listing.facts;
    }

    static SortedSet<String> ofType(Class<?> type) {
        ApiListing listing = new ApiListing();
        listing.addType(type);
        return listing.facts;
    }

    private void addModule(ModuleReference module) {
        ModuleDescriptor descriptor = module.descriptor();
        descriptor.requires().stream()
                .filter(required -> required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .forEach(required -> facts.add(descriptor.name() + " requires transitive " + required.name()));
        for (ModuleDescriptor.Exports exported : descriptor.exports()) {
            if (!exported.isQualified()) {
                facts.add(descriptor.name() + " exports " + exported.source());
                typesIn(module, exported.source()).forEach(this::addType);
            }
        }
    }

    private static List<? extends Class<?>> typesIn(ModuleReference module, String packageName) {
        try (ModuleReader reader = module.open()) {
            return reader.list()
                    .filter(entry -> entry.matches(packageName.replace('.', '/') + "/[\\w$]+\\.class"))
                    .map(entry -> load(entry.replace(".class", "").replace('/', '.')))
                    .filter(ApiListing::isVisible)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, ApiListing.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private void addType(Class<?> type) {
        String name = type.getName();
        facts.add(name + (type.isInterface() ? " is an interface" : " is a class"));
        boolean extensible = isExtensible(type);
        if (extensible) {
            facts.add(name + EXTENSIBLE);
        }
        Stream.of(type.getDeclaredConstructors())
                .filter(ApiListing::isVisible)
                .forEach(constructor -> facts.add(name + " has " + access(constructor) + "new" + header(constructor)));
        for (Class<?> ancestor : lineOf(type, new LinkedHashSet<>())) {
            if (ancestor != type && ancestor != Object.class && isVisible(ancestor)) {
                facts.add(name + " extends " + ancestor.getName());
            }
            if (ancestor.getName().startsWith("inform.")) {
                addMembers(name, ancestor, extensible);
            }
        }
    }

    private void addMembers(String owner, Class<?> declarer, boolean extensible) {
        for (Field field : declarer.getDeclaredFields()) {
            if (isVisible(field)) {
                facts.add(owner + " has " + access(field) + spell(field.getGenericType()) + " " + field.getName());
            }
        }
        for (Method method : declarer.getDeclaredMethods()) {
            String signature = spell(method.getGenericReturnType()) + " " + method.getName() + header(method);
            if (isVisible(method) && !isOfObject(method)) {
                facts.add(owner + " has " + access(method) + signature);
                if (extensible && Modifier.isAbstract(method.getModifiers())) {
                    facts.add(owner + DEMANDS + signature);
                }
            }
        }
    }

    private static Set<Class<?>> lineOf(Class<?> type, Set<Class<?>> found) {
        found.add(type);
        Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(Objects::nonNull)
                .forEach(parent -> lineOf(parent, found));
        return found;
    }

    private static boolean isExtensible(Class<?> type) {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(ApiListing::isVisible));
    }

    private static boolean isOfObject(Method method) {
        return Set.of("equals", "hashCode", "toString").contains(method.getName());
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }

    private static String access(Member member) {
        String words = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return words.isEmpty() ? "" : words + " ";
    }

    private static String header(Executable code) {
        Type[] thrown = code.getGenericExceptionTypes();
        return "(" + spell(code.getGenericParameterTypes()) + ")"
                + (thrown.length == 0 ? "" : " throws " + spell(thrown));
    }

    private static String spell(Type... types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
