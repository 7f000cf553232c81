/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.backup;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mplste.api.ServiceException;
import io.mplste.common.concurrent.NamedExecutors;
import io.mplste.common.rpc.RpcReplies;
import io.mplste.controller.credentials.CredentialsException;
import io.mplste.controller.credentials.PortableCredentials;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.Export;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ExportOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ExportOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.Import;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ImportInput;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ImportOutput;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ImportOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.Secrets;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.SecretsBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.Secret;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.secrets.rev261220.secrets.SecretKey;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the export and import RPCs on any cluster member, one at a time, since each can use much heap. */
@Component(service = {}, immediate = true)
public final class BackupService implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackupService.class);
    private static final int MAX_REQUESTS = 4;

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;
    private final Supplier<EffectiveModelContext> models;
    private final PortableCredentials credentials;
    private final long stepBytes;
    private final ExecutorService worker = NamedExecutors.serial("mplste-backup");
    private final Semaphore requestPermits = new Semaphore(MAX_REQUESTS);
    private final Registration registration;

    @Activate
    public BackupService(@Reference final DOMDataBroker broker,
            @Reference final BindingNormalizedNodeSerializer serializer, @Reference final DOMSchemaService schemas,
            @Reference final PortableCredentials credentials, @Reference final RpcProviderService rpcs) {
        this(broker, serializer, schemas::getGlobalContext, credentials, rpcs, ImportPlan.STEP_BYTES);
    }

    BackupService(final DOMDataBroker broker, final BindingNormalizedNodeSerializer serializer,
            final Supplier<EffectiveModelContext> models, final PortableCredentials credentials,
            final RpcProviderService rpcs, final long stepBytes) {
        this.broker = broker;
        this.serializer = serializer;
        this.models = models;
        this.credentials = credentials;
        this.stepBytes = stepBytes;
        registration = rpcs.registerRpcImplementations(
            (Export) input -> RpcReplies.reply(() -> queue(this::exportAll)),
            (Import) input -> RpcReplies.reply(() -> queue(() -> importAll(input))));
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
        worker.shutdownNow();
    }

    private <T> CompletableFuture<T> queue(final Supplier<T> work) {
        if (!requestPermits.tryAcquire()) {
            throw new ServiceException(ErrorTag.RESOURCE_DENIED,
                MAX_REQUESTS + " exports or imports are under way already");
        }
        return CompletableFuture.supplyAsync(work, worker).whenComplete((output, failure) -> requestPermits.release());
    }

    private ExportOutput exportAll() {
        final var trees = new EnumMap<StoredTree, ContainerNode>(StoredTree.class);
        // A single transaction gives a consistent snapshot
        try (var transaction = broker.newReadOnlyTransaction()) {
            Stream.of(StoredTree.values())
                .forEach(tree -> tree.read(transaction).ifPresent(node -> trees.put(tree, node)));
        }
        trees.computeIfPresent(StoredTree.SECRETS, (tree, node) -> toPortable(node, "Nothing was exported"));
        try {
            return new ExportOutputBuilder().setFormat(ArchiveCodec.FORMAT)
                .setContent(new ArchiveCodec(models.get()).encode(trees)).build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ImportOutput importAll(final ImportInput input) {
        if (input.getFormat() == null || input.getContent() == null) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "An export has a format and a content, and this one "
                + "lacks its " + (input.getFormat() == null ? "format" : "content"));
        }
        if (!ArchiveCodec.FORMAT.equals(input.getFormat())) {
            throw new ServiceException(ErrorTag.INVALID_VALUE, "The export has the unknown format " + input.getFormat()
                + ". This release reads format " + ArchiveCodec.FORMAT);
        }
        final var trees = new ArchiveCodec(models.get()).decode(input.getContent());
        final var targets = EnumSet.allOf(StoredTree.class);
        if (Boolean.TRUE.equals(input.getWithoutCredentials())) {
            trees.remove(StoredTree.SECRETS);
            targets.remove(StoredTree.SECRETS);
        }
        final var importer = new ArchiveImporter(broker, targets, trees, stepBytes);
        // Before the key is checked: an installation that is in use must not be advised to replace its key
        importer.requireEmpty();
        Optional.ofNullable(trees.get(StoredTree.SECRETS)).ifPresent(node -> toPortable(node, "Nothing was imported. "
            + "Copy etc/mplste.key from the installation that made the export or, if it is lost, import without "
            + "credentials"));
        importer.run();

        final var output = new ImportOutputBuilder().setDeviceCount(entriesIn(trees.get(StoredTree.DEVICES)))
            .setCredentialsCount(entriesIn(trees.get(StoredTree.SECRETS))).build();
        LOG.info("Imported {} devices and {} credentials", output.getDeviceCount(), output.getCredentialsCount());
        return output;
    }

    /** The credentials encrypted with the key file alone. All must be readable with this installation's key. */
    private ContainerNode toPortable(final ContainerNode node, final String advice) {
        final var stored =
            (Secrets) requireNonNull(serializer.fromNormalizedNode(StoredTree.SECRETS.path(), node)).getValue();
        final var secrets = new HashMap<SecretKey, Secret>();
        for (var secret : stored.nonnullSecret().values()) {
            try {
                secrets.put(secret.key(), new SecretBuilder(secret).setSealed(credentials.toPortable(
                    secret.requireName(), requireNonNullElse(secret.getSealed(), new byte[0]))).build());
            } catch (CredentialsException e) {
                throw new ServiceException(ErrorTag.RESOURCE_DENIED, e.getMessage() + ". " + advice, e);
            }
        }
        return (ContainerNode) serializer.toNormalizedDataObject(InstanceIdentifier.create(Secrets.class),
            new SecretsBuilder().setSecret(secrets).build()).node();
    }

    private static Uint32 entriesIn(final @Nullable ContainerNode tree) {
        return Uint32.valueOf(tree == null ? 0
            : tree.body().stream().mapToInt(child -> child instanceof MapNode list ? list.size() : 0).sum());
    }
}
