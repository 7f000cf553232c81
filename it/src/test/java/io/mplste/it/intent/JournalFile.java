/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.it.harness.ControllerProcess;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;

/** The journal of a stopped controller's configuration shard. Each record has a length, a checksum and its bytes. */
final class JournalFile {
    private static final String FIRST_SEGMENT = "segmented-journal/member-1-shard-default-config/data-1.log";
    private static final int SEGMENT_HEADER = 64;

    private JournalFile() {
    }

    /** Leaves it as a crash would, had that come right after the first record with this text was written. */
    static void cutAfter(final ControllerProcess controller, final String text) throws IOException {
        try (var file = new RandomAccessFile(controller.home().resolve(FIRST_SEGMENT).toFile(), "rw")) {
            file.seek(SEGMENT_HEADER);
            byte[] record;
            do {
                record = next(file);
                assertThat(record).as("a record with %s", text).isNotEmpty();
            } while (!new String(record, StandardCharsets.ISO_8859_1).contains(text));

            final long length = file.length();
            file.setLength(file.getFilePointer());
            file.setLength(length);
        }
    }

    private static byte[] next(final RandomAccessFile file) throws IOException {
        final var record = new byte[file.readInt()];
        file.seek(file.getFilePointer() + Integer.BYTES);
        file.readFully(record);
        return record;
    }
}
