/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.text;

import io.mplste.cli.CommandFailedException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.Utilization;
import org.opendaylight.yangtools.yang.common.Decimal64;

/** A link's load as a share of its capacity. It is shown in percent, with every digit that the models hold. */
public final class UtilizationFormat {
    private UtilizationFormat() {
    }

    public static String format(final Utilization share) {
        return share == null ? CellFormat.ABSENT
            : share.getValue().decimalValue().movePointRight(2).setScale(2, RoundingMode.UNNECESSARY) + "%";
    }

    /** Takes 80% or 0.8. A bare 80 is refused, since a bare 1 could then mean either. */
    public static Utilization parse(final String what, final String text) {
        if (text.matches("\\d{1,3}(\\.\\d{1,2})?%|[01]?\\.\\d{1,4}|[01]")) {
            final var share = new BigDecimal(text.replace("%", "")).movePointLeft(text.endsWith("%") ? 2 : 0);
            if (share.compareTo(BigDecimal.ONE) <= 0) {
                return new Utilization(Decimal64.of(4, share.movePointRight(4).longValueExact()));
            }
        }
        throw new CommandFailedException(what + " '" + text + "' is not a share from 0 to 1, such as 0.8.");
    }
}
