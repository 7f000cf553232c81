/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.fault;

import java.util.stream.Stream;

/**
 * One fault, switched on for one router.
 *
 * @param object the module, table or column that it applies to; empty for all
 * @param seed the second number: the seed of {@code loss}, or the burst of {@code policer}
 */
public record Fault(FaultKind kind, String object, long amount, long seed) {
    /** Reads a fault as {@link FaultKind#usage} shows it, for example {@code "too-big 484"}. */
    public static Fault parse(final String text) {
        final var words = text.strip().split("\\s+", 2);
        final var kind = Stream.of(FaultKind.values()).filter(known -> known.label().equals(words[0])).findFirst()
            .orElseThrow(() -> new IllegalArgumentException("unknown fault '" + words[0] + "'"));
        final var rest = words.length > 1 ? words[1] : "";
        final var pattern = switch (kind.arguments()) {
            case "OBJECT" -> "[\\w-]+";
            case "[OBJECT]" -> "[\\w-]*";
            case "N" -> "\\d{1,18}";
            case "N [SEED]" -> "(100|\\d{1,2})(\\s+-?\\d{1,18})?";
            case "N [BURST]" -> "[1-9]\\d{0,8}(\\s+[1-9]\\d{0,8})?";
            default -> "";
        };
        if (!rest.matches(pattern)) {
            throw new IllegalArgumentException("expected '" + kind.usage() + "', not '" + text + "'");
        }
        if (!kind.arguments().startsWith("N")) {
            return new Fault(kind, rest, 0, 0);
        }
        final var numbers = rest.split("\\s+");
        return new Fault(kind, "", Long.parseLong(numbers[0]), numbers.length > 1 ? Long.parseLong(numbers[1]) : 0);
    }

    @Override
    public String toString() {
        return (kind.label() + " " + (kind.arguments().startsWith("N") ? Long.toString(amount) : object)).strip()
            + (kind == FaultKind.POLICER && seed > 0 ? " " + seed : "");
    }
}
