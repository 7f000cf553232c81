/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.base.CharMatcher;
import io.mplste.mib.dialect.common.DialectWarnings;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.spi.DeviceTed;
import io.mplste.spi.TeAdvertisement;
import io.mplste.te.lsa.InvalidLsaException;
import io.mplste.te.lsa.OspfLsa;
import io.mplste.te.lsa.TeLsaParser;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.OspfLsdbType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.mibs.device.ospf.mib.OspfLsdbEntry;

/** The TE LSAs in ospfLsdbTable, and the router LSAs, which tell the routers of each area. */
record OspfLsdbDialect(DeviceTed.Builder deviceTed, DialectWarnings warnings) {
    /** The first octet of an opaque LSA's link state ID is its type, and 1 is traffic engineering. */
    private static final String TE_PREFIX = "1.";

    void read(final MibSnapshot snapshot) {
        for (var row : snapshot.rows(OspfLsdbEntry.class)) {
            final var type = row.getOspfLsdbType();
            if (type == OspfLsdbType.RouterLink) {
                readRouterLsa(row);
            } else if (type == OspfLsdbType.AreaOpaqueLink && row.getOspfLsdbLsid().startsWith(TE_PREFIX)) {
                readTeLsa(row);
            }
        }
    }

    private void readRouterLsa(final OspfLsdbEntry row) {
        try {
            final var lsa = parseLsa(row);
            if (!isWithdrawn(row, lsa)) {
                deviceTed.addRouter(row.getOspfLsdbAreaId(), lsa.advertisingRouter(), lsa.isFromBorderRouter());
            }
        } catch (InvalidLsaException e) {
            warn(row, "router LSA", e.getMessage() + ", and is left out");
        }
    }

    private void readTeLsa(final OspfLsdbEntry row) {
        final var id = new TeAdvertisement.Id(row.getOspfLsdbAreaId(), row.getOspfLsdbRouterId(),
            row.getOspfLsdbLsid());
        try {
            final var lsa = parseLsa(row);
            if (isWithdrawn(row, lsa)) {
                warn(row, "TE LSA", "has reached MaxAge, and is left out");
                // It stays as a copy without links, to outrank the older copies of other routers
                deviceTed.add(new TeAdvertisement(id, lsa.version().withdrawn(), null, List.of(), false));
            } else {
                deviceTed.add(TeLsaParser.read(id.area(), lsa, problem -> warn(row, "TE LSA", problem)));
            }
        } catch (InvalidLsaException e) {
            warn(row, "TE LSA", e.getMessage() + ", and is left out");
            deviceTed.addDamaged(id);
        }
    }

    private static OspfLsa parseLsa(final OspfLsdbEntry row) throws InvalidLsaException {
        final var octets = row.getOspfLsdbAdvertisement();
        if (octets == null) {
            throw new InvalidLsaException("comes without its octets");
        }
        final var lsa = OspfLsa.parse(octets);
        if (lsa.type() != row.getOspfLsdbType().getIntValue() || !lsa.linkStateId().equals(row.getOspfLsdbLsid())
                || !lsa.advertisingRouter().equals(row.getOspfLsdbRouterId())) {
            throw new InvalidLsaException("has the header of another LSA");
        }
        return lsa;
    }

    /** Agents return the header as it arrived, and keep the current age in a column. */
    private static boolean isWithdrawn(final OspfLsdbEntry row, final OspfLsa lsa) {
        final var age = row.getOspfLsdbAge();
        return lsa.version().maxAge() || age != null && OspfLsa.isMaxAge(age);
    }

    private void warn(final OspfLsdbEntry row, final String kind, final String problem) {
        // One line for each kind of problem, whatever its figures
        warnings.add(OspfLsdbEntry.class, kind + CharMatcher.inRange('0', '9').removeFrom(problem),
            () -> "The " + kind + ' ' + row.getOspfLsdbLsid() + " of " + row.getOspfLsdbRouterId() + " in area "
                + row.getOspfLsdbAreaId() + ' ' + problem);
    }
}
