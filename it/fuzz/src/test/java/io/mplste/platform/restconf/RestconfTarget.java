/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf;

import com.google.common.base.Splitter;
import com.google.common.base.Verify;
import io.mplste.fuzz.FuzzTarget;
import io.mplste.platform.restconf.body.BodyDecoder;
import io.mplste.platform.restconf.body.BodyElement;
import io.mplste.platform.restconf.body.BodyParser;
import io.mplste.platform.restconf.edit.DataEdit;
import io.mplste.platform.restconf.edit.DataEdit.Operation;
import io.mplste.platform.restconf.edit.YangPatch;
import io.mplste.platform.restconf.http.FieldSelection;
import io.mplste.platform.restconf.resource.BodyEncoding;
import io.mplste.platform.restconf.resource.DataTreeEditor;
import io.mplste.platform.restconf.resource.ResourcePathCodec;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaConstraintValidator;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.restconf.server.api.DatabindContext;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.Devices;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;

/** A RESTCONF request: a line with the path or an RPC's name, a line with {@code fields}, and the body. */
public final class RestconfTarget implements FuzzTarget {
    private static final int BAD_REQUEST = 400;

    private final SchemaResource root = SchemaResource.root(DatabindContext.ofModel(
        BindingRuntimeHelpers.createRuntimeContext(Devices.class, Intent.class).modelContext()));

    @Override
    public List<byte[]> seeds() {
        return Stream.of("""
            mplste-devices:devices/device=r%201
            name;status(state;mib/name)
            {"device":[{"name":"r 1","host":"::1","credentials":"c","trap-source":["192.0.2.1"],"status":{}}]}""", """
            mplste-intent:intent/device=r/pw-binding=p/tunnel-id=1,0,192.0.2.1,192.0.2.2
            index
            <tunnel-id xmlns="urn:mplste:intent"><index>1</index><instance>0</instance>
            <ingress>192.0.2.1</ingress><egress>192.0.2.2</egress></tunnel-id>""", """
            mplste-intent:intent
            mplste-intent:device
            {"yang-patch":{"patch-id":"p","edit":[{"edit-id":"1","operation":"merge","target":"/device=r",
            "value":{"device":[{"name":"r","ftn-map":[{"interface":"all","rule":["a"]}]}]}},
            {"edit-id":"2","operation":"insert","target":"/device=r/ftn-map=all/rule=b","where":"before",
            "point":"/device=r/ftn-map=all/rule=a","value":{"rule":["b"]}},
            {"edit-id":"3","operation":"remove","target":"/device=r/ftn-map=all/rule=a"}]}}""", """
            !mplste-intent:apply
            device
            {"input":{"dry-run":true,"device":[{"name":"r","tunnel":[{"name":"t","destination":"192.0.2.2",
            "path":[{"name":"p","bandwidth":"1000","hop":[{"index":1}],"compute":{}}]}]}]}}""")
            .map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
    }

    @Override
    public List<String> words() {
        return List.of("create", "delete", "move", "replace", "first", "after", "null", "[]", "{}", "\\u", "%2F",
            "<![CDATA[", "]]>", "&#0;", "<?xml version='1.0' encoding='", "/name", "/status", "/trap-source",
            "/notifications", "/ftn-rule=", "/tunnel=", "/path=", "/hop=");
    }

    @Override
    public boolean accepts(final byte[] input) {
        final var parts = Splitter.on('\n').limit(3).splitToList(new String(input, StandardCharsets.ISO_8859_1));
        if (parts.size() < 3) {
            return false;
        }
        try {
            final var target = targetOf(parts.get(0));
            FieldSelection.parse(target, parts.get(1));
            apply(target, BodyParser.parse(parts.get(2).getBytes(StandardCharsets.ISO_8859_1),
                parts.get(2).startsWith("<") ? BodyEncoding.XML : BodyEncoding.JSON, root.databind().modelContext()));
            return true;
        } catch (RestconfException e) {
            e.resource().ifPresent(resource -> ResourcePathCodec.toInstanceIdentifier(resource, BodyEncoding.XML));
            return false;
        }
    }

    private SchemaResource targetOf(final String path) throws RestconfException {
        if (path.startsWith("!")) {
            final var rpc = OperationHandler.find(root, path.substring(1));
            return root.rpc(rpc).below(rpc.getInput());
        }
        final var target = ResourcePathCodec.resolve(root, path, BAD_REQUEST);
        Verify.verify(ResourcePathCodec.resolve(root, ResourcePathCodec.toUrl(target), BAD_REQUEST).path()
            .equals(target.path()), "The URL of a resource must lead back to it");
        return target;
    }

    private void apply(final SchemaResource target, final List<BodyElement> body) throws RestconfException {
        if (target.isInput()) {
            SchemaConstraintValidator.check(target, null, BodyDecoder.decodeTarget(target, body));
            return;
        }
        DataEdit.checkWritable(target);
        final var edits = target.isRoot() || YangPatch.targetsIn(body).findAny().isPresent()
            ? YangPatch.of(body).edits(target)
            : List.of(DataEdit.plain(Operation.REPLACE, target, BodyDecoder.decodeTarget(target, body)));
        var tree = DataTreeEditor.build(root, List.of());
        for (var edit : edits) {
            tree = edit.applyTo(tree);
        }
        SchemaConstraintValidator.check(root, null, tree);
    }
}
