/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.platform.restconf.http;

import static io.mplste.platform.restconf.resource.RestconfException.invalidValue;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import io.mplste.platform.restconf.body.BodyElement;
import io.mplste.platform.restconf.body.BodyParser;
import io.mplste.platform.restconf.resource.BodyEncoding;
import io.mplste.platform.restconf.resource.RestconfException;
import io.mplste.platform.restconf.resource.SchemaResource;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.opendaylight.restconf.api.query.PrettyPrintParam;
import org.opendaylight.restconf.server.spi.FormattableBodySupport;
import org.opendaylight.yangtools.yang.common.ErrorTag;

/** One HTTP request with its response: parameters, media types and bodies. */
public final class RestconfExchange {
    private static final String PRETTY_PRINT = "odl-pretty-print";

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final String contentType;
    private final Optional<String> replyType;
    private boolean pretty;

    public RestconfExchange(final HttpServletRequest request, final HttpServletResponse response) {
        this.request = request;
        this.response = response;
        contentType = Splitter.on(';').trimResults().split(Strings.nullToEmpty(request.getContentType()))
            .iterator().next().toLowerCase(Locale.ROOT);
        final var accept = header("Accept").filter(value -> !value.isBlank());
        final var preferred = accept.isEmpty() || isYangPatch() ? BodyEncoding.of(contentType).orElse(BodyEncoding.JSON)
            : BodyEncoding.JSON;
        replyType = preferred.negotiate(accept.orElse("*/*"));
    }

    public HttpServletRequest request() {
        return request;
    }

    public HttpServletResponse response() {
        return response;
    }

    public String method() {
        return request.getMethod();
    }

    public boolean isRead() {
        return "GET".equals(method()) || "HEAD".equals(method());
    }

    public boolean isYangPatch() {
        return BodyEncoding.of(contentType).filter(encoding -> encoding.patchType().equals(contentType)).isPresent();
    }

    boolean isPretty() {
        return pretty;
    }

    public RequestPreconditions preconditions() {
        return new RequestPreconditions(header("If-Match"), header("If-None-Match"), header("If-Unmodified-Since"));
    }

    /** The query's parameters. One that is not among those named, or is there twice, is refused. */
    public Map<String, String> parameters(final String... known) throws RestconfException {
        final var parameters = new HashMap<String, String>();
        for (var pair : Splitter.on('&').omitEmptyStrings().split(Strings.nullToEmpty(request.getQueryString()))) {
            final var parts = pair.split("=", 2);
            final var name = decode(parts[0]);
            if (!PRETTY_PRINT.equals(name) && !List.of(known).contains(name)) {
                throw invalidValue("This request takes no parameter " + RestconfException.quote(name));
            } else if (parameters.put(name, parts.length > 1 ? decode(parts[1]) : "") != null) {
                throw invalidValue("The parameter '" + name + "' is repeated");
            }
        }
        pretty = "true".equals(oneOf(parameters, PRETTY_PRINT, "false", "true"));
        return parameters;
    }

    /** The value of a parameter that takes one of some words, of which the first is its default. */
    public static String oneOf(final Map<String, String> parameters, final String name, final String... words)
            throws RestconfException {
        final var value = parameters.getOrDefault(name, words[0]);
        if (!List.of(words).contains(value)) {
            throw invalidValue("The parameter '" + name + "' must be " + String.join(" or ", words));
        }
        return value;
    }

    /** The filter before this one has bounded the size. */
    public byte[] readBody() throws IOException {
        return request.getInputStream().readAllBytes();
    }

    public List<BodyElement> parse(final byte[] body, final SchemaResource root) throws RestconfException {
        if (body.length == 0) {
            return List.of();
        }
        final var encoding = contentType.isEmpty() ? Optional.of(body[0] == '<' ? BodyEncoding.XML : BodyEncoding.JSON)
            : BodyEncoding.of(contentType);
        if (encoding.isEmpty() || isYangPatch() && !"PATCH".equals(method())) {
            throw new RestconfException(HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE, ErrorTag.INVALID_VALUE,
                "The body must be " + BodyEncoding.JSON.dataType() + " or " + BodyEncoding.XML.dataType() + ", not "
                    + RestconfException.quote(contentType));
        }
        return BodyParser.parse(body, encoding.orElseThrow(), root.databind().modelContext());
    }

    /** Answers OPTIONS, and refuses a method that is not listed. Tells whether the request is still to be served. */
    public boolean checkMethod(final List<String> methods) throws RestconfException {
        final boolean options = "OPTIONS".equals(method());
        if (!options && methods.contains(method())) {
            return true;
        }
        response.setHeader("Allow", String.join(", ", methods) + ", OPTIONS");
        if (!options) {
            throw new RestconfException(HttpServletResponse.SC_METHOD_NOT_ALLOWED, ErrorTag.OPERATION_NOT_SUPPORTED,
                "This resource does not take the method " + RestconfException.quote(method()));
        } else if (methods.contains("PATCH")) {
            response.setHeader("Accept-Patch", Stream.of(BodyEncoding.values())
                .flatMap(encoding -> Stream.of(encoding.dataType(), encoding.patchType()))
                .collect(Collectors.joining(", ")));
        }
        return false;
    }

    /** Refuses a request whose reply the client would not take, before anything is done for it. */
    public void checkAcceptable() throws RestconfException {
        if (replyType.isEmpty()) {
            throw new RestconfException(HttpServletResponse.SC_NOT_ACCEPTABLE, ErrorTag.INVALID_VALUE,
                "The reply can only be " + BodyEncoding.JSON.dataType() + " or " + BodyEncoding.XML.dataType());
        }
    }

    public BodyEncoding replyEncoding() {
        return replyType.flatMap(BodyEncoding::of).orElse(BodyEncoding.JSON);
    }

    /** The web server sends what is written in chunks, and drops it for a HEAD. */
    Writer startReply(final int status) throws IOException {
        response.setStatus(status);
        response.setContentType(status == HttpServletResponse.SC_OK ? replyType.orElseThrow()
            : replyEncoding().dataType());
        return new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8));
    }

    XMLStreamWriter xmlWriter(final Writer out) throws IOException {
        try {
            return FormattableBodySupport.indentXmlWriter(XMLOutputFactory.newDefaultFactory()
                .createXMLStreamWriter(out), pretty ? PrettyPrintParam.TRUE : PrettyPrintParam.FALSE);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    public void send(final RestconfException error) throws IOException {
        // Without its module, as OpenDaylight writes it, since that is where its clients look
        new ReplyDocument("errors", ReplyDocument.RESTCONF_NAMESPACE, error.toErrors()).send(this, error.status());
    }

    private Optional<String> header(final String name) {
        final var values = Collections.list(request.getHeaders(name));
        return values.isEmpty() ? Optional.empty() : Optional.of(String.join(",", values));
    }

    private static String decode(final String text) throws RestconfException {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw RestconfException.badRequest(ErrorTag.INVALID_VALUE, "The query has a malformed escape", e);
        }
    }
}
