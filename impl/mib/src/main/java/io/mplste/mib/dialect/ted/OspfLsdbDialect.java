/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import io.mplste.mib.codec.MibWarningCollector;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.OspfLsa;
import io.mplste.te.lsa.OspfLsaKind;
import io.mplste.te.lsa.OspfLsaParser;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.mibs.device.ospf.mib.OspfLsdbEntry;

/** The LSAs in ospfLsdbTable that describe routers and links. */
record OspfLsdbDialect(DeviceTed.Builder deviceTed, DialectWarnings warnings) {
    void read(final MibSnapshot snapshot) {
        for (var row : snapshot.rows(OspfLsdbEntry.class)) {
            OspfLsaKind.of(row.getOspfLsdbType().getIntValue(), row.getOspfLsdbLsid())
                .ifPresent(kind -> read(row, kind));
        }
    }

    private void read(final OspfLsdbEntry row, final OspfLsaKind kind) {
        final var id = kind.id(row.getOspfLsdbAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid());
        try {
            final var lsa = parseLsa(row);
            if (isWithdrawn(row, lsa)) {
                if (kind == OspfLsaKind.TE) {
                    warn(row, kind, "has reached MaxAge, and is left out");
                }
                // It stays as a copy without links, to outrank the older copies of other routers
                deviceTed.add(new TeAdvertisement(id, lsa.version().withdrawn(), null, List.of(), false));
                return;
            }
            deviceTed.add(OspfLsaParser.read(id.area(), kind, lsa, problem -> warn(row, kind, problem)));
            if (kind == OspfLsaKind.ROUTER) {
                deviceTed.addRouter(id.area(), id.router(), lsa.isFromBorderRouter());
            }
        } catch (InvalidLsaException e) {
            warn(row, kind, e.getMessage() + ", and is left out");
            deviceTed.addDamaged(id);
        }
    }

    private static OspfLsa parseLsa(final OspfLsdbEntry row) throws InvalidLsaException {
        final var octets = row.getOspfLsdbAdvertisement();
        if (octets == null) {
            throw new InvalidLsaException("comes without its octets");
        }
        return OspfLsa.parse(octets)
            .require(row.getOspfLsdbType().getIntValue(), row.getOspfLsdbLsid(), row.getOspfLsdbRouterId());
    }

    private static boolean isWithdrawn(final OspfLsdbEntry row, final OspfLsa lsa) {
        return lsa.version().maxAge()
            || new OspfLsaAge(row.getOspfLsdbSequence(), row.getOspfLsdbChecksum(), row.requireOspfLsdbAdvertisement())
                .isMaxAge(row.getOspfLsdbAge());
    }

    private void warn(final OspfLsdbEntry row, final OspfLsaKind kind, final String problem) {
        warnings.add(OspfLsdbEntry.class, kind.label() + MibWarningCollector.kindOf(problem),
            () -> "The " + kind.label() + ' ' + row.getOspfLsdbLsid() + " of " + row.getOspfLsdbRouterId()
                + " in area " + row.getOspfLsdbAreaId() + ' ' + problem);
    }
}
