package org.texnib.texlipse.internal;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The calls into TeXlipse, by reflection. Each gives nothing, and reports why, if TeXlipse has changed. */
final class TexlipseApi {
    /** TeXlipse files an author's commands under this context only. */
    private static final int NORMAL_CONTEXT = 1;

    private final Class<?> properties;
    private final Consumer<Throwable> report;

    /** Takes the class {@code TexlipseProperties}. */
    TexlipseApi(Class<?> properties, Consumer<Throwable> report) {
        this.properties = properties;
        this.report = report;
    }

    /** The workspace file that the project's settings name. */
    Optional<Object> mainFile(Object project) {
        try {
            return Optional.ofNullable(method("getProjectSourceFile", 1).invoke(null, project));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError changed) {
            report.accept(changed);
            return Optional.empty();
        }
    }

    /**
     * The commands that TeXlipse has parsed so far; asking does not make it parse. Those with arguments are left out,
     * because TeXlipse does not record whether the first one is optional.
     */
    List<String> definitions(Object project) {
        try {
            Object key = properties.getField("COMCONTAINER_PROPERTY").get(null);
            Object container = method("getSessionProperty", 2).invoke(null, project, key);
            return container == null ? List.of() : definitionsIn(container);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            // The list changes under us while TeXlipse parses; that is no change of its API.
            if (!(failure instanceof ConcurrentModificationException)) {
                report.accept(failure);
            }
            return List.of();
        }
    }

    private static List<String> definitionsIn(Object container) throws ReflectiveOperationException {
        Method commands = container.getClass().getMethod("getSortedCommands", int.class);
        List<String> definitions = new ArrayList<>();
        for (Object entry : (List<?>) commands.invoke(container, NORMAL_CONTEXT)) {
            boolean authors = field(entry, "fileName") != null;
            if (authors && field(entry, "arguments").equals(0)) {
                definitions.add("\\newcommand{\\" + field(entry, "key") + "}{" + field(entry, "info") + "}");
            }
        }
        return definitions;
    }

    private static Object field(Object entry, String name) throws ReflectiveOperationException {
        return entry.getClass().getField(name).get(entry);
    }

    private Method method(String name, int parameters) throws NoSuchMethodException {
        for (Method method : properties.getMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == parameters) {
                return method;
            }
        }
        throw new NoSuchMethodException(properties.getName() + "." + name);
    }
}
