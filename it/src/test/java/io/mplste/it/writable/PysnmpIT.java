/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.writable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.collect.Maps;
import io.mplste.it.harness.RestconfClient;
import io.mplste.it.harness.SharedController;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every writable form is created, edited and deleted on pysnmp. The expected cells follow from the MIB texts. The
 * agent's router ID is 192.0.2.1, which is 3221225985 in an index.
 */
@Tag("external")
@Tag("reference")
@ExtendWith(SharedController.class)
class PysnmpIT {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final String INTENT = "mplste-intent:intent/device=pysnmp";
    private static final String RFC_3812 = "MPLS-TE-STD-MIB";
    private static final String TWO_TUNNELS = """
        'tunnel':[{'name':'east','destination':'192.0.2.3'},{'name':'west','destination':'192.0.2.3'}],""";
    private static final String PROTECTED_TUNNEL = """
        'admin-group':[{'name':'gold','bit':0},{'name':'red','bit':4}],
        'tunnel':[{'name':'east','source':'192.0.2.1','destination':'192.0.2.3','path':[
          {'name':'main','bandwidth':'100000000','setup-priority':5,'hold-priority':4,'include-any-group':['gold'],
           'property':['record-route'],'hop':[{'index':1,'address':'10.1.1.2'},{'index':2,'address':'10.2.3.2'}]},
          {'name':'spare','type':'standby','bandwidth':'50000000','exclude-group':['red'],
           'hop':[{'index':1,'address':'10.1.4.2'}]}]}]""";
    private static final String EDITED_TUNNEL = """
        'admin-group':[{'name':'gold','bit':0},{'name':'blue','bit':31}],
        'tunnel':[{'name':'east','source':'192.0.2.1','destination':'192.0.2.3','path':[
          {'name':'main','bandwidth':'2500000000','setup-priority':3,'hold-priority':3,'include-all-group':['blue'],
           'property':['fast-reroute'],'hop':[{'index':1,'address':'10.1.2.2'}]},
          {'name':'spare','type':'standby','bandwidth':'60000000','hop':[{'index':1,'address':'10.1.4.2'}]}]}]""";
    private static final String MOVED_TUNNEL = """
        'tunnel':[{'name':'east','source':'192.0.2.1','destination':'192.0.2.4','path':[{'name':'main'}]}]""";

    @TempDir
    static Path folder;

    private final RestconfClient restconf;

    private PysnmpAgent agent;
    private AgentCells atStart;

    PysnmpIT(final RestconfClient restconf) {
        this.restconf = restconf;
    }

    @AfterEach
    void stop() {
        try {
            restconf.delete("mplste-devices:devices/device=pysnmp");
            restconf.delete(INTENT);
            await().atMost(TIMEOUT).until(() -> Stream.of("mplste-network:network", "mplste-ownership:ownership")
                .allMatch(tree -> restconf.get(tree).isEmpty()));
        } finally {
            if (agent != null) {
                agent.close();
            }
        }
    }

    /** Without this, an agent that takes everything would pass the other tests. */
    @Test
    void theAgentRefusesWhatTheMibForbids() throws IOException {
        agent = new PysnmpAgent(folder, List.of("TE-MIB"));
        assertThat(agent.set("tePathRowStatus.1.1 i 4 tePathSetupPriority.1.1 i 7")).doesNotContain("Reason");

        assertThat(agent.set("tePathSetupPriority.1.1 i 8")).contains("wrongValue");
        assertThat(agent.set("tePathType.1.1 i 5")).contains("wrongValue");
        assertThat(agent.set("tePathName.1.1 s " + "x".repeat(33))).contains("wrongValue");
        assertThat(agent.set("tePathBandwidth.1.1 i 1")).contains("wrongType");
        assertThat(agent.set("tePathOperStatus.1.1 i 1")).contains("notWritable");
        assertThat(agent.set("tePathRowStatus.1.1 i 4")).contains("Reason");
        assertThat(agent.set("tePathRowStatus.1.1 i 2")).doesNotContain("Reason");
        agent.walk().assertRow("tePath", "1.1", "SetupPriority=7", "Bandwidth=0", "RowStatus=notInService");
    }

    @Test
    void tunnelsAndAdminGroupsOfRfc3970() throws IOException {
        serve("TE-MIB");

        var cells = write(PROTECTED_TUNNEL);
        // The groups are numbered from 1
        assertThat(cells.column("teAdminGroupName")).isEqualTo(Map.of("1", "gold", "5", "red"));
        final var tunnel = cells.indexOf("teTunnelName", "east");
        final var main = cells.indexOf("tePathName", "main");
        final var spare = cells.indexOf("tePathName", "spare");
        assertThat(List.of(main, spare)).allMatch(path -> path.startsWith(tunnel + "."));
        cells.assertRow("teTunnel", tunnel, "SourceAddressType=ipv4", "SourceAddress=C0 00 02 01",
            "DestinationAddressType=ipv4", "DestinationAddress=C0 00 02 03", "RowStatus=active");
        cells.assertRow("tePath", main, "Type=primary", "Bandwidth=100000", "SetupPriority=5", "HoldPriority=4",
            "IncludeAny=1", "IncludeAll=0", "Exclude=0", "Properties=80");
        cells.assertRow("tePath", spare, "Type=standby", "Bandwidth=50000", "Exclude=16");
        assertThat(rfc3970Route(cells, main)).containsExactly("0A 01 01 02", "0A 02 03 02");
        assertThat(rfc3970Route(cells, spare)).containsExactly("0A 01 04 02");
        cells.assertActive("tePathRowStatus", 2);
        cells.assertActive("tePathHopRowStatus", 3);

        cells = write(EDITED_TUNNEL);
        assertThat(cells.column("teAdminGroupName")).isEqualTo(Map.of("1", "gold", "32", "blue"));
        cells.assertRow("tePath", main, "Bandwidth=2500000", "SetupPriority=3", "HoldPriority=3", "IncludeAny=0",
            "IncludeAll=2147483648", "Properties=08");
        cells.assertRow("tePath", spare, "Type=standby", "Bandwidth=60000", "Exclude=0");
        assertThat(rfc3970Route(cells, main)).containsExactly("0A 01 02 02");
        cells.assertActive("teAdminGroupRowStatus", 2);
        cells.assertActive("tePathRowStatus", 2);
        cells.assertActive("tePathHopRowStatus", 2);

        cells = write(MOVED_TUNNEL);
        cells.assertRow("teTunnel", tunnel, "DestinationAddress=C0 00 02 04", "RowStatus=active");
        cells.assertRow("tePath", main, "Bandwidth=0", "ConfiguredRoute=0");
        cells.assertActive("tePathRowStatus", 1);
        cells.assertActive("tePathHopRowStatus", 0);

        deleteAndFindNothingLeft();
    }

    @Test
    void tunnelsOfRfc3812() throws IOException {
        serve(RFC_3812);

        var cells = write(PROTECTED_TUNNEL);
        final var main = cells.indexOf("mplsTunnelDescr", "main");
        final var spare = cells.indexOf("mplsTunnelDescr", "spare");
        final var number = main.substring(0, main.indexOf('.'));
        assertThat(main).as("RFC 3811: the configured tunnel").isEqualTo(number + ".0.3221225985.3221225987");
        assertThat(spare).matches(number + "\\.\\d+\\.3221225985\\.3221225987");
        cells.assertRow("mplsTunnel", main, "Name=east", "Role=head", "SignallingProto=rsvp", "AdminStatus=up",
            "SetupPrio=5", "HoldingPrio=4", "IncludeAnyAffinity=1", "ExcludeAnyAffinity=0", "SessionAttributes=08");
        cells.assertRow("mplsTunnel", spare, "Name=east", "AdminStatus=up", "ExcludeAnyAffinity=16");
        assertThat(Long.parseLong(cells.value("mplsTunnelInstancePriority", spare)))
            .isLessThan(Long.parseLong(cells.value("mplsTunnelInstancePriority", main)));
        assertRfc3812Path(cells, main, "100000", "0A 01 01 02", "0A 02 03 02");
        assertRfc3812Path(cells, spare, "50000", "0A 01 04 02");
        assertThat(cells.column("mplsTunnelHopType").values()).containsOnly("strict");
        cells.assertActive("mplsTunnelRowStatus", 2);
        cells.assertActive("mplsTunnelResourceRowStatus", 2);
        cells.assertActive("mplsTunnelHopRowStatus", 3);

        // Only the hops change, to more than one SET holds and back, and the instance's own row stays as it is
        final var instance = Maps.filterKeys(cells.values(), cell -> cell.endsWith("." + main));
        cells = write(PROTECTED_TUNNEL.replace("{'index':2,'address':'10.2.3.2'}", IntStream.rangeClosed(2, 9)
            .mapToObj(hop -> "{'index':" + hop + ",'address':'10.9.9." + hop + "'}").collect(Collectors.joining(","))));
        assertRfc3812Path(cells, main, "100000", IntStream.rangeClosed(1, 9)
            .mapToObj(hop -> hop == 1 ? "0A 01 01 02" : "0A 09 09 0" + hop).toArray(String[]::new));
        cells.assertActive("mplsTunnelHopRowStatus", 10);
        assertThat(cells.values()).containsAllEntriesOf(instance);
        cells = write(PROTECTED_TUNNEL);
        assertRfc3812Path(cells, main, "100000", "0A 01 01 02", "0A 02 03 02");
        cells.assertActive("mplsTunnelHopRowStatus", 3);
        assertThat(cells.values()).containsAllEntriesOf(instance);

        cells = write(EDITED_TUNNEL.replace("'10.1.2.2'", "'10.1.2.2','loose':true"));
        cells.assertRow("mplsTunnel", main, "AdminStatus=up", "SetupPrio=3", "HoldingPrio=3", "IncludeAnyAffinity=0",
            "IncludeAllAffinity=2147483648", "SessionAttributes=80");
        cells.assertRow("mplsTunnel", spare, "AdminStatus=up", "ExcludeAnyAffinity=0");
        assertRfc3812Path(cells, main, "2500000", "0A 01 02 02");
        assertRfc3812Path(cells, spare, "60000", "0A 01 04 02");
        cells.assertRow("mplsTunnelHop", cells.indexOf("mplsTunnelHopIpAddr", "0A 01 02 02"), "AddrType=ipv4",
            "Type=loose", "Include=true");
        cells.assertActive("mplsTunnelRowStatus", 2);
        cells.assertActive("mplsTunnelResourceRowStatus", 2);
        cells.assertActive("mplsTunnelHopRowStatus", 2);

        cells = write(MOVED_TUNNEL);
        assertThat(cells.indexOf("mplsTunnelName", "east")).endsWith(".0.3221225985.3221225988");
        cells.assertActive("mplsTunnelRowStatus", 1);
        cells.assertActive("mplsTunnelHopRowStatus", 0);

        deleteAndFindNothingLeft();
    }

    @ParameterizedTest
    @CsvSource({"MPLS-FTN-MIB, exp, ExpBits", "MPLS-FTN-STD-MIB, dscp, Dscp"})
    void ftnRulesAndTheirOrder(final String module, final String leaf, final String column) throws IOException {
        serve(RFC_3812, module);
        final var web = "{'name':'web','source':'2001:db8::/112','destination-port':{'min':80,'max':443},"
            + "'tunnel':'west'},";
        final var marked = "{'name':'marked','" + leaf + "':5,'tunnel':'west'}";

        var cells = write(TWO_TUNNELS + "'ftn-rule':[" + web + marked + """
            ,{'name':'voice','destination':'203.0.113.0/24','protocol':17,'tunnel':'east'}],
            'ftn-map':[{'interface':'ge0','rule':['voice','web','marked']},{'interface':'*','rule':['web']}]""");
        final var voice = cells.indexOf("mplsFTNDescr", "voice");
        cells.assertRow("mplsFTN", voice, "Mask=48", "AddrType=ipv4", "DestAddrMin=CB 00 71 00",
            "DestAddrMax=CB 00 71 FF", "Protocol=17", "ActionType=redirectTunnel",
            "ActionPointer=mplsTunnelName." + cells.indexOf("mplsTunnelName", "east"));
        cells.assertRow("mplsFTN", cells.indexOf("mplsFTNDescr", "web"), "Mask=90", "AddrType=ipv6",
            "SourceAddrMin=20 01 0D B8 00 00 00 00 00 00 00 00 00 00 00 00",
            "SourceAddrMax=20 01 0D B8 00 00 00 00 00 00 00 00 00 00 FF FF", "DestPortMin=80", "DestPortMax=443");
        cells.assertRow("mplsFTN", cells.indexOf("mplsFTNDescr", "marked"), "Mask=04", column + "=5");
        assertThat(ftnOrder(cells, 1)).containsExactly("voice", "web", "marked");
        assertThat(ftnOrder(cells, 0)).containsExactly("web");
        cells.assertActive("mplsFTNRowStatus", 3);
        cells.assertActive("mplsFTNMapRowStatus", 4);

        // One rule changes and moves to the end, and a new one comes between the others
        final var edited = """
            {'name':'voice','destination':'198.51.100.0/25','tunnel':'west'},
            {'name':'video','source-port':{'min':5004,'max':5005},'tunnel':'east'}],""";
        cells = write(TWO_TUNNELS + "'ftn-rule':[" + web + marked + "," + edited
            + "'ftn-map':[{'interface':'ge0','rule':['web','video','marked','voice']}]");
        cells.assertRow("mplsFTN", voice, "Mask=40", "DestAddrMin=C6 33 64 00", "DestAddrMax=C6 33 64 7F",
            "ActionPointer=mplsTunnelName." + cells.indexOf("mplsTunnelName", "west"));
        cells.assertRow("mplsFTN", cells.indexOf("mplsFTNDescr", "video"), "Mask=20", "SourcePortMin=5004",
            "SourcePortMax=5005");
        assertThat(ftnOrder(cells, 1)).containsExactly("web", "video", "marked", "voice");
        cells.assertActive("mplsFTNRowStatus", 4);
        cells.assertActive("mplsFTNMapRowStatus", 4);

        cells = write(TWO_TUNNELS + "'ftn-rule':[" + edited
            + "'ftn-map':[{'interface':'ge0','rule':['voice','video']}]");
        assertThat(ftnOrder(cells, 1)).containsExactly("voice", "video");
        cells.assertActive("mplsFTNRowStatus", 2);
        cells.assertActive("mplsFTNMapRowStatus", 2);

        deleteAndFindNothingLeft();
    }

    @Test
    void pseudowiresAndBindingsOfTheDrafts() throws IOException {
        serve(RFC_3812, "PW-DRAFT04-MIB", "PW-MPLS-DRAFT04-MIB");

        var cells = write(pseudowire("'id':100", "'tunnel':['east','west'],'exp':5,'ttl':9"));
        var row = assertPseudowire(cells, "pwVc", "ID=100", "Type=ethernet", "AdminStatus=up");
        cells.assertRow("pwVcMpls", row, "MplsType=80", "ExpBitsMode=specifiedValue", "ExpBits=5", "Ttl=9");
        assertThat(cells.column("pwVcMplsTeMappingRowStatus"))
            .isEqualTo(Map.of(teMapping(cells, "east", row), "active", teMapping(cells, "west", row), "active"));

        cells = write(pseudowire("'id':100,'admin-status':'down','description':'moving'", "'tunnel':['west'],'ttl':3"));
        assertThat(assertPseudowire(cells, "pwVc", "AdminStatus=down", "Descr=moving")).isEqualTo(row);
        cells.assertRow("pwVcMpls", row, "MplsType=80", "ExpBitsMode=outerTunnel", "Ttl=3");
        assertThat(cells.column("pwVcMplsTeMappingRowStatus"))
            .isEqualTo(Map.of(teMapping(cells, "west", row), "active"));

        cells = write(pseudowire("'id':200,'type':'ethernet-tagged'", "'interface':'ge1'"));
        row = assertPseudowire(cells, "pwVc", "ID=200", "Type=ethernetTagged", "AdminStatus=up");
        cells.assertRow("pwVcMpls", row, "MplsType=20");
        assertThat(cells.column("pwVcMplsNonTeMappingRowStatus")).hasSize(1).containsValue("active");
        assertThat(cells.indexOf("pwVcMplsNonTeMappingRowStatus", "active")).endsWith(".2." + row);
        cells.assertActive("pwVcMplsTeMappingRowStatus", 0);

        deleteAndFindNothingLeft();
    }

    @Test
    void pseudowiresAndBindingsOfRfc5601And5602() throws IOException {
        serve(RFC_3812, "PW-STD-MIB", "PW-MPLS-STD-MIB");

        var cells = write(pseudowire("'id':100", "'tunnel':['east'],'exp':5,'ttl':9"));
        var row = assertPseudowire(cells, "pw", "ID=100", "Type=ethernet", "AdminStatus=up");
        cells.assertRow("pwMpls", row, "MplsType=80", "ExpBitsMode=specifiedValue", "ExpBits=5", "Ttl=9",
            "OutboundTunnelIndex=" + tunnelNumber(cells, "east"), "OutboundTunnelLclLSR=C0 00 02 01",
            "OutboundTunnelPeerLSR=C0 00 02 03");

        cells = write(pseudowire("'id':100,'admin-status':'down','description':'moving'", "'tunnel':['west'],'ttl':3"));
        assertThat(assertPseudowire(cells, "pw", "AdminStatus=down", "Descr=moving")).isEqualTo(row);
        cells.assertRow("pwMpls", row, "MplsType=80", "ExpBitsMode=outerTunnel", "Ttl=3",
            "OutboundTunnelIndex=" + tunnelNumber(cells, "west"));

        cells = write(pseudowire("'id':200,'type':'ethernet-tagged'", "'interface':'ge1'"));
        row = assertPseudowire(cells, "pw", "ID=200", "Type=ethernetTagged", "AdminStatus=up");
        cells.assertRow("pwMpls", row, "MplsType=20", "OutboundIfIndex=2", "OutboundTunnelIndex=0");

        deleteAndFindNothingLeft();
    }

    @Test
    void teLinksOfTheDraft() throws IOException {
        serve("LINK-BUNDLING-MIB");
        final var own = "'link-type':'point-to-point','link-id':'192.0.2.2',";

        var cells = write(bundle(own));
        assertBundle(cells, "srlgRowStatus");
        cells.assertRow("teLink", "7", "IpAddrType=ipv4", "IpAddr=0A 01 01 01", "MuxCapability=packetSwitch1",
            "OspfLinkType=pointToPoint", "OspfLinkId=192.0.2.2");
        cells.assertRow("teLink", "7.5", "EncodingType=packet", "MinReservableBandwidth=8000");
        assertThat(cells.below("componentLinkMaxReservBandwidth", "3")).containsExactly("8000000");

        cells = write(editedBundle(own.replace("192.0.2.2", "192.0.2.4")));
        assertEditedBundle(cells, "srlgRowStatus");
        cells.assertRow("teLink", "7", "OspfLinkId=192.0.2.4");
        cells.assertRow("teLink", "7.5", "EncodingType=ethernet");
        assertThat(cells.below("componentLinkMaxReservBandwidth", "3")).containsExactly("4000000");

        deleteAndFindNothingLeft();
    }

    /** The RFC's bandwidths are floats, in bit/s: 8e6, 8e9 and 4e9 here. */
    @Test
    void teLinksOfRfc4220() throws IOException {
        serve("TE-LINK-STD-MIB");

        var cells = write(bundle(""));
        assertBundle(cells, "teLinkSrlgRowStatus");
        cells.assertRow("teLink", "7", "AddressType=ipv4", "LocalIpAddr=0A 01 01 01");
        cells.assertRow("teLinkDescr", "7.5", "SwitchingCapability=packetSwitch1", "EncodingType=packet",
            "MinLspBandwidth=4A F4 24 00");
        cells.assertRow("componentLink", "3", "MaxResBandwidth=4F EE 6B 28");

        cells = write(editedBundle(""));
        assertEditedBundle(cells, "teLinkSrlgRowStatus");
        cells.assertRow("teLinkDescr", "7.5", "EncodingType=ethernet", "RowStatus=active");
        cells.assertRow("componentLink", "3", "MaxResBandwidth=4F 6E 6B 28");

        deleteAndFindNothingLeft();
    }

    private void serve(final String... modules) throws IOException {
        agent = new PysnmpAgent(folder, List.of(modules));
        atStart = agent.walk();
        restconf.setCommunity("pysnmp", PysnmpAgent.COMMUNITY);
        restconf.addDevice("pysnmp", agent.port(), "pysnmp", "\"timeout\":30000", "\"poll-interval\":86400");
        assertThat(restconf.poll("pysnmp").path("state").asText()).isEqualTo("reachable");
    }

    /** Replaces the device's intent by these members, in single quotes, and gives the cells once it is in sync. */
    private AgentCells write(final String items) throws IOException {
        restconf.put(INTENT, ("{'device':[{'name':'pysnmp'," + items + "}]}").replace('\'', '"'));
        final var status = await().atMost(TIMEOUT).until(() -> restconf.get(INTENT + "/status"),
            now -> now.has("state") && !"pending".equals(now.path("state").asText()));
        assertThat(status.path("state").asText()).as("%s", status).isEqualTo("in-sync");
        final var check = restconf.call("mplste-intent:check-sync", "{}");
        assertThat(check.path("in-sync").asBoolean()).as("%s", check).isTrue();
        assertNoSetWasRefused();
        return agent.walk();
    }

    private void deleteAndFindNothingLeft() throws IOException {
        restconf.delete(INTENT);
        await().atMost(TIMEOUT).untilAsserted(() -> assertThat(restconf.get("mplste-ownership:ownership")).isEmpty());
        assertThat(agent.walk().values()).containsExactlyInAnyOrderEntriesOf(atStart.values());
        assertNoSetWasRefused();
    }

    /** The controller gets around some refusals, which would hide a SET that the MIB forbids. */
    private void assertNoSetWasRefused() {
        assertThat(RestconfClient.entries(restconf.get("mplste-intent:audit-log").path("record"))
            .filter(change -> "pysnmp".equals(change.path("device").asText()))
            .flatMap(change -> RestconfClient.entries(change.path("set")))).isNotEmpty()
            .noneMatch(set -> set.has("error"));
    }

    private static List<String> rfc3970Route(final AgentCells cells, final String path) {
        return cells.below("tePathHopAddress", cells.value("tePathConfiguredRoute", path));
    }

    private static void assertRfc3812Path(final AgentCells cells, final String row, final String kilobits,
            final String... hops) {
        final var resource = cells.value("mplsTunnelResourcePointer", row);
        assertThat(resource).startsWith("mplsTunnelResourceMaxRate.");
        assertThat(cells.values().get(resource)).isEqualTo(kilobits);
        assertThat(cells.below("mplsTunnelHopIpAddr", cells.value("mplsTunnelHopTableIndex", row) + "."
            + cells.value("mplsTunnelPathInUse", row))).containsExactly(hops);
    }

    /** Follows an interface's list, whose rows have the previous rule and their own in the index. */
    private static List<String> ftnOrder(final AgentCells cells, final int ifIndex) {
        final var rows = "mplsFTNMapRowStatus." + ifIndex;
        final var order = new ArrayList<String>();
        var rule = "0";
        while (order.size() < cells.column(rows).size()) {
            rule = cells.indexOf(rows + "." + rule, "active");
            order.add(cells.value("mplsFTNDescr", rule));
        }
        return order;
    }

    private static String pseudowire(final String leaves, final String binding) {
        return TWO_TUNNELS + "'notifications':{'tunnel':true,'pseudowire':true},"
            + "'pseudowire':[{'name':'cust-a','peer':'192.0.2.3'," + leaves + "}],"
            + "'pw-binding':[{'pseudowire':'cust-a'," + binding + "}]";
    }

    /** Checks the only pseudowire, and gives its index. */
    private static String assertPseudowire(final AgentCells cells, final String prefix, final String... expected) {
        final var row = cells.indexOf(prefix + "Name", "cust-a");
        cells.assertActive(prefix + "RowStatus", 1);
        cells.assertRow(prefix, row, "Owner=pwIdFecSignaling", "PsnType=mpls", "PeerAddrType=ipv4",
            "PeerAddr=C0 00 02 03");
        cells.assertRow(prefix, row, expected);
        cells.assertRow(prefix, "0", "UpDownNotifEnable=true", "DeletedNotifEnable=true");
        cells.assertRow("mplsTunnel", "0", "NotificationEnable=true");
        return row;
    }

    private static String tunnelNumber(final AgentCells cells, final String name) {
        return cells.indexOf("mplsTunnelName", name).split("\\.")[0];
    }

    /** The tunnel, its instance, the peer, the local router and the pseudowire. */
    private static String teMapping(final AgentCells cells, final String tunnel, final String pseudowire) {
        return tunnelNumber(cells, tunnel) + ".0.192.0.2.3.192.0.2.1." + pseudowire;
    }

    /** The agent's xe0 to xe2 have the indexes 3 to 5, and te0 to te2 have 6 to 8. */
    private static String bundle(final String ofTheForm) {
        return """
            'te-link':[{'name':'te0','member':['te1','te2']},
              {'name':'te1',%s'te-metric':5,'admin-groups':3,'srlg':[10,11],'protection':'dedicated-1-for-1',
               'local-address':'10.1.1.1','remote-address':'10.1.1.2','switching-capability':'psc-1',
               'descriptor':[{'id':5,'encoding':'packet','min-lsp-bandwidth':'8000000'}],
               'component':[{'name':'xe0','max-reservable-bandwidth':'8000000000'},
                            {'name':'xe1','preferred-role':'secondary'}]},
              {'name':'te2',%s'te-metric':5,'admin-groups':3,'local-id':21,'remote-id':22,
               'switching-capability':'psc-1','component':[{'name':'xe2'}]}]""".replace("%s", ofTheForm);
    }

    private static void assertBundle(final AgentCells cells, final String srlgRowStatus) {
        assertThat(cells.column("ifStackStatus")).containsOnlyKeys("6.7", "6.8", "7.3", "7.4", "8.5");
        assertThat(cells.column(srlgRowStatus)).isEqualTo(Map.of("7.10", "active", "7.11", "active"));
        assertThat(cells.column("componentLinkPreferredProtection"))
            .isEqualTo(Map.of("3", "primary", "4", "secondary", "5", "primary"));
        cells.assertRow("teLink", "7", "Metric=5", "ResourceClass=3", "ProtectionType=dedicated1For1",
            "RemoteIpAddr=0A 01 01 02");
        cells.assertRow("teLink", "8", "Metric=5", "OutgoingIfId=21", "IncomingIfId=22");
        cells.assertActive("ifStackStatus", 5);
        cells.assertActive("teLinkRowStatus", 3);
        cells.assertActive("componentLinkRowStatus", 3);
    }

    /** One member goes and leaves its port to the other, which changes. */
    private static String editedBundle(final String ofTheForm) {
        return """
            'te-link':[{'name':'te0','member':['te1']},
              {'name':'te1',%s'te-metric':70,'admin-groups':4,'srlg':[11,12],'protection':'unprotected',
               'local-address':'10.1.1.1','remote-address':'10.1.1.6','switching-capability':'psc-1',
               'descriptor':[{'id':5,'encoding':'ethernet','min-lsp-bandwidth':'8000000'}],
               'component':[{'name':'xe0','max-reservable-bandwidth':'4000000000'},{'name':'xe1'},
                            {'name':'xe2','preferred-role':'secondary'}]}]""".replace("%s", ofTheForm);
    }

    private static void assertEditedBundle(final AgentCells cells, final String srlgRowStatus) {
        assertThat(cells.column("ifStackStatus")).containsOnlyKeys("6.7", "7.3", "7.4", "7.5");
        assertThat(cells.column(srlgRowStatus)).isEqualTo(Map.of("7.11", "active", "7.12", "active"));
        assertThat(cells.column("componentLinkPreferredProtection"))
            .isEqualTo(Map.of("3", "primary", "4", "primary", "5", "secondary"));
        cells.assertRow("teLink", "7", "Metric=70", "ResourceClass=4", "ProtectionType=unprotected",
            "RemoteIpAddr=0A 01 01 06");
        cells.assertActive("ifStackStatus", 4);
        cells.assertActive("teLinkRowStatus", 2);
        cells.assertActive("componentLinkRowStatus", 3);
    }
}
