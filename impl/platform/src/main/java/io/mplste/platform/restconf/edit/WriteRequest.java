/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.edit;

import com.google.common.collect.Lists;
import io.mplste.platform.restconf.http.RequestPreconditions;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yangtools.yang.model.api.LeafSchemaNode;

/**
 * Edits that are stored together or not at all.
 *
 * @param target the resource in the URL, to which the preconditions apply
 * @param patch whether the target must exist
 */
public record WriteRequest(SchemaResource target, boolean patch, RequestPreconditions preconditions,
        List<DataEdit> edits) {
    /** The list entry or presence container that a PATCH may not create (RFC 8040, section 4.6). */
    Optional<SchemaResource> required() {
        return !patch ? Optional.empty() : Lists.reverse(target.ancestry()).stream()
            .filter(resource -> !resource.isStructural() && !(resource.schema() instanceof LeafSchemaNode)).findFirst();
    }
}
