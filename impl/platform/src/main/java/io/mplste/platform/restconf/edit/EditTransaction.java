/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.edit;

import io.mplste.common.datastore.TransactionSize;
import io.mplste.platform.restconf.edit.DataEdit.Operation;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaConstraintValidator;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.DistinctNodeContainer;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;

/**
 * One attempt at the edits of a request. They are made on a copy of the entries that they touch, which is checked as a
 * whole, and only the difference is written.
 */
final class EditTransaction {
    private final DOMDataTreeReadWriteTransaction transaction;
    private final SchemaResource root;
    /** The paths that are written with one put, and so conflict with every concurrent change below them. */
    private final Set<YangInstanceIdentifier> written = new HashSet<>();
    private final TransactionSize size = new TransactionSize();
    private @Nullable YangInstanceIdentifier guarded;

    EditTransaction(final DOMDataTreeReadWriteTransaction transaction, final SchemaResource root) {
        this.transaction = transaction;
        this.root = root;
    }

    /** Prepares the commit, and tells whether the request's target existed. */
    boolean prepare(final WriteRequest request) throws RestconfException {
        final var target = request.target();
        final var needed = new ArrayList<SchemaResource>();
        for (var edit : request.edits()) {
            needed.add(edit.position() == null ? edit.target() : edit.target().parent());
            if (edit.operation() == Operation.REPLACE) {
                written.add(edit.target().path());
            }
        }
        final var required = request.required();
        required.ifPresent(needed::add);
        if (request.preconditions().any() && !target.isRoot()) {
            final var guard = guardOf(request);
            needed.add(guard);
            guarded = guard.path();
        }

        final var before = read(needed);
        if (required.isPresent() && DataTreeEditor.get(before, required.orElseThrow()) == null) {
            throw RestconfException.absent(required.orElseThrow());
        }
        final var current = DataTreeEditor.get(before, target);
        final boolean existed = DataTreeEditor.exists(target, current);
        request.preconditions().checkWrite(target, existed ? current : null);

        var after = before;
        for (var edit : request.edits()) {
            try {
                after = edit.applyTo(after);
            } catch (RestconfException e) {
                throw RestconfException.inEdit(edit.id(), e);
            }
        }
        SchemaConstraintValidator.check(root, before, after);
        write(root, before, after);
        return existed;
    }

    /**
     * The resource to put so that a precondition holds until the commit. A delete never conflicts, so a target is
     * deleted by putting its parent without it.
     */
    private static SchemaResource guardOf(final WriteRequest request) {
        final var target = request.target();
        return !target.parent().isRoot() && request.edits().stream().anyMatch(edit -> edit.operation().removes()
            && edit.target().path().equals(target.path())) ? target.parent() : target;
    }

    /** Reads the outermost list entry around each resource, since no constraint reaches further. */
    private NormalizedNode read(final List<SchemaResource> resources) throws RestconfException {
        final var scopes = resources.stream().map(EditTransaction::scopeOf)
            .sorted(Comparator.comparingInt(scope -> scope.ancestry().size())).toList();
        final var done = new HashSet<YangInstanceIdentifier>();
        var tree = DataTreeEditor.build(root, List.of());
        for (var scope : scopes) {
            if (scope.ancestry().stream().noneMatch(above -> done.contains(above.path()))) {
                done.add(scope.path());
                tree = DataTreeEditor.set(tree, scope,
                    DatastoreAccess.await(transaction.read(LogicalDatastoreType.CONFIGURATION, scope.path())));
            }
        }
        return tree;
    }

    private void store(final YangInstanceIdentifier path, final @Nullable NormalizedNode data)
            throws RestconfException {
        if (!size.add(path, data)) {
            throw new RestconfException(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, ErrorTag.TOO_BIG,
                "The change is more than the limit of " + TransactionSize.MAX_MIB + " MiB that the datastore takes at "
                    + "once. " + (guarded == null ? "Send it in parts"
                        : "A condition rewrites all of the target, or for a delete all of its list"));
        } else if (data == null) {
            transaction.delete(LogicalDatastoreType.CONFIGURATION, path);
        } else {
            transaction.put(LogicalDatastoreType.CONFIGURATION, path, data);
        }
    }

    private static SchemaResource scopeOf(final SchemaResource resource) {
        return resource.ancestry().stream()
            .filter(above -> !above.isStructural() || above.isUserOrdered()).findFirst().orElse(resource);
    }

    private void write(final SchemaResource resource, final @Nullable NormalizedNode before,
            final @Nullable NormalizedNode after) throws RestconfException {
        if (before == after) {
            return;
        }
        final var path = resource.path();
        final boolean guard = path.equals(guarded);
        if (after == null && !guard) {
            store(path, null);
        } else if (after == null) {
            // A top-level container, which the datastore drops when it is empty
            store(path, DataTreeEditor.build(resource, List.of()));
        } else if (before == null || guard || written.contains(path) || !(after instanceof DistinctNodeContainer)
                || resource.isCollection() && resource.isUserOrdered()) {
            store(path, after);
        } else {
            for (var child : DataTreeEditor.children(after)) {
                write(resource.child(child.name()), DataTreeEditor.child(before, child.name()), child);
            }
            for (var child : DataTreeEditor.children(before)) {
                if (DataTreeEditor.child(after, child.name()) == null) {
                    write(resource.child(child.name()), child, null);
                }
            }
        }
    }
}
