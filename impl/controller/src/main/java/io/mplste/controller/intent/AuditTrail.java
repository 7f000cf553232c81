/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import io.mplste.common.text.LogSanitizer;
import io.mplste.common.text.YangTimestamps;
import io.mplste.controller.datastore.BlockingTransactions;
import io.mplste.spi.DeviceChange;
import java.io.IOException;
import java.time.Instant;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadWriteTransaction;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.AuditLog;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.Record;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.RecordBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.audit.log.RecordKey;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the latest audit records in the configuration datastore, where they outlast a restart. */
final class AuditTrail {
    static final int MAX_RECORDS = 1000;
    static final int MAX_SETS = 100;
    private static final int MAX_REASON_LENGTH = 4000;
    private static final Logger LOG = LoggerFactory.getLogger(AuditTrail.class);
    private static final QName LAST_ID = QName.create(AuditLog.QNAME, "last-id");
    private static final YangInstanceIdentifier LAST_ID_PATH = YangInstanceIdentifier.of(AuditLog.QNAME, LAST_ID);

    private final DOMDataBroker broker;
    private final BindingNormalizedNodeSerializer serializer;

    AuditTrail(final DOMDataBroker broker, final BindingNormalizedNodeSerializer serializer) {
        this.broker = broker;
        this.serializer = serializer;
    }

    /** The record of a change that has just ended, and that succeeded unless the caller says otherwise. */
    static RecordBuilder describe(final String device, final Record.Origin origin, final DeviceChange change) {
        return describe(device, origin).setSetCount(Uint32.valueOf(change.writeCount()))
            .setSet(change.sentWrites(MAX_SETS));
    }

    /** The record of a change that wrote nothing to the router. */
    static RecordBuilder describe(final String device, final Record.Origin origin) {
        return new RecordBuilder().setTime(YangTimestamps.of(Instant.now())).setDevice(device).setOrigin(origin)
            .setOutcome(Record.Outcome.Succeeded).setSetCount(Uint32.ZERO);
    }

    /** Numbers and stores a record. It blocks. The change has happened, so a failure is only logged. */
    synchronized void append(final RecordBuilder entry) {
        if (entry.getReason() != null) {
            entry.setReason(Ascii.truncate(entry.getReason(), MAX_REASON_LENGTH, "..."));
        }
        final var device = LogSanitizer.sanitize(entry.getDevice());
        LOG.info("Device {}: {} {} after setting {} objects {}", device, entry.getOrigin().getName(),
            entry.getOutcome().getName(), entry.getSetCount(),
            LogSanitizer.sanitize(Strings.nullToEmpty(entry.getReason())));
        try {
            BlockingTransactions.commit(broker, transaction -> append(transaction, entry));
        } catch (IOException e) {
            LOG.error("The audit record of a change to device {} may be lost", device, e);
        }
    }

    private void append(final DOMDataTreeReadWriteTransaction transaction, final RecordBuilder entry) {
        final long id = BlockingTransactions.read(transaction, LAST_ID_PATH)
            .map(leaf -> ((Uint64) leaf.body()).longValue()).orElse(0L) + 1;
        final var node = serializer.toNormalizedDataObject(pathOf(id), entry.setId(Uint64.fromLongBits(id)).build());
        transaction.put(CONFIGURATION, LAST_ID_PATH, ImmutableNodes.leafNode(LAST_ID, Uint64.fromLongBits(id)));
        transaction.put(CONFIGURATION, node.path(), node.node());
        if (id > MAX_RECORDS) {
            transaction.delete(CONFIGURATION, serializer.toYangInstanceIdentifier(pathOf(id - MAX_RECORDS)));
        }
    }

    private static InstanceIdentifier<Record> pathOf(final long id) {
        return InstanceIdentifier.create(AuditLog.class).child(Record.class, new RecordKey(Uint64.fromLongBits(id)));
    }
}
