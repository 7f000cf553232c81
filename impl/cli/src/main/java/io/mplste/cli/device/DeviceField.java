/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.device;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.net.InetAddresses;
import io.mplste.cli.input.ArgumentParser;
import io.mplste.cli.input.CsvRow;
import io.mplste.cli.text.ShellPrinter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6Address;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.DeviceSettings.OnDrift;
import org.opendaylight.yang.gen.v1.urn.mplste.devices.rev261220.devices.DeviceBuilder;
import org.opendaylight.yangtools.yang.common.Uint8;

/** A setting of a device that can be given as text, in a column or in an option. */
enum DeviceField {
    NAME((device, text) -> device.setName(name(text)), "device", "devicename", "router", "routername"),
    HOST((device, text) -> device.setHost(ArgumentParser.host("host", text)),
        "address", "ip", "ipaddress", "managementip"),
    PORT((device, text) -> device.setPort(ArgumentParser.uint16("port", text)), "snmpport"),
    CREDENTIALS(DeviceBuilder::setCredentials, "credential"),
    POLL_INTERVAL((device, text) -> device.setPollInterval(ArgumentParser.uint32("poll-interval", text))),
    TIMEOUT((device, text) -> device.setTimeout(ArgumentParser.uint32("timeout", text))),
    RETRIES((device, text) -> device.setRetries(Uint8.valueOf(ArgumentParser.uint32("retries", text)))),
    MAX_IN_FLIGHT((device, text) -> device.setMaxInFlight(Uint8.valueOf(ArgumentParser.uint32("max-in-flight", text)))),
    MAX_ROWS((device, text) -> device.setMaxRows(ArgumentParser.uint32("max-rows", text))),
    MONITOR_ONLY((device, text) -> device.setMonitorOnly(ArgumentParser.flag("monitor-only", text))),
    ON_DRIFT((device, text) -> device.setOnDrift(ArgumentParser.choice("on-drift", text, OnDrift.values()))),
    ALLOW_UNSORTED_TABLES((device, text) ->
        device.setAllowUnsortedTables(ArgumentParser.flag("allow-unsorted-tables", text))),
    ALLOW_OTHER_SOURCE_ADDRESS((device, text) ->
        device.setAllowOtherSourceAddress(ArgumentParser.flag("allow-other-source-address", text))),
    MAX_REQUEST_RATE((device, text) ->
        device.setMaxRequestRate(ArgumentParser.uint32("max-request-rate", unlessNone(text)))),
    SOURCE_ADDRESS((device, text) -> device.setSourceAddress(address("source-address", unlessNone(text)))),
    TRAP_SOURCE((device, text) -> device.setTrapSource(trapSources(unlessNone(text))), "trapsources"),
    TRAP_CREDENTIALS(DeviceBuilder::setTrapCredentials, "trapcredential"),
    ROUTER_ID((device, text) -> device.setRouterId(routerId(unlessNone(text))));

    /** The word that removes a setting which has no default. */
    static final String NONE = "none";

    private static final int MAX_TRAP_SOURCES = 64;
    private static final Pattern SYSTEM_ID = Pattern.compile("\\p{XDigit}{4}(\\.\\p{XDigit}{4}){2}");
    private static final Splitter ADDRESSES =
        Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf(",;"))).omitEmptyStrings();

    private final BiFunction<DeviceBuilder, String, DeviceBuilder> setter;
    private final ImmutableSet<String> headers;

    DeviceField(final BiFunction<DeviceBuilder, String, DeviceBuilder> setter, final String... otherHeaders) {
        this.setter = setter;
        headers = ImmutableSet.<String>builder().add(CsvRow.normalize(name())).add(otherHeaders).build();
    }

    /** The field that a column's header names, whatever its case, spaces and punctuation. */
    static Optional<DeviceField> ofHeader(final String header) {
        final var plain = CsvRow.normalize(header);
        return Arrays.stream(values()).filter(field -> field.headers.contains(plain)).findFirst();
    }

    /** The name of the YANG leaf. */
    String leaf() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    void set(final DeviceBuilder device, final String text) {
        ArgumentParser.checked(leaf(), text, value -> setter.apply(device, value));
    }

    private static String unlessNone(final String text) {
        return NONE.equalsIgnoreCase(text) ? null : text;
    }

    private static String routerId(final String text) {
        if (text == null || SYSTEM_ID.matcher(text).matches()) {
            return text;
        }
        if (!InetAddresses.isInetAddress(text)) {
            throw ArgumentParser.invalid("router-id", text, "is neither an IP address nor an IS-IS system ID");
        }
        return InetAddresses.toAddrString(InetAddresses.forString(text));
    }

    private static Set<IpAddress> trapSources(final String text) {
        if (text == null) {
            return null;
        }
        final var sources = ADDRESSES.splitToStream(text).map(one -> address("trap-source", one))
            .collect(ImmutableSet.toImmutableSet());
        if (sources.isEmpty() || sources.size() > MAX_TRAP_SOURCES) {
            throw ArgumentParser.invalid("trap-source", text, "must be from 1 to " + MAX_TRAP_SOURCES + " addresses");
        }
        return sources;
    }

    private static IpAddress address(final String what, final String text) {
        final var address = ArgumentParser.address(what, text);
        // The parser drops a zone
        return text == null || text.indexOf('%') < 0 ? address : new IpAddress(new Ipv6Address(text));
    }

    private static String name(final String text) {
        if (!text.equals(ShellPrinter.printable(text))) {
            throw ArgumentParser.invalid("name", text, "holds a line break or an invisible character");
        }
        return text;
    }
}
