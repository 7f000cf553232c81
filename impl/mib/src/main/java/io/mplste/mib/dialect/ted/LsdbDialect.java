/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.dialect.ted;

import com.google.common.base.CharMatcher;
import io.mplste.mib.dialect.DialectWarnings;
import io.mplste.mib.read.MibSnapshot;
import io.mplste.te.lsa.BadLsaException;
import io.mplste.te.lsa.Lsa;
import io.mplste.te.lsa.TeLsa;
import io.mplste.te.ted.Advertisement;
import io.mplste.te.ted.TedShare;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.OspfLsdbType;
import org.opendaylight.yang.gen.v1.urn.mplste.mib.ospf.mib.rev261220.mibs.device.ospf.mib.OspfLsdbEntry;

/** The TE LSAs in ospfLsdbTable, and the router LSAs, which tell who is in each area. */
final class LsdbDialect {
    /** The first octet of an opaque LSA's link state ID is its type, and 1 is traffic engineering. */
    private static final String TE_PREFIX = "1.";

    private final TedShare.Builder share;
    private final DialectWarnings warnings;

    LsdbDialect(final TedShare.Builder share, final DialectWarnings warnings) {
        this.share = share;
        this.warnings = warnings;
    }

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
            final var lsa = whole(row);
            if (!isWithdrawn(row, lsa)) {
                share.addRouter(row.getOspfLsdbAreaId(), lsa.advertisingRouter(), lsa.isFromBorderRouter());
            }
        } catch (BadLsaException e) {
            warn(row, "router LSA", e.getMessage() + ", and is left out");
        }
    }

    private void readTeLsa(final OspfLsdbEntry row) {
        final var id = new Advertisement.Id(row.getOspfLsdbAreaId(), row.getOspfLsdbRouterId(), row.getOspfLsdbLsid());
        try {
            final var lsa = whole(row);
            if (isWithdrawn(row, lsa)) {
                warn(row, "TE LSA", "has reached MaxAge, and is left out");
                // It stays as a copy without links, to outrank the older copies of other routers
                share.add(new Advertisement(id, lsa.version().withdrawn(), null, List.of(), false));
            } else {
                share.add(TeLsa.read(id.area(), lsa, problem -> warn(row, "TE LSA", problem)));
            }
        } catch (BadLsaException e) {
            warn(row, "TE LSA", e.getMessage() + ", and is left out");
            share.addDamaged(id);
        }
    }

    private static Lsa whole(final OspfLsdbEntry row) throws BadLsaException {
        final var octets = row.getOspfLsdbAdvertisement();
        if (octets == null) {
            throw new BadLsaException("comes without its octets");
        }
        final var lsa = Lsa.parse(octets);
        if (lsa.type() != row.getOspfLsdbType().getIntValue() || !lsa.linkStateId().equals(row.getOspfLsdbLsid())
                || !lsa.advertisingRouter().equals(row.getOspfLsdbRouterId())) {
            throw new BadLsaException("has the header of another LSA");
        }
        return lsa;
    }

    /** Agents hand over the header as it arrived, and keep the present age in a column. */
    private static boolean isWithdrawn(final OspfLsdbEntry row, final Lsa lsa) {
        final var age = row.getOspfLsdbAge();
        return lsa.version().maxAge() || age != null && Lsa.isMaxAge(age);
    }

    private void warn(final OspfLsdbEntry row, final String kind, final String problem) {
        // One line for each kind of problem, whatever its figures
        warnings.add(OspfLsdbEntry.class, kind + CharMatcher.inRange('0', '9').removeFrom(problem),
            () -> "The " + kind + ' ' + row.getOspfLsdbLsid() + " of " + row.getOspfLsdbRouterId() + " in area "
                + row.getOspfLsdbAreaId() + ' ' + problem);
    }
}
