/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.walk;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;

/**
 * The values that one walk file holds for one router.
 *
 * @param missingInstances the OIDs for which the router said noSuchInstance, which shows a table that is empty
 * @param settings what {@code mplste:record} noted of the device
 * @param notes what the user should know of the file, each with its place
 */
public record RouterWalk(Path file, NavigableMap<OID, Variable> values, Set<OID> missingInstances,
        RecordedSettings settings, List<String> notes) {
    /** The file's name, fit for a terminal. */
    public String place() {
        return WalkText.placeOf(file);
    }

    /**
     * The settings of a recorded device that bear on what is read.
     *
     * @param mibRoots dotted OIDs by the name of their MIB module
     */
    public record RecordedSettings(Optional<String> name, Optional<String> routerId, Map<String, String> mibRoots) {
    }
}
