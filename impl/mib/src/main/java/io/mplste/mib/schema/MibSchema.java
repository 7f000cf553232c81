/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.mib.schema;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.mplste.mibs.rev261220.Mibs;
import org.opendaylight.yangtools.yang.binding.DataObject;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.model.api.ContainerSchemaNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.ListSchemaNode;
import org.snmp4j.smi.OID;

/**
 * All translated MIB modules, at the roots where one device has them. Immutable. Build one with {@link #of} and derive
 * each device's with {@link #withRoots}: they share their modules, tables and objects.
 */
public final class MibSchema {
    private static final int MAX_ROOT_LENGTH = 64;
    private static final Pattern DOTTED = Pattern.compile("\\.?[012](\\.\\d{1,10}){1," + (MAX_ROOT_LENGTH - 1) + "}");
    private static final ClassValue<QName> QNAMES = new ClassValue<>() {
        @Override
        protected QName computeValue(final Class<?> type) {
            try {
                return (QName) type.getField("QNAME").get(null);
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(type + " is not generated from YANG", e);
            }
        }
    };

    private final ImmutableMap<String, MibModule> modules;
    private final ImmutableMap<QName, MibTable> tables;
    private final ImmutableMap<String, OID> overrides;

    private MibSchema(final ImmutableMap<String, MibModule> modules, final ImmutableMap<QName, MibTable> tables,
            final ImmutableMap<String, OID> overrides) {
        this.modules = modules;
        this.tables = tables;
        this.overrides = overrides;
    }

    /** The translations that augment {@code mplste-mibs} in this context, at their default roots. */
    public static MibSchema of(final EffectiveModelContext context) {
        final var device = (ListSchemaNode) context
            .findDataTreeChild(Mibs.QNAME, QName.create(Mibs.QNAME, "device"))
            .orElseThrow(() -> new IllegalArgumentException("The module mplste-mibs is not loaded"));
        final var modules = device.getChildNodes().stream()
            .filter(ContainerSchemaNode.class::isInstance)
            .map(node -> new MibModule(context.findModule(node.getQName().getModule()).orElseThrow(),
                (ContainerSchemaNode) node))
            .sorted(Comparator.comparing(MibModule::name))
            .toList();
        return new MibSchema(Maps.uniqueIndex(modules, MibModule::name),
            Maps.uniqueIndex(modules.stream().flatMap(module -> module.tables().stream()).toList(), MibTable::qname),
            ImmutableMap.of());
    }

    /**
     * The same modules, some at other roots than their default ones.
     *
     * @param roots dotted OIDs by module name
     * @throws IllegalArgumentException naming an unknown module or a malformed OID
     */
    public MibSchema withRoots(final Map<String, String> roots) {
        final var parsed = ImmutableMap.<String, OID>builder();
        roots.forEach((name, root) -> {
            checkArgument(DOTTED.matcher(root).matches() && Splitter.on('.').omitEmptyStrings().splitToStream(root)
                    .allMatch(arc -> Long.parseLong(arc) <= Uint32.MAX_VALUE.toJava()),
                "The root of %s must be a dotted OID of 2 to %s numbers, not '%s'", name, MAX_ROOT_LENGTH, root);
            final var oid = new OID(CharMatcher.is('.').trimLeadingFrom(root));
            if (!oid.equals(module(name).defaultRoot())) {
                parsed.put(name, oid);
            }
        });
        return new MibSchema(modules, tables, parsed.build());
    }

    /** The modules, by name. */
    public ImmutableList<MibModule> modules() {
        return modules.values().asList();
    }

    /** The module with this name, which must exist. */
    public MibModule module(final String name) {
        final var module = modules.get(name);
        checkArgument(module != null, "There is no MIB module %s; there are %s", name, modules.keySet());
        return module;
    }

    public MibModule module(final MibTable table) {
        return module(table.module());
    }

    /** The table whose rows have this binding type; for the type of a module's container, its scalars. */
    public MibTable table(final Class<? extends DataObject> type) {
        final var table = tables.get(QNAMES.get(type));
        checkArgument(table != null, "%s is not a row of a MIB table", type);
        return table;
    }

    public OID root(final MibModule module) {
        return new OID(overrides.getOrDefault(module.name(), module.defaultRoot()));
    }

    /** Whether an override has put another module at this one's default root, so that this one cannot be there. */
    public boolean isDisplaced(final MibModule module) {
        return !overrides.containsKey(module.name()) && overrides.containsValue(module.defaultRoot());
    }

    /** The subtrees in which any instance proves that an agent serves the module. */
    public List<OID> detectionOids(final MibModule module) {
        return module.detectionOids().isEmpty() ? List.of(root(module))
            : module.detectionOids().stream().map(subtree -> root(module).append(subtree)).toList();
    }

    /** The OID of a table's entry; for scalars, the root. */
    public OID oid(final MibTable table) {
        return root(module(table)).append(table.relativeOid());
    }

    /** The OID of a column or scalar, without an index. */
    public OID oid(final MibTable table, final MibObject object) {
        final var relative = object.relativeOid();
        checkArgument(relative.size() > 0, "%s is not a column of %s", object, table);
        return oid(table).append(relative);
    }

    /** The cell or scalar that an OID names, if it is translated. */
    public Optional<MibInstance> locate(final OID oid) {
        return modulesAbove(oid).flatMap(module -> module.tables().stream())
            .flatMap(table -> locate(table, oid).stream()).findFirst();
    }

    /** The cell that an OID names, if it lies in this table. */
    public Optional<MibInstance> locate(final MibTable table, final OID oid) {
        final var entry = oid(table);
        if (!oid.startsWith(entry)) {
            return Optional.empty();
        }
        final var below = oid.subOID(entry.size());
        for (var object : table.objects()) {
            final var relative = object.relativeOid();
            if (relative.size() > 0 && below.startsWith(relative)) {
                final var index = below.subOID(relative.size());
                // Two layouts share a root, and one has a table where the other has a scalar
                if (!table.isScalars() || index.size() == 1 && index.get(0) == 0) {
                    return Optional.of(new MibInstance(table, object, index));
                }
            }
        }
        return Optional.empty();
    }

    /** The notification with this value of snmpTrapOID. */
    public Optional<MibNotification> notification(final OID oid) {
        return modulesAbove(oid).map(module -> module.notifications().get(oid.subOID(root(module).size())))
            .filter(Objects::nonNull).findFirst();
    }

    /** The notifications of a module, by their values of snmpTrapOID. */
    public Map<OID, MibNotification> notifications(final MibModule module) {
        return module.notifications().entrySet().stream()
            .collect(ImmutableMap.toImmutableMap(entry -> root(module).append(entry.getKey()), Map.Entry::getValue));
    }

    private Stream<MibModule> modulesAbove(final OID oid) {
        return modules().stream().filter(module -> {
            final var root = root(module);
            return oid.size() > root.size() && oid.startsWith(root) && !isDisplaced(module);
        });
    }
}
