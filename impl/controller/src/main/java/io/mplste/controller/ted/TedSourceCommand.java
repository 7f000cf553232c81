/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.ted;

import io.mplste.cluster.MessageCodec;

/** The leader's command to a device's owner: start or stop reading the TED from the device, or read it again. */
record TedSourceCommand(String device, Kind kind) {
    static final MessageCodec<TedSourceCommand> CODEC = MessageCodec.of((out, command) -> {
        out.writeUTF(command.device);
        out.writeUTF(command.kind.name());
    }, in -> new TedSourceCommand(in.readUTF(), Kind.valueOf(in.readUTF())));

    enum Kind { BE_SOURCE, BE_NO_SOURCE, READ_AGAIN }
}
