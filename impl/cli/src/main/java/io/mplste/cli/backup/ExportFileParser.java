/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.backup;

import com.google.common.base.CharMatcher;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.mplste.cli.CommandFailedException;
import java.io.IOException;
import java.io.StringReader;
import java.util.Base64;
import java.util.HashSet;
import java.util.Set;
import org.opendaylight.yang.gen.v1.urn.mplste.backup.rev261224.ImportInputBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

/** Reads an export: the reply of the export RPC, or the input of the import RPC. */
final class ExportFileParser {
    private static final Set<String> WRAPPERS = Set.of("output", "input");
    private static final String NO_EXPORT = "This is no export of mplste:export";

    private ExportFileParser() {
    }

    static ImportInputBuilder parse(final String text) {
        final var input = new ImportInputBuilder();
        try (var reader = new JsonReader(new StringReader(text))) {
            reader.beginObject();
            if (!reader.hasNext() || !WRAPPERS.contains(nextName(reader))) {
                throw new CommandFailedException(NO_EXPORT + ": it does not begin with \"mplste-backup:output\".");
            }
            readMembers(reader, input);
            reader.endObject();
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new CommandFailedException(NO_EXPORT + ": text follows it.");
            }
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            final boolean unclosed = text.stripLeading().startsWith("{")
                && CharMatcher.is('{').countIn(text) > CharMatcher.is('}').countIn(text);
            throw new CommandFailedException(text.isBlank() ? "The file is empty."
                : unclosed ? "The export is truncated: it ends too early."
                : NO_EXPORT + ": it is not the JSON that that command writes.", e);
        }
        return input;
    }

    private static void readMembers(final JsonReader reader, final ImportInputBuilder input) throws IOException {
        final var seen = new HashSet<String>();
        reader.beginObject();
        while (reader.hasNext()) {
            final var name = nextName(reader);
            if (!seen.add(name)) {
                throw new CommandFailedException(NO_EXPORT + ": it has a member twice.");
            }
            try {
                switch (name) {
                    case "format" -> input.setFormat(Uint32.valueOf(reader.nextString()));
                    case "content" -> input.setContent(
                        Base64.getDecoder().decode(CharMatcher.whitespace().removeFrom(reader.nextString())));
                    case "without-credentials" -> input.setWithoutCredentials(reader.nextBoolean());
                    // A later format may have more, and the controller then names the format
                    default -> reader.skipValue();
                }
            } catch (IllegalArgumentException e) {
                throw new CommandFailedException("The export is damaged: its " + name + " is not "
                    + ("format".equals(name) ? "a whole number." : "Base64."), e);
            }
        }
        reader.endObject();
    }

    private static String nextName(final JsonReader reader) throws IOException {
        return reader.nextName().replaceFirst("^mplste-backup:", "");
    }
}
