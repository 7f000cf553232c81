/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.backup;

import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import io.mplste.api.ServiceException;
import io.mplste.common.concurrent.CompletableFutures;
import io.mplste.controller.backup.ImportPlan.Write;
import io.mplste.controller.datastore.BlockingTransactions;
import io.mplste.controller.datastore.UnconfirmedCommitException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadOperations;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.UnfinishedImport;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.DistinctNodeContainer;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodeContainer;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodes;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/**
 * Carries out one import. Its methods block.
 *
 * <p>An import of several transactions affects no router before the last, which writes the devices. If a transaction is
 * refused, the earlier ones are rolled back. After a crash, the same import can be run again.
 */
final class ArchiveImporter {
    private static final NodeIdentifier MARKER = new NodeIdentifier(UnfinishedImport.QNAME);
    private static final YangInstanceIdentifier MARKER_PATH = YangInstanceIdentifier.of(MARKER);
    private static final ContainerNode NO_MARKER = ImmutableNodes.newContainerBuilder().withNodeIdentifier(MARKER)
        .build();
    /** The length of the path to an entry of a tree's list. */
    private static final int ENTRY_DEPTH = 3;

    private static final int ATTEMPTS = 3;

    private final UUID id = UUID.randomUUID();
    private final DOMDataBroker broker;
    private final Set<StoredTree> targets;
    private final Map<StoredTree, ContainerNode> trees;
    private final List<List<Write>> steps;

    /**
     * Plans an import.
     *
     * @param targets the trees that must be empty, those of the export among them
     */
    ArchiveImporter(final DOMDataBroker broker, final Set<StoredTree> targets,
            final Map<StoredTree, ContainerNode> trees, final long stepBytes) {
        this.broker = broker;
        this.targets = targets;
        this.trees = trees;
        steps = ImportPlan.of(trees, stepBytes);
    }

    /** Refuses a datastore that is not empty, with a {@link ServiceException}. */
    void requireEmpty() {
        try (var transaction = broker.newReadOnlyTransaction()) {
            requireEmpty(transaction);
        }
    }

    private void requireEmpty(final DOMDataTreeReadOperations transaction) {
        final boolean unfinished = BlockingTransactions.read(transaction, MARKER_PATH).isPresent();
        final var occupied = targets.stream().filter(tree -> tree.read(transaction)
            .filter(stored -> !(unfinished && tree != StoredTree.DEVICES && isSubtreeOf(stored, trees.get(tree))))
            .isPresent()).toList();
        if (!occupied.isEmpty()) {
            throw new ServiceException(ErrorTag.DATA_EXISTS, "The datastore is not empty: it holds " + occupied
                + ". Import into a new installation");
        }
    }

    void run() {
        for (int index = 0; index < steps.size(); index++) {
            try {
                commit(index);
            } catch (UnconfirmedCommitException e) {
                throw new ServiceException(ErrorTag.OPERATION_FAILED, e.getMessage()
                    + ". If the devices do not appear, import the same export again", e);
            } catch (IOException | IllegalArgumentException e) {
                throw rollBack(index, new ServiceException(ErrorTag.OPERATION_FAILED, e.getMessage(), e));
            } catch (ServiceException e) {
                throw rollBack(index, e);
            }
        }
    }

    /** On a busy controller a large step can time out. The marker tells whether it was stored, except for the last. */
    private void commit(final int number) throws IOException {
        for (int attempt = 1;; attempt++) {
            try {
                BlockingTransactions.commit(broker, transaction -> write(transaction, number));
                return;
            } catch (UnconfirmedCommitException e) {
                if (attempt == ATTEMPTS || number == steps.size() - 1 || Thread.currentThread().isInterrupted()) {
                    throw e;
                }
            }
        }
    }

    private void write(final DOMDataTreeReadWriteTransaction transaction, final int number) {
        if (isLastStoredStep(transaction, number)) {
            return;
        }
        final var step = steps.get(number);
        if (number == 0) {
            requireEmpty(transaction);
            // Putting each whole tree makes this conflict with any concurrent write to it
            targets.forEach(tree -> transaction.put(CONFIGURATION, tree.path(), tree.empty()));
        } else if (isLastStoredStep(transaction, number - 1)) {
            requireUntouched(transaction, step);
        } else {
            throw new ServiceException(ErrorTag.IN_USE, "Another import has taken the place of this one");
        }
        transaction.put(CONFIGURATION, MARKER_PATH, number == steps.size() - 1 ? NO_MARKER : markerOf(number));
        step.forEach(write -> transaction.put(CONFIGURATION, write.path(), write.data()));
    }

    /** Whether the latest step that was stored is this one, of this import. */
    private boolean isLastStoredStep(final DOMDataTreeReadOperations transaction, final int number) {
        return BlockingTransactions.read(transaction, MARKER_PATH).filter(markerOf(number)::equals).isPresent();
    }

    /** Every transaction puts the marker, so that only one of two concurrent imports can continue. */
    private ContainerNode markerOf(final int number) {
        return ImmutableNodes.newContainerBuilder().withNodeIdentifier(MARKER)
            .withChild(ImmutableNodes.leafNode(QName.create(UnfinishedImport.QNAME, "id"), id + "/" + number)).build();
    }

    /** Refuses to overwrite what users have written since the previous transaction. */
    private static void requireUntouched(final DOMDataTreeReadOperations transaction, final List<Write> step) {
        final var found = Stream.concat(Stream.of(StoredTree.DEVICES.path()), step.stream()
                .filter(write -> write.tree() == StoredTree.SECRETS || write.tree() == StoredTree.INTENT
                    || write.tree() == StoredTree.MAINTENANCE)
                .map(Write::path))
            .map(path -> CompletableFutures.toCompletable(transaction.exists(CONFIGURATION, path))).toList();
        if (found.stream().anyMatch(CompletableFuture::join)) {
            throw new ServiceException(ErrorTag.DATA_EXISTS,
                "Devices, intent, windows or credentials were written while the import was under way");
        }
    }

    /** Deletes what the completed steps stored, and returns the failure to report to the client. */
    private ServiceException rollBack(final int doneSteps, final ServiceException cause) {
        final var paths = steps.subList(0, doneSteps).stream().flatMap(List::stream).map(Write::path)
            .filter(path -> path.getPathArguments().size() <= ENTRY_DEPTH).toList();
        if (paths.isEmpty()) {
            return cause;
        }
        try {
            BlockingTransactions.commit(broker, transaction -> {
                if (isLastStoredStep(transaction, doneSteps - 1)) {
                    transaction.put(CONFIGURATION, MARKER_PATH, NO_MARKER);
                    paths.forEach(path -> transaction.delete(CONFIGURATION, path));
                }
            });
            return cause;
        } catch (IOException e) {
            return new ServiceException(ErrorTag.ROLLBACK_FAILED, cause.getMessage()
                + ". A part of the export is still stored, without its devices (" + e.getMessage()
                + "). Import the same export again", e);
        }
    }

    /** Whether stored data is no more than what an unfinished import of this export leaves. */
    private static boolean isSubtreeOf(final NormalizedNode part, final @Nullable NormalizedNode whole) {
        if (part instanceof NormalizedNodeContainer<?> parent && whole instanceof DistinctNodeContainer<?, ?> other) {
            return parent.body().stream().allMatch(child -> isSubtreeOf(child,
                NormalizedNodes.getDirectChild(other, child.name()).orElse(null)));
        }
        return part.equals(whole);
    }
}
