/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp;

import java.io.Serial;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.snmp4j.smi.VariableBinding;

/** The agent answered with an error status. For a SET this is a clean refusal: nothing was applied. */
public final class AgentErrorException extends SnmpException {
    @Serial
    private static final long serialVersionUID = 1L;

    private final ErrorStatus status;
    private final @Nullable VariableBinding binding;

    public AgentErrorException(final ErrorStatus status, final @Nullable VariableBinding binding) {
        super("The agent answered " + status + (binding == null ? "" : " for " + binding.getOid().toDottedString()),
            null);
        this.status = status;
        this.binding = binding;
    }

    public ErrorStatus status() {
        return status;
    }

    /** The binding of the request that the agent blamed, if it blamed one. */
    public Optional<VariableBinding> binding() {
        return Optional.ofNullable(binding);
    }
}
