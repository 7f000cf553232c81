# Copyright (c) 2026 mplste contributors. All rights reserved.
#
# This program and the accompanying materials are made available under the
# terms of the Eclipse Public License v1.0 which accompanies this distribution,
# and is available at http://www.eclipse.org/legal/epl-v10.html
"""A writable SNMPv2c agent on loopback, which pysmi and pysnmp make from MIB texts.

Usage: mib_agent.py MIB-FOLDER CACHE-FOLDER PORT MODULE...

The community is "private". OIDs, access, ranges, sizes, defaults and the life of rows are pysnmp's reading of the
texts. This file adds only the following.

What pysnmp needs to create and destroy rows:
- A value for each object without a DEFVAL.
- The whole RowStatus convention for a column that narrows it.

Where pysnmp would let a mistake pass:
- A value of the wrong type is refused. pysnmp would convert it.
- A row that is set to notInService stays so. pysnmp would leave it active.

What a router has, or does by itself according to the texts' prose:
- Eight interfaces and an OSPF router ID.
- The next-free objects follow their tables.
- Some rows come and go with a row of another table.
- RFC 3814's map rows are relinked around a rule that is inserted or removed.
"""
import sys
from pathlib import Path

from pyasn1.error import PyAsn1Error
from pyasn1.type import univ
from pysmi.codegen.pysnmp import PySnmpCodeGen, baseMibs
from pysmi.compiler import MibCompiler
from pysmi.parser.smiv1compat import SmiV1CompatParser
from pysmi.reader.callback import CallbackReader
from pysmi.searcher.stub import StubSearcher
from pysmi.writer.pyfile import PyFileWriter
from pysnmp.carrier.asyncore.dgram import udp
from pysnmp.entity import config, engine
from pysnmp.entity.rfc3413 import cmdrsp, context
from pysnmp.smi import builder, error, instrum

ACTIVE, NOT_IN_SERVICE, CREATE_AND_GO, DESTROY = 1, 2, 4, 6
INTERFACES = {1: ("ge0", 6), 2: ("ge1", 6), 3: ("xe0", 6), 4: ("xe1", 6), 5: ("xe2", 6),
              6: ("te0", 200), 7: ("te1", 200), 8: ("te2", 200)}
# Each next-free object, a column of its table, and its first value. They differ, so that a mix-up shows
NEXT_FREE = [("teNextTunnelIndex", "teTunnelName", 10), ("teNextPathHopIndex", "tePathHopAddress", 20),
             ("mplsTunnelIndexNext", "mplsTunnelName", 30), ("mplsTunnelHopListIndexNext", "mplsTunnelHopType", 40),
             ("mplsTunnelResourceIndexNext", "mplsTunnelResourceMaxRate", 50), ("pwIndexNext", "pwName", 60),
             ("pwVcIndexNext", "pwVcName", 60), ("mplsFTNIndexNext", "mplsFTNDescr", 70)]
# A RowStatus, and a column of a table in which the agent keeps a row for each of its rows
COMPANIONS = [("pwRowStatus", "pwMplsTtl"), ("pwRowStatus", "pwMplsOutboundIfIndex"),
              ("pwVcRowStatus", "pwVcMplsTtl"), ("teLinkRowStatus", "teLinkOspfLinkId")]


def compile_modules(folder, cache, modules):
    """Compiles from the folder alone: no other source, and no borrower, is given to pysmi."""
    def read(name, _):
        text = "".join(path.read_text("latin-1") for path in Path(folder).glob(f"*/{name}"))
        # INTEGRATED-SERVICES-MIB uses this type without importing it
        return text.replace("TimeInterval, TEXTUAL-CONVENTION", "TestAndIncr, TimeInterval, TEXTUAL-CONVENTION")

    compiler = MibCompiler(SmiV1CompatParser(), PySnmpCodeGen(), PyFileWriter(cache))
    compiler.addSources(CallbackReader(read)).addSearchers(StubSearcher(*baseMibs))
    for name, result in compiler.compile(*modules).items():
        if result in ("failed", "missing"):
            sys.exit(f"{name} is {result}: {getattr(result, 'error', '')}")


def with_value(syntax):
    """The DEFVAL, else the plainest value that fits. pysnmp activates no row that has an empty cell."""
    if syntax.hasValue():
        return syntax
    plain = ([(0, 0)] if isinstance(syntax, univ.ObjectIdentifier)
             else map(bytes, range(64)) if isinstance(syntax, univ.OctetString) else range(16))
    for value in plain:
        try:
            return syntax.clone(value)
        except PyAsn1Error:
            continue
    raise ValueError(f"no value fits {syntax!r}")


class MibAgent(instrum.MibInstrumController):
    def __init__(self, cache, modules):
        super().__init__(builder.MibBuilder())
        self.mibBuilder.addMibSources(builder.DirMibSource(cache))
        self.mibBuilder.loadModules("SNMPv2-MIB", "__SNMPv2-MIB", *modules)
        scalar, column, self.instance = self.mibBuilder.importSymbols(
            "SNMPv2-SMI", "MibScalar", "MibTableColumn", "MibScalarInstance")
        row_status, = self.mibBuilder.importSymbols("SNMPv2-TC", "RowStatus")
        row_status.stateMatrix[NOT_IN_SERVICE, ACTIVE] = (None, NOT_IN_SERVICE)
        self.modules = modules
        self.objects = {name: node for module in modules for name, node in self.mibBuilder.mibSymbols[module].items()
                        if isinstance(node, scalar)}
        self.readVars([])  # Builds the tree
        for name, node in self.objects.items():
            node.syntax = row_status() if isinstance(node.syntax, row_status) else with_value(node.syntax)
            if not isinstance(node, column):
                self.put(name, (0,), node.syntax)
        self.put("ospfRouterId", (0,), "192.0.2.1")
        for index, (name, kind) in INTERFACES.items():
            self.add_row("ifIndex", (index,), ifIndex=index, ifDescr=name, ifType=kind, ifOperStatus=1)
        self.follow_rows()

    def cells(self, name):
        """The values of a column by index; none if its module is not served."""
        node = self.objects.get(name)
        return {} if node is None else {cell.instId: cell.syntax for cell in node._vars.values()}

    def put(self, name, index, value):
        node = self.objects[name]
        node._vars[node.name + index] = self.instance(node.name, index, node.syntax.clone(value))

    def table_of(self, column):
        """All columns of the table that has this one, by name."""
        entry = self.objects[column].name[:-1]
        return {name: node for name, node in self.objects.items() if node.name[:-1] == entry}

    def add_row(self, column, index, **values):
        for name, node in self.table_of(column).items():
            self.put(name, index, values.get(name, node.syntax))

    def keep_rows(self, column, indexes, **values):
        """Makes the rows that are missing, and drops all others."""
        present = self.cells(column).keys()
        for index in indexes - present:
            self.add_row(column, index, **values)
        for index in present - indexes:
            for node in self.table_of(column).values():
                node.unregisterSubtrees(node.name + index)

    def follow_rows(self):
        for name, column, first in NEXT_FREE:
            if name in self.objects:
                self.put(name, (0,), max((index[0] + 1 for index in self.cells(column)), default=first))
        for tunnel in self.cells("teTunnelName"):
            paths = [index[1] for index in self.cells("tePathName") if index[:1] == tunnel]
            self.put("teTunnelNextPathIndex", tunnel, max(paths, default=0) + 1)
        for status, column in COMPANIONS:
            if column in self.objects:
                self.keep_rows(column, self.cells(status).keys())

    def relinked_maps(self, bindings):
        """RFC 3814: the rows of mplsFTNMapTable after this SET, with the neighbours' indexes adjusted."""
        status = self.objects["mplsFTNMapRowStatus"].name
        previous = {(port, rule): before for port, before, rule in self.cells("mplsFTNMapRowStatus")}
        for position, (name, value) in enumerate(bindings):
            if name[:-3] != status:
                continue
            port, before, rule = name[-3:]
            if value == DESTROY and previous.get((port, rule)) == before:
                del previous[port, rule]
                previous.update({key: before for key in previous if key[0] == port and previous[key] == rule})
            elif value == CREATE_AND_GO:
                if ((port, rule) in previous or (rule,) not in self.cells("mplsFTNRowStatus")
                        or before and (port, before) not in previous):
                    raise error.InconsistentValueError(idx=position, name=name)
                previous.update({key: rule for key in previous if key[0] == port and previous[key] == before})
                previous[port, rule] = before
        return {(port, before, rule) for (port, rule), before in previous.items()}

    def writeVars(self, bindings, access):
        tags = {node.name: node.syntax.tagSet for node in self.objects.values()}
        for position, (name, value) in enumerate(bindings):
            if any(tags.get(tuple(name[:end]), value.tagSet) != value.tagSet for end in range(len(name))):
                raise error.WrongTypeError(idx=position, name=name)
        maps = self.relinked_maps(bindings) if "MPLS-FTN-STD-MIB" in self.modules else None
        super().writeVars(bindings, access)
        if maps is not None:
            self.keep_rows("mplsFTNMapRowStatus", maps, mplsFTNMapRowStatus=ACTIVE)
        self.follow_rows()
        return bindings


def main(folder, cache, port, *modules):
    modules = ("IF-MIB", "OSPF-MIB") + modules
    compile_modules(folder, cache, modules)
    snmp = engine.SnmpEngine()
    config.addTransport(snmp, udp.domainName, udp.UdpTransport().openServerMode(("127.0.0.1", int(port))))
    config.addV1System(snmp, "manager", "private")
    config.addVacmUser(snmp, 2, "manager", "noAuthNoPriv", (1, 3, 6), (1, 3, 6))
    contexts = context.SnmpContext(snmp)
    contexts.unregisterContextName("")
    contexts.registerContextName("", MibAgent(cache, modules))
    for responder in (cmdrsp.GetCommandResponder, cmdrsp.NextCommandResponder, cmdrsp.BulkCommandResponder,
                      cmdrsp.SetCommandResponder):
        responder(snmp, contexts)
    print("Listening", flush=True)
    snmp.transportDispatcher.jobStarted(1)
    snmp.transportDispatcher.runDispatcher()


if __name__ == "__main__":
    main(*sys.argv[1:])
