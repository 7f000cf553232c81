/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.KarafShell;
import io.mplste.it.harness.RestconfClient;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Restart, backup and restore. It leaves in {@code target/stored} what {@link StoredConfigurationIT} opens. */
@Tag("external")
class BackupIT {
    private static final String EVERY_KIND = """
        'admin-group':[{'name':'gold','bit':4}],
        'te-link':[{'name':'te0','te-metric':7,'admin-group':['gold'],'srlg':[9],
          'component':[{'name':'xe0','max-reservable-bandwidth':'1000000000'}]}],
        'tunnel':[
          {'name':'explicit','destination':'END','path':[
            {'name':'main','bandwidth':'2000000','exclude-group':['gold'],'hop':[{'index':1,'address':'END'}]}]},
          {'name':'computed','destination':'END','path':[
            {'name':'main','bandwidth':'1000000','compute':{}},
            {'name':'spare','type':'standby','compute':{'diversity':'link'}}]}],
        'pseudowire':[{'name':'wire','id':7,'peer':'END'}],
        'pw-binding':[{'pseudowire':'wire','tunnel':['computed']},{'pseudowire':'cust-a','tunnel':['theirs'],'ttl':9}],
        'notifications':{'tunnel':true},""" + IntentFixture.rules("explicit", "c", "a", "b");

    private static final String DETOURS = "mplste-detours:detours";
    private static final String[] SETTINGS = {"'max-request-rate':5000", "'source-address':'127.0.0.1'",
        "'trap-source':['192.0.2.77']", "'trap-credentials':'lab'"};

    private final BackupFolder backup = new BackupFolder(Path.of("target", "stored"));

    @Test
    void neitherARestartNorARestoreOntoAnEmptyInstallationSendsASet() throws IOException, InterruptedException {
        try (var lab = Lab.start(IntentFixture.triangle())) {
            final List<Long> sets;
            try (var first = ControllerProcess.install("backed-up").start()) {
                first.restconf().setCommunity("lab", "private");
                provision(new IntentFixture(first.restconf(), lab));
                strandTheStandbys(first.restconf());
                sets = setCounts(lab);
                backup.export(first.restconf());
                backup.recordRouters(lab);
                Files.deleteIfExists(backup.exportFile());
                try (var ssh = KarafShell.to(first.sshPort())) {
                    ssh.awaitCommands();
                    ssh.ok("mplste:export " + backup.exportFile());
                    assertThat(ssh.run("mplste:export " + backup.exportFile()).out()).contains("exists already");
                }
                assertThat(Files.getPosixFilePermissions(backup.exportFile()))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
                first.kill();
                assertInSync(first.start().restconf(), lab);
                assertThat(setCounts(lab)).isEqualTo(sets);
                first.stop();
                backup.archive(first);
            }

            try (var second = ControllerProcess.install("restored")) {
                backup.unpack(second);
                final var restconf = second.start().restconf();

                assertInSync(restconf, lab);
                assertThat(setCounts(lab)).isEqualTo(sets);
                assertThat(restconf.get(DETOURS).path("tunnel")).hasSize(2);
                assertThat(restconf.get("mplste-intent:audit-log").path("record")).hasSameSizeAs(lab.routers());

                // Whoever opens the archive later must not poll ports that are no longer the lab's
                lab.routers().forEach(router ->
                    restconf.addDevice(router.name(), router.port(), "absent", settings(router)));
                second.stop();
                backup.archive(second);
            }
        }
    }

    private static void provision(final IntentFixture fixture) {
        fixture.lab().routers().forEach(router -> fixture.add(router.name(), settings(router)));
        for (var router : fixture.lab().routers()) {
            fixture.apply(router.name(),
                EVERY_KIND.replace("END", fixture.lab().router("pe1".equals(router.name()) ? "pe2" : "pe1").id()));
        }
    }

    /** A window that stays in force and can move nothing, so that whoever opens the backup sends no SET. */
    private static void strandTheStandbys(final RestconfClient restconf) {
        restconf.put("mplste-planning:maintenance/window=w", """
            {"window":[{"name":"w","node":["pe3"],"start":"2020-01-01T00:00:00Z","end":"2999-01-01T00:00:00Z"}]}""");
        await().atMost(IntentFixture.TIMEOUT).until(() -> restconf.get(DETOURS).path("tunnel").size() == 2);
    }

    private static String[] settings(final LabRouter router) {
        return Stream.concat(Stream.of(SETTINGS), Stream.of("'router-id':'" + router.id() + "'"))
            .map(IntentFixture::json).toArray(String[]::new);
    }

    private static List<Long> setCounts(final Lab lab) {
        return lab.routers().stream().map(LabRouter::setCount).toList();
    }

    private static void assertInSync(final RestconfClient restconf, final Lab lab) {
        lab.routers().forEach(router -> restconf.poll(router.name()));
        final var fixture = new IntentFixture(restconf, lab);
        lab.routers().forEach(router -> fixture.awaitState(router.name(), "in-sync"));
    }
}
