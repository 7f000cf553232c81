/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.FluentFuture;
import io.mplste.controller.support.Workers;
import java.util.Collection;
import java.util.concurrent.ExecutorService;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.PostCanCommitStep;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCandidate;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCommitCohort;
import org.opendaylight.mdsal.dom.api.DOMDataTreeIdentifier;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Votes on every transaction that changes intent, so that nothing invalid is stored, whoever writes it. */
@Component(service = { }, immediate = true)
public final class ValidatingCohort implements DOMDataTreeCommitCohort, AutoCloseable {
    private static final YangInstanceIdentifier INTENT = YangInstanceIdentifier.of(Intent.QNAME);
    private static final YangInstanceIdentifier DEVICES = INTENT.node(Device.QNAME);

    private final BindingNormalizedNodeSerializer serializer;
    private final PublishedFacts facts;
    private final ExecutorService worker = Workers.serial("mplste-validation");
    private final Registration registration;

    @Activate
    public ValidatingCohort(@Reference final DOMDataBroker domBroker, @Reference final DataBroker broker,
            @Reference final BindingNormalizedNodeSerializer serializer) {
        this.serializer = serializer;
        facts = new PublishedFacts(broker);
        registration = domBroker.findExtension(DOMDataBroker.CommitCohortExtension.class).orElseThrow()
            .registerCommitCohort(DOMDataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, INTENT), this);
    }

    @Override
    public FluentFuture<PostCanCommitStep> canCommit(final Object transaction, final EffectiveModelContext context,
            final Collection<DOMDataTreeCandidate> candidates) {
        return FluentFuture.from(com.google.common.util.concurrent.Futures.submit(() -> vote(candidates), worker));
    }

    @Deactivate
    @Override
    public void close() {
        registration.close();
        worker.shutdownNow();
    }

    private PostCanCommitStep vote(final Collection<DOMDataTreeCandidate> candidates)
            throws DataValidationFailedException {
        final var validator = new IntentValidator();
        for (var candidate : candidates) {
            candidate.getRootNode().findModifiedChild(new NodeIdentifier(Device.QNAME))
                .ifPresent(devices -> devices.childNodes().forEach(device -> check(device, validator)));
        }
        final var refusal = validator.refusal();
        if (refusal.isPresent()) {
            throw new DataValidationFailedException(YangInstanceIdentifier.class, INTENT, refusal.orElseThrow());
        }
        return PostCanCommitStep.NOOP;
    }

    private void check(final DataTreeCandidateNode change, final IntentValidator validator) {
        final var stored = change.dataBefore();
        final var written = change.dataAfter();
        if (written != null && !written.equals(stored)) {
            final var after = decode(written);
            final var before = stored == null ? new DeviceBuilder().withKey(after.key()).build() : decode(stored);
            validator.check(after.getName(), before, after, facts.of(after.getName()));
        }
    }

    private Device decode(final NormalizedNode entry) {
        return (Device) requireNonNull(serializer.fromNormalizedNode(DEVICES.node(entry.name()), entry)).getValue();
    }
}
