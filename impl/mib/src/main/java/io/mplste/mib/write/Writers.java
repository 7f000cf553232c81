/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.write;

import io.mplste.mib.plan.Planner;
import io.mplste.mib.write.bundle.LinkForm;
import io.mplste.mib.write.bundle.TeLinkWriter;
import io.mplste.mib.write.ftn.FtnForm;
import io.mplste.mib.write.ftn.FtnMapWriter;
import io.mplste.mib.write.ftn.FtnRuleWriter;
import io.mplste.mib.write.pw.DraftBindingWriter;
import io.mplste.mib.write.pw.PseudowireWriter;
import io.mplste.mib.write.pw.PwForm;
import io.mplste.mib.write.pw.StdBindingWriter;
import io.mplste.mib.write.tunnel.AdminGroupWriter;
import io.mplste.mib.write.tunnel.StdTunnelWriter;
import io.mplste.mib.write.tunnel.TeMibTunnelWriter;
import java.util.List;

/** All writers. */
public final class Writers {
    private Writers() {
    }

    /** The planner for every form that can be written. Of the forms of one kind, the preferred one comes first. */
    public static Planner planner() {
        return new Planner(List.of(
            new AdminGroupWriter(),
            new TeLinkWriter(LinkForm.RFC), new TeLinkWriter(LinkForm.DRAFT),
            new TeMibTunnelWriter(), new StdTunnelWriter(),
            new PseudowireWriter(PwForm.RFC), new PseudowireWriter(PwForm.DRAFT),
            new StdBindingWriter(), new DraftBindingWriter(),
            new FtnRuleWriter(FtnForm.RFC), new FtnRuleWriter(FtnForm.DRAFT),
            new FtnMapWriter(FtnForm.RFC), new FtnMapWriter(FtnForm.DRAFT),
            new NotificationWriter()));
    }
}
