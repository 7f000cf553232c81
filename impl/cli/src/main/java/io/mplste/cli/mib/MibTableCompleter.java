/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.mib;

import io.mplste.cli.ShellDatastore;
import io.mplste.cli.complete.NameCompleter;
import io.mplste.cli.mib.StoredMibReader.StoredTable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;

/** The MIB tables of the router that the line names. */
@Service
public final class MibTableCompleter extends NameCompleter {
    @Reference
    private DOMDataBroker tables;
    @Reference
    private DOMSchemaService schemas;

    @Override
    protected Stream<String> names(final ShellDatastore datastore, final List<String> words) {
        return words.stream().flatMap(word -> StoredMibReader.read(tables, schemas.getGlobalContext(), word).stream())
            .map(StoredTable::name);
    }
}
