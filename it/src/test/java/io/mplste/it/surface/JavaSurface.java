/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.surface;

import com.google.common.collect.Lists;
import com.google.common.reflect.TypeToken;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads public Java types, and the shell commands that annotations declare. */
final class JavaSurface {
    private static final Pattern OFFERED = Pattern.compile("io\\.mplste\\.((api|spi|snmp)\\.[A-Z][\\w$]*"
        + "|journal\\.CrashRecoveryJournal|lab\\.(Lab|LabRouter|topology\\.Topology))");
    private static final Pattern OWN_TYPE = Pattern.compile("io\\.mplste\\.[\\w.$]+");
    private static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString");

    private JavaSurface() {
    }

    static void addTo(final SurfaceRecord surface, final JarFile jar, final ClassLoader loader)
            throws ReflectiveOperationException {
        for (var entry : Collections.list(jar.entries())) {
            if (entry.getName().endsWith(".class")) {
                final var name = entry.getName().replaceFirst("\\.class$", "").replace('/', '.');
                if (OFFERED.matcher(name).matches()) {
                    addType(surface, loader.loadClass(name));
                } else if (name.startsWith("io.mplste.cli.")) {
                    addCommand(surface, loader.loadClass(name));
                }
            }
        }
    }

    private static void addType(final SurfaceRecord surface, final Class<?> type) {
        if (!isPublic(type)) {
            return;
        }
        final var subject = "java " + type.getName();
        final var details = new ArrayList<String>();
        details.add(type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class");
        TypeToken.of(type).getTypes().rawTypes().stream()
            .filter(parent -> parent != type && parent != Object.class && isPublic(parent))
            .filter(parent -> !(type.isEnum() || type.isRecord()) || !parent.isAssignableFrom(type.getSuperclass()))
            .forEach(parent -> details.add("is " + parent.getName()));
        Stream.of(type.getFields()).filter(JavaSurface::isOwn)
            .forEach(field -> details.add(field.isEnumConstant() ? field.getName()
                : staticPrefix(field) + field.getGenericType().getTypeName() + " " + field.getName()));
        final var constructors = Stream.of(type.getDeclaredConstructors())
            .filter(constructor -> (constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0).toList();
        constructors.forEach(constructor -> details.add(signature("new", constructor)));

        final boolean extensible = !type.isSealed() && !Modifier.isFinal(type.getModifiers())
            && (type.isInterface() || !constructors.isEmpty());
        if (extensible) {
            details.add("extensible");
        }
        for (var method : type.getMethods()) {
            if (extensible && Modifier.isAbstract(method.getModifiers())) {
                surface.require(subject, withoutPackages(method.getName() + parameters(method)));
            }
            if (isOwn(method) && !OBJECT_METHODS.contains(method.getName())) {
                details.add(signature(staticPrefix(method) + method.getGenericReturnType().getTypeName() + " "
                    + method.getName(), method));
            }
        }
        // A member that names an internal type is there for mplste's own code
        details.stream()
            .filter(detail -> OWN_TYPE.matcher(detail).results()
                .allMatch(name -> OFFERED.matcher(name.group().replaceFirst("\\.+$", "")).matches()))
            .forEach(detail -> surface.add(subject, withoutPackages(detail)));
    }

    private static void addCommand(final SurfaceRecord surface, final Class<?> type)
            throws ReflectiveOperationException {
        for (var command : karafAnnotations(type, "Command")) {
            final var subject = "command " + attribute(command, "scope") + ":" + attribute(command, "name");
            surface.add(subject);
            for (var declaring = type; declaring != null; declaring = declaring.getSuperclass()) {
                for (var field : declaring.getDeclaredFields()) {
                    for (var option : karafAnnotations(field, "Option")) {
                        final var names = Lists.asList(attribute(option, "name"),
                            (String[]) attribute(option, "aliases"));
                        for (var name : names) {
                            addParameter(surface, subject, name + (field.getType() == boolean.class ? "" : " VALUE"),
                                option);
                        }
                    }
                    for (var argument : karafAnnotations(field, "Argument")) {
                        addParameter(surface, subject,
                            "argument " + attribute(argument, "index") + " " + attribute(argument, "name"), argument);
                    }
                }
            }
        }
    }

    private static void addParameter(final SurfaceRecord surface, final String command, final String parameter,
            final Annotation annotation) throws ReflectiveOperationException {
        surface.add(command, parameter);
        if ((Boolean) attribute(annotation, "multiValued")) {
            surface.add(command, parameter + " repeats");
        }
        if ((Boolean) attribute(annotation, "required")) {
            surface.require(command, parameter);
        }
    }

    /** Karaf's annotations come from the distribution's class loader, so they are known here by name only. */
    private static List<Annotation> karafAnnotations(final AnnotatedElement element, final String name) {
        return Stream.of(element.getAnnotations()).filter(annotation ->
            annotation.annotationType().getName().equals("org.apache.karaf.shell.api.action." + name)).toList();
    }

    private static Object attribute(final Annotation annotation, final String name)
            throws ReflectiveOperationException {
        return annotation.annotationType().getMethod(name).invoke(annotation);
    }

    private static boolean isPublic(final Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
            && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static boolean isOwn(final Member member) {
        return !member.isSynthetic() && member.getDeclaringClass().getName().startsWith("io.mplste.");
    }

    private static String staticPrefix(final Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String signature(final String head, final Executable executable) {
        return head + parameters(executable) + Stream.of(executable.getExceptionTypes())
            .map(thrown -> " throws " + thrown.getName()).sorted().collect(Collectors.joining());
    }

    private static String parameters(final Executable executable) {
        return Stream.of(executable.getGenericParameterTypes()).map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String withoutPackages(final String text) {
        return text.replaceAll("\\b([a-z_][\\w]*\\.)+", "");
    }
}
