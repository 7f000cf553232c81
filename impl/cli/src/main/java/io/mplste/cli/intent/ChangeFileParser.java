/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.intent;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.YangJsonCodec;
import java.io.IOException;
import java.io.StringReader;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ApplyInput;
import org.opendaylight.yangtools.yang.common.QName;

/** Reads a change of intent from JSON. */
final class ChangeFileParser {
    private static final QName APPLY = QName.create(ApplyInput.QNAME, "apply");
    private static final String MODULE = "mplste-intent:";
    private static final int MAX_DEPTH = 32;
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    private ChangeFileParser() {
    }

    static ApplyInput parse(final String text, final YangJsonCodec yang) {
        final var schema = yang.context().getOperations().stream().filter(rpc -> APPLY.equals(rpc.getQName()))
            .findFirst().orElseThrow().getInput();
        final var input = new JsonObject();
        input.add(MODULE + "input", YangJsonValidator.container(schema, unwrap(read(text)), ""));
        return (ApplyInput) yang.input(APPLY, input.toString());
    }

    /** Takes the RPC's input, the whole intent tree, or a list of devices. */
    private static JsonElement unwrap(final JsonElement top) {
        return top instanceof JsonObject object && object.size() == 1
            ? Stream.of("input", "intent").map(object::get).filter(Objects::nonNull).findFirst().orElse(top)
            : top;
    }

    private static JsonElement read(final String text) {
        if (text.isBlank()) {
            throw new CommandFailedException("The file is empty.");
        }
        try (var reader = new JsonReader(new StringReader(text))) {
            final var top = readTop(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new MalformedJsonException(reader.toString());
            }
            return top;
        } catch (IOException e) {
            throw new CommandFailedException("The file is not valid JSON" + place(e.getMessage()) + ".", e);
        }
    }

    /** Gson's own tree keeps the last of two members of one name, which would silently lose the first. */
    private static JsonElement read(final JsonReader reader, final int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new CommandFailedException("The file is nested too deeply" + place(reader.toString()) + ".");
        }
        if (reader.peek() == JsonToken.BEGIN_ARRAY) {
            final var array = new JsonArray();
            reader.beginArray();
            while (reader.hasNext()) {
                array.add(read(reader, depth + 1));
            }
            reader.endArray();
            return array;
        } else if (reader.peek() == JsonToken.BEGIN_OBJECT) {
            final var object = new JsonObject();
            reader.beginObject();
            while (reader.hasNext()) {
                final var qualified = reader.nextName();
                final var name = qualified.startsWith(MODULE) ? qualified.substring(MODULE.length()) : qualified;
                if (object.has(name)) {
                    throw new CommandFailedException("'" + name + "' is given twice" + place(reader.toString()) + ".");
                }
                object.add(name, read(reader, depth + 1));
            }
            reader.endObject();
            return object;
        }
        return switch (reader.peek()) {
            case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
            case NULL -> {
                reader.nextNull();
                yield JsonNull.INSTANCE;
            }
            default -> new JsonPrimitive(reader.nextString());
        };
    }

    private static JsonElement readTop(final JsonReader reader) throws IOException {
        try {
            return read(reader, 0);
        } catch (NumberFormatException e) {
            // How Gson reports a Unicode escape without four hex digits
            throw new MalformedJsonException(reader.toString(), e);
        }
    }

    private static String place(final String message) {
        final var place = PLACE.matcher(message);
        return place.find() ? " at " + place.group() : "";
    }
}
