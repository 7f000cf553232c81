/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.edit;

import static io.mplste.platform.restconf.resource.RestconfException.invalidValue;

import com.google.common.collect.ImmutableMap;
import io.mplste.platform.restconf.body.BodyDecoder;
import io.mplste.platform.restconf.body.BodyElement;
import io.mplste.platform.restconf.edit.DataEdit.Operation;
import io.mplste.platform.restconf.edit.DataEdit.Position;
import io.mplste.platform.restconf.http.ReplyDocument;
import io.mplste.platform.restconf.resource.ResourcePathCodec;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletResponse;
import org.opendaylight.yangtools.yang.common.Empty;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** The body of a YANG Patch, and the status that answers it (RFC 8072). */
public final class YangPatch {
    private static final String MODULE = "ietf-yang-patch";
    private static final Set<String> PATCH_MEMBERS = Set.of("patch-id", "comment", "edit");
    private static final Set<String> EDIT_MEMBERS = Set.of("edit-id", "operation", "target", "point", "where", "value");

    private final String id;
    private final Map<String, BodyElement> edits = new LinkedHashMap<>();

    private YangPatch(final String id) {
        this.id = id;
    }

    /** Parses the patch's ID and those of its edits, which a status reply needs. */
    public static YangPatch of(final List<BodyElement> body) throws RestconfException {
        if (body.size() != 1 || !"yang-patch".equals(body.get(0).name())) {
            throw RestconfException.badRequest(ErrorTag.MALFORMED_MESSAGE,
                "The body must hold '" + MODULE + ":yang-patch' and nothing else");
        }
        final var top = body.get(0);
        checkMembers(top, PATCH_MEMBERS);
        final var patch = new YangPatch(required(top, "patch-id"));
        for (var edit : top.childrenNamed("edit")) {
            final var editId = required(edit, "edit-id");
            if (patch.edits.put(editId, edit) != null) {
                throw RestconfException.badRequest(ErrorTag.BAD_ELEMENT,
                    "The patch has the edit " + RestconfException.quote(editId) + " twice");
            }
        }
        return patch;
    }

    /** The targets that a body names, however malformed it is otherwise. */
    public static Stream<String> targetsIn(final List<BodyElement> body) {
        return body.stream().flatMap(top -> top.childrenNamed("edit").stream())
            .flatMap(edit -> edit.childrenNamed("target").stream()).map(target -> target.text().trim());
    }

    /** The edits in their order, with their targets below the resource of the request. */
    public List<DataEdit> edits(final SchemaResource base) throws RestconfException {
        final var decoded = new ArrayList<DataEdit>();
        for (var edit : edits.entrySet()) {
            try {
                decoded.add(decode(edit.getKey(), edit.getValue(), base));
            } catch (RestconfException e) {
                throw RestconfException.inEdit(edit.getKey(), e);
            }
        }
        return decoded;
    }

    public ReplyDocument success() {
        return status("ok", Empty.value());
    }

    /** The status of a failed patch. An error that belongs to no single edit is reported as a global one. */
    public ReplyDocument failure(final RestconfException error) {
        return error.editId()
            .map(editId -> status("edit-status",
                Map.of("edit", List.of(ImmutableMap.of("edit-id", editId, "errors", error.toErrors())))))
            .orElseGet(() -> status("errors", error.toErrors()));
    }

    private ReplyDocument status(final String name, final Object value) {
        return new ReplyDocument(MODULE + ":yang-patch-status", "urn:ietf:params:xml:ns:yang:" + MODULE,
            ImmutableMap.of("patch-id", id, name, value));
    }

    private static DataEdit decode(final String editId, final BodyElement edit, final SchemaResource base)
            throws RestconfException {
        checkMembers(edit, EDIT_MEMBERS);
        final var name = required(edit, "operation");
        final var operation = Stream.of(Operation.values())
            .filter(known -> known.name().toLowerCase(Locale.ROOT).equals(name)).findFirst()
            .orElseThrow(() -> invalidValue("There is no operation " + RestconfException.quote(name)));
        final var target =
            ResourcePathCodec.resolve(base, required(edit, "target"), HttpServletResponse.SC_BAD_REQUEST);
        if (target.isRoot()) {
            throw invalidValue("The target may not be the datastore as a whole");
        }
        DataEdit.checkWritable(target);

        final var values = edit.childrenNamed("value");
        if (values.size() != (operation.takesValue() ? 1 : 0)) {
            throw invalidValue("The operation " + name
                + (operation.takesValue() ? " needs one value" : " takes no value"));
        }
        final var where = optional(edit, "where");
        final var point = optional(edit, "point");
        final boolean takesPosition = operation == Operation.INSERT || operation == Operation.MOVE;
        if (!takesPosition && (where.isPresent() || point.isPresent())) {
            throw invalidValue("The operation " + name + " takes no position");
        }
        return new DataEdit(editId, operation, target,
            values.isEmpty() ? null : BodyDecoder.decodeTarget(target, values.get(0).children()),
            takesPosition ? Position.parse(target, where.orElse("last"), point.orElse(null), base) : null);
    }

    private static void checkMembers(final BodyElement element, final Set<String> known) throws RestconfException {
        for (var child : element.children()) {
            if (!known.contains(child.name())) {
                throw RestconfException.badRequest(ErrorTag.UNKNOWN_ELEMENT,
                    "The schema has no node " + RestconfException.quote(child.name()) + " in " + element.name());
            }
        }
    }

    private static String required(final BodyElement element, final String leaf) throws RestconfException {
        return optional(element, leaf).orElseThrow(() ->
            RestconfException.badRequest(ErrorTag.MISSING_ELEMENT, "The " + element.name() + " has no " + leaf));
    }

    private static Optional<String> optional(final BodyElement element, final String leaf) throws RestconfException {
        final var given = element.childrenNamed(leaf);
        if (given.size() > 1 || !given.stream().allMatch(BodyElement::isValue)) {
            throw invalidValue("The node '" + leaf + "' needs one plain value");
        }
        return given.stream().findFirst().map(value -> value.text().trim());
    }
}
