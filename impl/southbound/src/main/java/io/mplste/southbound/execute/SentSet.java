/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.execute;

import java.util.Optional;

/**
 * A SET that was sent, for the audit.
 *
 * @param rollback whether it rolled back an earlier one
 * @param error why it was refused or not confirmed
 */
public record SentSet(SetRequest request, boolean rollback, Optional<String> error) {
}
