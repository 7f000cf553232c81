/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.mplste.api.ServiceException;
import io.mplste.common.datastore.InMemoryBroker;
import io.mplste.controller.fake.FakeOwnership;
import io.mplste.controller.fake.FakeSouthbound;
import io.mplste.spi.DeviceOwnership;
import io.mplste.spi.IntentItems;
import io.mplste.spi.Southbound;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.Intent;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.ItemName;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.device.intent.AdminGroupBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.Device;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceBuilder;
import org.opendaylight.yang.gen.v1.urn.mplste.intent.rev261220.intent.DeviceKey;
import org.opendaylight.yangtools.yang.binding.InstanceIdentifier;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.Uint8;

/** In each race, a rival commits between the store's read and its commit. */
class IntentStoreTest {
    private final InMemoryBroker broker = new InMemoryBroker();
    private final Set<String> handedOver = new HashSet<>();
    private final Southbound southbound = new FakeSouthbound();
    private final IntentStore store =
        new IntentStore(broker.dom(), broker.serializer(), southbound, device -> !handedOver.contains(device));
    private final IntentStore rival =
        new IntentStore(broker.peer().dom(), broker.serializer(), southbound, device -> true);

    @Test
    void removingTheLastItemRemovesTheEntry() throws IOException {
        put("pe1", "gold");
        put("pe2", "gold");

        apply("pe1");
        assertThat(store.names()).containsExactly("pe2");

        apply("pe2");
        assertThat(store.names()).isEmpty();
    }

    @Test
    void removingTheLastItemIsRefusedAfterAConcurrentWrite() {
        put("pe1", "gold");
        broker.beforeNextCommit(() -> put("pe1", "gold", "silver"));

        assertThatThrownBy(() -> apply("pe1")).isInstanceOfSatisfying(ServiceException.class,
            failure -> assertThat(failure.tag()).isEqualTo(ErrorTag.IN_USE));

        assertThat(store.read("pe1").intent().nonnullAdminGroup()).hasSize(2);
    }

    @Test
    void changeIsRefusedAfterAConcurrentWrite() {
        put("pe1", "gold");
        broker.beforeNextCommit(() -> put("pe1", "gold", "silver"));

        assertThatThrownBy(() -> apply("pe1", "bronze")).isInstanceOf(ServiceException.class);

        assertThat(store.read("pe1").intent().nonnullAdminGroup()).hasSize(2);
    }

    @Test
    void writeJustAfterTheLastItemWasRemovedStays() throws IOException {
        put("pe1", "gold");
        broker.onNextCommit(Supplier::get);
        broker.beforeNextCommit(() -> put("pe1", "silver"));

        apply("pe1");

        assertThat(IntentItems.of(store.read("pe1").intent())).isEqualTo(IntentItems.of(intent("pe1", "silver")));
    }

    @Test
    void lateReleaseOfRowsSparesThoseOfTheDeviceThatWasAddedAgain() throws IOException {
        store.save("pe1", ownershipOf("gold"));
        broker.beforeNextCommit(() -> {
            put("pe1", "silver");
            assertThatCode(() -> rival.save("pe1", ownershipOf("silver"))).doesNotThrowAnyException();
        });

        store.release("pe1");

        assertThat(store.read("pe1").ownership()).isEqualTo(ownershipOf("silver"));
    }

    @Test
    void memberThatHasLostADeviceLeavesTheOwnershipOfTheNextAlone() throws IOException {
        store.save("pe1", ownershipOf("gold"));
        broker.beforeNextCommit(() -> {
            handedOver.add("pe1");
            assertThatCode(() -> rival.save("pe1", ownershipOf("silver"))).doesNotThrowAnyException();
        });

        assertThatThrownBy(() -> store.save("pe1", FakeOwnership.of())).hasMessageContaining("no longer has");

        assertThat(store.read("pe1").ownership()).isEqualTo(ownershipOf("silver"));
    }

    @Test
    void entryWithoutItemsStaysBesideAVeryLargeIntent() throws IOException {
        put("pe1", "gold");
        put("pe2", IntStream.range(0, EmptyIntentEntries.MAX_ITEMS_REWRITTEN).mapToObj(number -> "g" + number)
            .toArray(String[]::new));

        apply("pe1");

        assertThat(store.names()).contains("pe1");
        assertThat(IntentItems.of(store.read("pe1").intent())).isEmpty();
    }

    private void apply(final String device, final String... groups) throws IOException {
        store.save(List.of(new IntentStore.Update(store.read(device), intent(device, groups), FakeOwnership.of())));
    }

    private void put(final String device, final String... groups) {
        broker.put(LogicalDatastoreType.CONFIGURATION,
            InstanceIdentifier.create(Intent.class).child(Device.class, new DeviceKey(device)), intent(device, groups));
    }

    private static Device intent(final String device, final String... groups) {
        return new DeviceBuilder().setName(device).setAdminGroup(Stream.of(groups)
            .map(name -> new AdminGroupBuilder().setName(new ItemName(name)).setBit(Uint8.valueOf(name.length()))
                .build())
            .collect(BindingMap.toMap())).build();
    }

    private static DeviceOwnership ownershipOf(final String group) {
        return FakeOwnership.of(IntentItems.of(intent("pe1", group)).firstEntry().getValue());
    }
}
