/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cluster;

/** Provides the {@link ControllerCluster}, which stays the same for as long as this service exists. */
@FunctionalInterface
public interface ClusterService {
    ControllerCluster cluster();
}
