#!/usr/bin/env python3
"""Print the OIDs, types, ranges and defaults that the lab serves for one MIB module, as smidump reads them.

Usage: SMIPATH=DIR:DIR mib_facts.py MODULE > ../src/main/resources/io/mplste/lab/smi/MODULE.txt
"""
import functools
import re
import subprocess
import sys

# Of the supporting modules, the lab serves only these tables, scalars and notifications.
SERVED = {
    "SNMPv2-MIB": "sysDescr sysObjectID sysUpTime sysContact sysName sysLocation sysServices coldStart",
    "IF-MIB": "ifNumber ifTable ifXTable ifStackTable ifTableLastChange ifStackLastChange linkDown linkUp",
    "OSPF-MIB": "ospfRouterId ospfLsdbTable",
    "ISIS-MIB": "isisSysLevelType isisSysID isisRouterTable isisSysLevelTable isisCircTable isisCircLevelTable "
    "isisISAdjTable isisISAdjIPAddrTable isisLSPSummaryTable isisLSPTLVTable",
    "CISCO-IETF-ISIS-MIB": "ciiSysID ciiLSPSummaryTable ciiLSPTLVTable",
    "TIMETRA-ISIS-NG-MIB": "tmnxIsisTable tmnxIsisLSPTable tmnxIsisExtTable",
    "MPLS-LSR-STD-MIB": "mplsInSegmentTable mplsOutSegmentTable mplsXCTable",
    "PW-STD-MIB": "pwIndexNext pwTable pwUpDownNotifEnable pwDeletedNotifEnable pwNotifRate pwDown pwUp pwDeleted",
    "PW-DRAFT04-MIB": "pwVcIndexNext pwVcTable pwVcUpDownNotifEnable pwVcDeletedNotifEnable pwVcNotifRate "
    "pwVcDown pwVcUp pwVcDeleted",
}
LEFT_OUT = {"mplsTunnelCRLDPResTable"}
# Of these tables, it serves only one column.
ONLY = {"tmnxIsisTable": "tmnxIsisOperRouterId", "tmnxIsisExtTable": "tmnxIsisSystemId"}
ROOTS = {"SNMPv2-MIB": "1.3.6.1", "IF-MIB": "1.3.6.1", "TIMETRA-ISIS-NG-MIB": "1.3.6.1.4.1.6527.3.1.2.88"}
# Nokia takes these types from a draft of ISIS-MIB, and RFC 4444 does not have them.
UNRESOLVED = {"isisSysInstance": ("integer", [], {}), "tmnxIsisSystemId": ("octets", [(6, 6)], {})}
NAMED = {
    "RowStatus": "status", "StorageType": "storage", "Counter32": "counter32", "Counter64": "counter64",
    "TimeTicks": "ticks", "IpAddress": "address", "InterfaceIndex": "ifindex", "InterfaceIndexOrZero": "ifindex",
}
BASE = {
    "Integer32": "integer", "Enumeration": "enumeration", "Unsigned32": "unsigned", "Unsigned64": "counter64",
    "OctetString": "octets", "Bits": "bits", "ObjectIdentifier": "pointer",
}


@functools.lru_cache(maxsize=None)
def load(module):
    dump = subprocess.run(["smidump", "-k", "-f", "python", module], capture_output=True, text=True, check=False)
    scope = {}
    # smidump does not escape a line break in a UNITS clause
    exec(re.sub(r'"units" : "[^"]*",', "", dump.stdout), scope)
    return scope["MIB"]


def find(module, name):
    mib = load(module)
    if name in mib["nodes"]:
        return mib["nodes"][name]
    return next(load(i["module"])["nodes"][name] for i in mib["imports"] if i["name"] == name)


def resolve(kind):
    """Follow a type to its base: (syntax, ranges, named numbers)."""
    syntax, ranges, numbers = None, None, {}
    while True:
        numbers = numbers or {k: int(v["number"]) for k, v in kind.items() if isinstance(v, dict) and "number" in v}
        if not ranges and "ranges" in kind:
            ranges = [(int(r["min"]), int(r["max"])) for r in kind["ranges"]]
        parent = kind.get("parent module")
        module, name = (parent["name"], parent["type"]) if parent else (kind.get("module"), kind.get("name"))
        syntax = syntax or NAMED.get(name)
        if not module:
            syntax = syntax or BASE[kind.get("basetype", name)]
            return syntax, [(n, n) for n in sorted(numbers.values())] or ranges, numbers
        kind = load(module)["typedefs"][name]


def spans(syntax, ranges):
    if not ranges or syntax in ("counter32", "counter64", "ticks", "address"):
        return "-"
    merged = []
    for low, high in ranges:
        if merged and merged[-1][1] + 1 == low:
            merged[-1][1] = high
        else:
            merged.append([low, high])
    return "|".join(str(low) if low == high else f"{low}..{high}" for low, high in merged)


def default(node, syntax, numbers):
    value = node.get("default")
    if value is None:
        return "-"
    if syntax == "bits":
        return "0x%02x" % sum(0x80 >> numbers[bit] for bit in value.strip("()").replace(",", " ").split())
    if syntax == "octets":
        return value if value.startswith("0x") else "0x"
    return str(numbers.get(value, value))


def main(module):
    mib = load(module)
    nodes = mib["nodes"]
    root = ROOTS.get(module) or nodes[mib[module]["identity node"]]["oid"]
    print("root", root)

    def served(name):
        return name not in LEFT_OUT and (module not in SERVED or name in SERVED[module].split())

    def column(name, node):
        syntax, ranges, numbers = UNRESOLVED.get(name) or resolve(node["syntax"]["type"])
        access = "rw" if node["access"] == "readwrite" else "ro"
        print("  column", node["oid"][len(root) + 1:], name, syntax, access, spans(syntax, ranges),
              default(node, syntax, numbers))

    for name, node in nodes.items():
        if node["nodetype"] == "scalar" and served(name):
            print("scalar", name)
            column(name, node)
        elif node["nodetype"] == "table" and served(name):
            entry = next(n for n in nodes.values() if n["oid"] == node["oid"] + ".1")
            links = entry["linkage"]
            if isinstance(links[0], dict):
                print("augment", name, next(iter(links[0].values()))["relatedNode"].replace("Entry", "Table"))
            else:
                print("table", name)
                for part in links:
                    syntax, ranges, _ = UNRESOLVED.get(part) or resolve(find(module, part)["syntax"]["type"])
                    print("  index", part, syntax, spans(syntax, ranges))
            for child, cell in nodes.items():
                if cell["oid"].startswith(entry["oid"] + ".") and cell["access"] in ("readonly", "readwrite"):
                    if ONLY.get(name, child) == child:
                        column(child, cell)
    for name, node in mib.get("notifications", {}).items():
        if served(name):
            print("notification", node["oid"][len(root) + 1:], name)


if __name__ == "__main__":
    main(sys.argv[1])
