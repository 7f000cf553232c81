/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.input;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.net.InetAddresses;
import com.google.common.net.InternetDomainName;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.text.CellFormat;
import io.mplste.cli.text.ShellPrinter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddress;
import org.opendaylight.yang.gen.v1.urn.mplste.paths.rev261220.NodeName;
import org.opendaylight.yangtools.yang.binding.EnumTypeObject;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;

/** Parses what users type. Each method takes the name to use in an error message, and turns null into null. */
public final class ArgumentParser {
    // A spreadsheet may save 161 as 161.0 or 161,00; three zeros could be a thousand
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,18})(?:[.,]0{1,2})?");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX](\\p{XDigit}{1,15})");
    private static final Pattern BOUNDS = Pattern.compile("Invalid (range|length).*\\[\\[(\\d+)\\.\\.(\\d+)]]",
        Pattern.DOTALL);
    private static final int MAX_SHOWN = 60;

    private ArgumentParser() {
    }

    public static long number(final String what, final String text, final long max) {
        final var whole = WHOLE.matcher(text);
        final var hexadecimal = HEXADECIMAL.matcher(text);
        final long value;
        if (whole.matches()) {
            value = Long.parseLong(whole.group(1));
        } else if (hexadecimal.matches()) {
            value = Long.parseLong(hexadecimal.group(1), 16);
        } else {
            throw invalid(what, text, "is not a whole number of plain digits");
        }
        if (value > max) {
            throw invalid(what, text, "is greater than " + max);
        }
        return value;
    }

    public static Uint8 uint8(final String what, final String text, final int max) {
        return text == null ? null : Uint8.valueOf(number(what, text, max));
    }

    public static Uint16 uint16(final String what, final String text) {
        return text == null ? null : Uint16.valueOf(number(what, text, Uint16.MAX_VALUE.toJava()));
    }

    public static Uint32 uint32(final String what, final String text) {
        return text == null ? null : Uint32.valueOf(number(what, text, Uint32.MAX_VALUE.toJava()));
    }

    public static Uint8 priority(final String text) {
        return uint8("--priority", text, 7);
    }

    public static boolean flag(final String what, final String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "1" -> true;
            case "false", "no", "n", "0" -> false;
            default -> throw invalid(what, text, "is neither yes nor no");
        };
    }

    public static <E extends EnumTypeObject> E choice(final String what, final String text, final E[] choices) {
        return text == null ? null : Arrays.stream(choices).filter(choice -> choice.getName().equalsIgnoreCase(text))
            .findFirst()
            .orElseThrow(() -> invalid(what, text, "is not one of " + CellFormat.text(List.of(choices))));
    }

    public static IpAddress address(final String what, final String text) {
        if (text != null && !InetAddresses.isInetAddress(text)) {
            throw invalid(what, text, "is not an IPv4 or IPv6 address");
        }
        return text == null ? null : IetfInetUtil.ipAddressFor(InetAddresses.forString(text));
    }

    public static String host(final String what, final String text) {
        if (text != null && !InetAddresses.isInetAddress(text) && !InternetDomainName.isValid(text)) {
            throw invalid(what, text, "is neither an IP address nor a host name");
        }
        return text;
    }

    public static NodeName node(final String name) {
        return checked("The router", name, NodeName::new);
    }

    /** Builds a value of the model, and turns a violated YANG range or length into a message. */
    public static <T> T checked(final String what, final String text, final Function<String, T> build) {
        try {
            return text == null ? null : build.apply(text);
        } catch (IllegalArgumentException e) {
            final var bounds = BOUNDS.matcher(String.valueOf(e.getMessage()));
            throw new CommandFailedException(message(what, text, !bounds.find() ? "is not allowed" : "must be from "
                + bounds.group(2) + " to " + bounds.group(3)
                + ("length".equals(bounds.group(1)) ? " characters long" : "")), e);
        }
    }

    /** The values of an option that may be repeated; null if it was not given, as the models want it. */
    public static <T> Set<T> all(final List<String> texts, final Function<String, T> parse) {
        return texts == null ? null : texts.stream().map(parse).collect(ImmutableSet.toImmutableSet());
    }

    public static CommandFailedException invalid(final String what, final String text, final String problem) {
        return new CommandFailedException(message(what, text, problem));
    }

    private static String message(final String what, final String text, final String problem) {
        return what + " '" + ShellPrinter.printable(Ascii.truncate(text, MAX_SHOWN, "...")) + "' " + problem + ".";
    }
}
