package org.texnib.cli;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program that was compiled against a class relies on, one fact a line. Each line starts with the class. */
public final class Signatures {
    private Signatures() {}

    /** Prints the lines of the classes with these binary names, for the list of a new release. */
    public static void main(String[] names) throws ClassNotFoundException {
        for (String name : names) {
            of(Class.forName(name)).forEach(System.out::println);
        }
    }

    static List<String> of(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return List.of();
        }
        SortedSet<String> facts = new TreeSet<>();
        facts.add(type.isInterface() ? "is an interface" : "is a class");
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            // One more abstract method would break every implementation.
            facts.add("is open, and asks for "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Signatures::signature)
                            .sorted()
                            .toList());
        }
        supertypes(type).forEach(supertype -> facts.add("extends " + supertype.getName()));
        for (Constructor<?> constructor : type.getConstructors()) {
            facts.add("new" + parameters(constructor));
        }
        for (Method method : type.getMethods()) {
            if (!method.isSynthetic() && !method.getDeclaringClass().getName().startsWith("java.")) {
                facts.add(signature(method));
            }
        }
        for (Field field : type.getFields()) {
            String place = field.isEnumConstant() ? " is number " + ordinal(type, field.getName()) : "";
            facts.add(kind(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName() + place);
        }
        return facts.stream().map(fact -> type.getName() + ": " + fact).toList();
    }

    private static List<Class<?>> supertypes(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .forEach(supertype -> {
                    all.add(supertype);
                    all.addAll(supertype.getName().startsWith("java.") ? List.of() : supertypes(supertype));
                });
        return all;
    }

    private static int ordinal(Class<?> type, String constant) {
        return Arrays.stream(type.getEnumConstants())
                .map(value -> ((Enum<?>) value).name())
                .toList()
                .indexOf(constant);
    }

    private static String signature(Method method) {
        return kind(method.getModifiers()) + name(method.getGenericReturnType()) + " " + method.getName()
                + parameters(method);
    }

    private static String parameters(Executable executable) {
        String thrown = names(executable.getGenericExceptionTypes());
        return "(" + names(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? " ...)" : ")")
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String kind(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Signatures::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=\\p{Upper})", "");
    }
}
