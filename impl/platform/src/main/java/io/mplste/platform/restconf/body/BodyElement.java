/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.body;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A node of a request's body, in one form for JSON and XML: each item of a JSON array is an element of its own.
 *
 * @param module the module that the client named, if it is not the parent's
 * @param text the value, which an element with children does not have
 */
public record BodyElement(@Nullable String module, String name, Form form, String text, List<BodyElement> children) {
    /** How the element was written. */
    enum Form {
        OBJECT,
        SCALAR,
        /** XML without child elements, which is a leaf or an empty container. */
        XML_TEXT,
        NULL,
        EMPTY_ARRAY
    }

    /** Whether it can stand for a container or a list entry. Some JSON libraries write an empty map as an array. */
    boolean isObject() {
        return form == Form.OBJECT || form == Form.EMPTY_ARRAY || form == Form.XML_TEXT && text.isBlank();
    }

    public boolean isValue() {
        return form == Form.SCALAR || form == Form.XML_TEXT;
    }

    public List<BodyElement> childrenNamed(final String childName) {
        return children.stream().filter(child -> child.name.equals(childName) && child.form != Form.EMPTY_ARRAY)
            .toList();
    }
}
