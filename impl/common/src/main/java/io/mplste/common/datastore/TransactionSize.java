/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.common.datastore;

import com.google.common.io.CountingOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeDataOutput;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeStreamVersion;

/** Measures a transaction as the datastore's journal stores it. The journal refuses more than 16 MiB. */
public final class TransactionSize {
    /** The limit, which leaves room for what the journal adds. */
    public static final int MAX_MIB = 15;
    public static final long MAX_BYTES = (long) MAX_MIB << 20;

    private final CountingOutputStream counted = new CountingOutputStream(OutputStream.nullOutputStream());
    private final NormalizedNodeDataOutput out =
        NormalizedNodeStreamVersion.current().newDataOutput(new DataOutputStream(counted));

    /** Adds a put, or without data a delete, and tells whether the transaction still fits. */
    public boolean add(final YangInstanceIdentifier path, final @Nullable NormalizedNode data) {
        try {
            out.writeYangInstanceIdentifier(path);
            out.writeOptionalNormalizedNode(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return counted.getCount() <= MAX_BYTES;
    }
}
