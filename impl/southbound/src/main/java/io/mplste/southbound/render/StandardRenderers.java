/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.southbound.render;

import io.mplste.southbound.plan.ChangePlanner;
import io.mplste.southbound.render.bundle.TeLinkMibForm;
import io.mplste.southbound.render.bundle.TeLinkRenderer;
import io.mplste.southbound.render.ftn.FtnMapRenderer;
import io.mplste.southbound.render.ftn.FtnMibForm;
import io.mplste.southbound.render.ftn.FtnRuleRenderer;
import io.mplste.southbound.render.pw.DraftPwBindingRenderer;
import io.mplste.southbound.render.pw.PseudowireRenderer;
import io.mplste.southbound.render.pw.PwMibForm;
import io.mplste.southbound.render.pw.StdPwBindingRenderer;
import io.mplste.southbound.render.tunnel.AdminGroupRenderer;
import io.mplste.southbound.render.tunnel.StdTunnelRenderer;
import io.mplste.southbound.render.tunnel.TeMibTunnelRenderer;
import java.util.List;

/** The renderers for every MIB that the controller can write. */
public final class StandardRenderers {
    private StandardRenderers() {
    }

    /** The planner for every form that can be written. Of the forms of one kind, the preferred one comes first. */
    public static ChangePlanner planner() {
        return new ChangePlanner(List.of(
            new AdminGroupRenderer(),
            new TeLinkRenderer(TeLinkMibForm.RFC), new TeLinkRenderer(TeLinkMibForm.DRAFT),
            new TeMibTunnelRenderer(), new StdTunnelRenderer(),
            new PseudowireRenderer(PwMibForm.RFC), new PseudowireRenderer(PwMibForm.DRAFT),
            new StdPwBindingRenderer(), new DraftPwBindingRenderer(),
            new FtnRuleRenderer(FtnMibForm.RFC), new FtnRuleRenderer(FtnMibForm.DRAFT),
            new FtnMapRenderer(FtnMibForm.RFC), new FtnMapRenderer(FtnMibForm.DRAFT),
            new NotificationRenderer()));
    }
}
