"""Lists the public names that have no comment, from the folder of Doxygen's XML."""

import sys
from pathlib import Path
from xml.etree import ElementTree


def has_comment(element):
    parts = [element.find("briefdescription"), element.find("detaileddescription")]
    return any("".join(part.itertext()).strip() for part in parts if part is not None)


def public_names(compound):
    scope = compound.findtext("compoundname")
    if compound.get("prot") == "private":
        return
    if compound.get("kind") in ("class", "struct", "union"):
        yield scope, compound
    if scope.startswith("std::"):
        return  # The standard says what the members of a specialisation do.
    for member in compound.iter("memberdef"):
        if member.get("prot") == "public":
            for one in [member, *member.findall("enumvalue")]:
                name = one.findtext("name")
                # Doxygen calls an unnamed enumeration @1, and lists the friends of a class.
                if not name.startswith(("@", "detail::")):
                    yield f"{scope}: {name}", one


names = [
    named
    for path in sorted(Path(sys.argv[1]).glob("*.xml"))
    for compound in ElementTree.parse(path).iter("compounddef")
    for named in public_names(compound)
]
lacking = [name for name, element in names if not has_comment(element)]
print(*lacking, f"{len(lacking)} of {len(names)} public names lack a comment", sep="\n")
sys.exit(bool(lacking))
