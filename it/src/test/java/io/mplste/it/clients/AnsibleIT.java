/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.clients;

import static org.assertj.core.api.Assertions.assertThat;

import io.mplste.it.harness.ControllerProcess;
import io.mplste.it.harness.SharedController;
import io.mplste.lab.Lab;
import io.mplste.lab.LabRouter;
import io.mplste.lab.topology.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs the playbook in examples/ansible, which uses restconf_config. Needs Debian's ansible. */
@Tag("external")
@ExtendWith(SharedController.class)
class AnsibleIT {
    private static final Path EXAMPLE = Path.of("..", "examples", "ansible");
    private static final String DEVICE = "mplste-devices:devices/device=edge1";

    private final ControllerProcess controller;
    @TempDir
    private Path folder;

    AnsibleIT(final ControllerProcess controller) {
        this.controller = controller;
    }

    @Test
    void createsChangesAndDeletesARouterAndASecondRunChangesNothing() throws IOException, InterruptedException {
        try (var lab = Lab.start(Topology.builtIn("pair"))) {
            final var router = lab.router("pe2");
            final var restconf = controller.restconf();
            final var untouched = router.configuration();
            restconf.setCommunity("lab", "private");
            final var example = Files.readString(EXAMPLE.resolve("edge1.yml"))
                .replace("port: 16101", "port: " + router.port());

            playTwice(router, example);
            assertThat(restconf.get(DEVICE).path("poll-interval").asInt()).isEqualTo(300);
            assertThat(router.ftnOrder("ge0")).containsExactly("voice", "sip");
            assertThat(router.configuration().values()).contains("voice-to-pe1");

            final var edited = example.replace("poll-interval: 300", "poll-interval: 600")
                .replace("name: sip", "name: web").replace("[voice, sip]", "[web, voice]")
                // The rules stay in the order of their names
                .replace("name: voice\n", "name: www\n").replace(", voice]", ", www]");
            playTwice(router, edited);
            assertThat(restconf.get(DEVICE).path("poll-interval").asInt()).isEqualTo(600);
            assertThat(router.ftnOrder("ge0")).containsExactly("web", "www");
            assertThat(router.configuration().values()).doesNotContain("sip", "voice");

            playTwice(router, edited, "-e", "state=absent");
            assertThat(restconf.get(DEVICE).isMissingNode()).isTrue();
            assertThat(restconf.get("mplste-intent:intent/device=edge1").isMissingNode()).isTrue();
            assertThat(router.configuration()).isEqualTo(untouched);
        }
    }

    /** The first run changes the device and the intent. The second changes neither, and leads to no SET. */
    private void playTwice(final LabRouter router, final String variables, final String... options)
            throws IOException, InterruptedException {
        assertThat(play(variables, options)).containsPattern("changed=2 +unreachable=0 +failed=0");
        final long sets = router.setCount();
        assertThat(play(variables, options)).containsPattern("changed=0 +unreachable=0 +failed=0");
        assertThat(router.setCount()).isEqualTo(sets);
    }

    private String play(final String variables, final String... options) throws IOException, InterruptedException {
        final var command = new ArrayList<>(List.of("ansible-playbook", "-v", "-i", "inventory.yml", "router.yml",
            "-e", "@" + Files.writeString(folder.resolve("router.yml"), variables),
            "-e", "ansible_httpapi_port=" + controller.httpPort()));
        command.addAll(List.of(options));
        final var log = folder.resolve("ansible.log");
        final var builder = new ProcessBuilder(command).directory(EXAMPLE.toFile())
            .redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("ANSIBLE_HOME", folder.toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        final var process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("Ansible has ended").isTrue();
        } finally {
            process.destroyForcibly();
        }
        final var output = Files.readString(log);
        assertThat(process.exitValue()).as(output).isZero();
        return output;
    }
}
