/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.lab.fault;

import java.util.Locale;

/** What a fault does. Its name in text is the constant's in lower case with hyphens, as in {@code repeat-oid}. */
public enum FaultKind {
    REPEAT_OID("OBJECT", "a walk is stuck on the second row"),
    GO_BACKWARDS("OBJECT", "the second row is followed by the first"),
    CYCLE("OBJECT", "the last row is followed by the first"),
    UNSORTED("OBJECT", "rows come in descending order"),
    ENDLESS("OBJECT", "copies of the last row follow for ever"),
    EMPTY_REPLY("OBJECT", "reads get a reply with no bindings"),
    GEN_ERR("OBJECT", "reads get genErr"),

    TOO_BIG("N", "a read whose reply exceeds N bytes gets tooBig"),
    DROP_LARGE("N", "replies of more than N bytes are dropped"),
    REPLY_CAP("N", "GETBULK replies are cut to N bytes"),
    CUT_BULK("N", "GETBULK replies are cut to N bindings, even inside a row"),
    DROP_GETBULK("", "GETBULK requests are ignored"),

    MISSING("OBJECT", "the object is not implemented"),
    EMPTY("OBJECT", "the object is implemented and has no rows"),
    SPARSE("OBJECT", "every second cell is absent"),
    WRONG_INTEGER_TYPE("OBJECT", "unsigned numbers come as INTEGER, and the reverse"),
    UNLISTED_ENUM("OBJECT", "enumerations have the value 999"),
    WRONG_LENGTH("OBJECT", "strings, such as addresses, have one octet too many"),
    ODD_BYTES("OBJECT", "strings end in Latin-1, control and NUL bytes"),
    OMIT_LENGTH_PREFIX("OBJECT", "strings of varying size lack their length in the index"),
    ADD_LENGTH_PREFIX("OBJECT", "addresses and strings of fixed size have a length in the index"),
    APPEND_SUBID("OBJECT", "every index ends in an extra 0"),
    HIGH_NUMBERS("", "next-free indexes start at 2^31 where the MIB allows it, and counters jump to 2^63"),

    DELAY("N", "replies leave N milliseconds late"),
    SILENT("", "nothing is answered or sent"),
    LOSS("N [SEED]", "N percent of requests, and of replies, are lost"),
    OTHER_ADDRESS("", "replies come from another loopback address"),
    SHARED_ENGINE_ID("", "the engine ID is that of every router with this fault"),
    NEW_ENGINE_ID("", "each reboot changes the engine ID"),
    RESET_BOOTS("", "each reboot sets snmpEngineBoots back to 1"),

    UPTIME_WRAP("N", "once: sysUpTime jumps to N seconds before its wrap"),
    COUNTERS_AT("N", "once: octet counters jump to N, with no new discontinuity time"),
    DISCONTINUITY("", "once: counters return to zero and their discontinuity time moves"),
    RENUMBER("", "each reboot gives every interface another one's ifIndex"),
    VOLATILE_ROWS("", "a reboot undoes every SET, whatever the storage type"),

    LOSE_SET_REPLY("N", "the Nth SET from now is applied and its reply lost"),
    REFUSE_SET("N", "the Nth SET from now gets commitFailed"),
    REFUSE_SETS_FROM("N", "the Nth SET from now and all later ones get commitFailed"),
    STEAL_INDEX("N", "another manager wins the next N races for a next-free index"),
    READ_ONLY("[OBJECT]", "SETs get notWritable"),
    NO_CREATION("[OBJECT]", "SETs get noCreation"),
    NO_ACCESS("[OBJECT]", "SETs get noAccess"),
    NO_FREE_INDEX("", "next-free indexes are 0, and their tables take no new row"),
    INDEX_MOVES_ON_READ("", "next-free indexes change with every read"),
    CREATE_AND_GO_ONLY("", "createAndWait gets wrongValue"),
    CREATE_AND_WAIT_ONLY("", "createAndGo gets wrongValue, where the MIB allows createAndWait"),
    NO_RELINK("", "the draft FTN map takes stale rows out of service and does not re-index them"),
    WRITABLE_HOP_TYPE("", "tePathHopType can be set"),
    POLICER("N [BURST]", "requests beyond N a second are dropped, but for a burst of BURST, or of 1"),
    NO_VIEW("", "every request gets authorizationError"),

    TEAR_AFTER_SUMMARY("N", "the router's IS-IS LSP changes now, and the next N times that its checksum is read"),
    TEAR_BETWEEN_TLVS("N", "the router's IS-IS LSP changes now, and the next N times that half of its TLVs are read");

    private final String arguments;
    private final String effect;

    FaultKind(final String arguments, final String effect) {
        this.arguments = arguments;
        this.effect = effect;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String usage() {
        return (label() + " " + arguments).strip();
    }

    public String effect() {
        return effect;
    }

    String arguments() {
        return arguments;
    }
}
