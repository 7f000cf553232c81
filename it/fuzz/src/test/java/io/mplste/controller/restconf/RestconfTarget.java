/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.restconf;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.base.Splitter;
import io.mplste.fuzz.FuzzTarget;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.restconf.server.api.DatabindContext;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

/** A request: a line with its path, a line with its {@code fields}, and its body in JSON or XML. */
public final class RestconfTarget implements FuzzTarget {
    private static final List<String> SEEDS = List.of("""
        mplste-intent:intent/device=pe%201
        tunnel(name;path/bandwidth);ftn-map
        {"mplste-intent:device": [{"name": "pe 1", "status": {},
          "tunnel": [{"name": "t", "destination": "192.0.2.2", "path": [{"name": "p", "bandwidth": "1000"}]}],
          "ftn-rule": [{"name": "b", "protocol": 17, "drop": true}, {"name": "a", "destination": "2001:db8::/32"}],
          "ftn-map": [{"interface": "ge0", "rule": ["b", "a"]}]}]}
        """, """
        mplste-intent:intent/device=pe1/ftn-map=ge0
        rule
        <ftn-map><interface>ge0</interface><rule>a</rule><rule><![CDATA[b]]></rule></ftn-map>
        """, """
        mplste-intent:intent/device=pe1/ftn-map=ge0/rule=a

        {"rule": ["a"]}
        """);

    private final EffectiveModelContext model =
        BindingRuntimeHelpers.createRuntimeContext(ApplyInput.class).modelContext();
    private final SchemaResource root = SchemaResource.root(DatabindContext.ofModel(model));

    @Override
    public List<byte[]> seeds() {
        return SEEDS.stream().map(seed -> seed.getBytes(StandardCharsets.UTF_8)).toList();
    }

    @Override
    public List<String> words() {
        return List.of("null", "[]", "{}", "[null]", "\\u0000", "%2C", "%ff", "mplste-intent:", "/status", "/name",
            "&#0;", "&amp;", "<!DOCTYPE a>", "<?xml version=\"1.1\" encoding=\"UTF-16\"?>", " xmlns=\"urn:x\"");
    }

    @Override
    public boolean accepts(final byte[] input) {
        final var parts = Splitter.on('\n').limit(3).splitToList(new String(input, StandardCharsets.ISO_8859_1));
        if (parts.size() < 3) {
            return false;
        }
        try {
            final var target = ResourcePaths.resolve(root, parts.get(0), 404);
            if (target.isRoot()) {
                return false;
            }
            assertEquals(target.path(),
                assertDoesNotThrow(() -> ResourcePaths.resolve(root, ResourcePaths.toUrl(target), 404)).path());
            if (!parts.get(1).isEmpty()) {
                FieldSelection.parse(target, parts.get(1));
            }
            final var body = BodyParser.parse(parts.get(2).getBytes(StandardCharsets.ISO_8859_1),
                parts.get(2).startsWith("<") ? Encoding.XML : Encoding.JSON, model);
            assertEquals(target.step(), BodyDecoder.decodeTarget(target, body).name());
            return true;
        } catch (RestconfException e) {
            assertFalse(e.toErrors().isEmpty());
            return false;
        }
    }
}
