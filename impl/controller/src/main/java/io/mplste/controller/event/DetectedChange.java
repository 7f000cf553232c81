/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.event;

import org.eclipse.jdt.annotation.Nullable;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.EventFields.Change;
import org.opendaylight.yang.gen.v1.urn.mplste.events.rev261220.events.Event.Subject;

/** A change that is yet to be numbered and published. */
record DetectedChange(Subject subject, @Nullable String device, String name, Change change, String detail) {
}
