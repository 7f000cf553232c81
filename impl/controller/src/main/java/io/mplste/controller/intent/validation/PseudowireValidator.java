/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent.validation;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.List;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.DeviceIntent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.PwBinding;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.ExpMode;
import org.opendaylight.yang.gen.v1.urn.mplste.types.rev261220.PseudowireType;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Validates pseudowires and their bindings. */
final class PseudowireValidator {
    private static final int MAX_TEXT_OCTETS = 255;
    private static final int MAX_TUNNELS = 64;

    /** The forwarding equivalence class, which identifies a pseudowire in LDP. */
    private record Fec(IpAddress peer, Uint32 id, PseudowireType type) {
    }

    private PseudowireValidator() {
    }

    static void check(final DeviceIntent intent, final ValidationErrors errors) {
        final var nameByFec = new HashMap<Fec, ItemName>();
        for (var pseudowire : intent.nonnullPseudowire().values()) {
            final var entryErrors = errors.in("pseudowire", pseudowire.getName());
            entryErrors.limitOctets("name", pseudowire.getName().getValue(), MAX_TEXT_OCTETS);
            entryErrors.limitOctets("description", Strings.nullToEmpty(pseudowire.getDescription()), MAX_TEXT_OCTETS);
            entryErrors.checkAddressFamily(pseudowire.getPeer());
            if (pseudowire.getPeer() == null || pseudowire.getId() == null) {
                entryErrors.add("it needs a peer and an id");
                continue;
            }
            final var other = nameByFec.put(new Fec(pseudowire.getPeer(), pseudowire.getId(),
                requireNonNullElse(pseudowire.getType(), PseudowireType.Ethernet)), pseudowire.getName());
            if (other != null) {
                entryErrors.add("'" + other.getValue() + "' has the same peer, id and type");
            }
        }
        intent.nonnullPwBinding().values()
            .forEach(binding -> check(binding, errors.in("pw-binding", binding.getPseudowire())));
    }

    private static void check(final PwBinding binding, final ValidationErrors errors) {
        final int tunnels = requireNonNullElse(binding.getTunnel(), List.of()).size()
            + binding.nonnullTunnelId().size();
        errors.addIf(tunnels > MAX_TUNNELS, "it has more than " + MAX_TUNNELS + " tunnels");
        errors.addIf(binding.getInterface() != null
            && (tunnels > 0 || binding.getLsp() != null || Boolean.TRUE.equals(binding.getNonTe())),
            "interface sends with the pseudowire's label only, and excludes tunnel, tunnel-id, lsp and non-te");
        errors.addIf(binding.getLsp() != null && Boolean.FALSE.equals(binding.getNonTe()),
            "it names an lsp, and non-te is false");
        final var mode = binding.getExpMode();
        errors.addIf(binding.getExp() != null && mode != null && mode != ExpMode.Specified,
            "exp needs exp-mode 'specified'");
    }
}
