/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.complete;

import io.mplste.cli.ShellDatastore;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.yang.gen.v1.urn.mplste.planning.rev261220.maintenance.Window;

/** The maintenance windows. */
@Service
public final class MaintenanceWindowCompleter extends NameCompleter {
    @Override
    protected Stream<String> names(final ShellDatastore datastore, final List<String> words) {
        return datastore.windows().stream().map(Window::getName);
    }
}
