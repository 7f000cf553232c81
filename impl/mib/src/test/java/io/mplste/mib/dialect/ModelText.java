/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect;

import com.google.common.base.CaseFormat;
import io.mplste.mib.read.AgentText;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.network.rev261220.network.Device;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.binding.ScalarTypeObject;
import org.opendaylight.yangtools.yang.binding.TypeObject;

/** Shows the common model as text, so that a test states a whole expected value at a glance. */
public final class ModelText {
    private ModelText() {
    }

    public static Device state(final String cells) {
        return DeviceStateReader.read(AgentText.snapshot(cells)).state();
    }

    /** The leaves that are present, as {@code name=value} in alphabetical order, with children in braces. */
    public static String leaves(final DataObject node) {
        return Arrays.stream(node.implementedInterface().getMethods())
            .filter(getter -> getter.getName().startsWith("get")).map(Method::getName).distinct()
            .sorted().flatMap(getter -> Stream.ofNullable(call(node, getter)).map(value ->
                CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, getter.substring(3)) + "=" + value(value)))
            .collect(Collectors.joining(" "));
    }

    private static String value(final Object value) {
        if (value instanceof DataObject child) {
            return "{" + leaves(child) + "}";
        }
        if (value instanceof Map<?, ?> list) {
            return value(list.values());
        }
        if (value instanceof Collection<?> list) {
            return list.stream().map(ModelText::value).collect(Collectors.joining(" ", "[", "]"));
        }
        if (value instanceof EnumTypeObject enumeration) {
            return enumeration.getName();
        }
        if (value instanceof ScalarTypeObject<?> scalar) {
            return scalar.getValue().toString();
        }
        return value instanceof TypeObject union ? value(call(union, "stringValue")) : value.toString();
    }

    private static Object call(final Object target, final String method) {
        try {
            final var type = target instanceof DataObject node ? node.implementedInterface() : target.getClass();
            return type.getMethod(method).invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
