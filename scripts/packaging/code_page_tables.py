"""Writes the tables of parser/text/code_page_tables.hpp, from this machine's iconv: code_page_tables.py FILE

A standalone djc has no iconv. With these it reads the same bytes in the same way on every system.
"""
import ctypes
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

NO_CHARACTER = 0x7FFF_FFFF
READ_ONLY_CODE = 0x8000_0000
SHIFT_OUT, SHIFT_IN = b"\x0e", b"\x0f"

# Every set of single bytes is taken, and these sets with pairs, each under the names that djc tries.
WITH_SHIFTS = [f"IBM{number}" for number in (930, 933, 935, 937, 939, 1364, 1371, 1388, 1390, 1399)]
WITHOUT_SHIFTS = "IBM932, IBM943, CP932 WINDOWS-31J, SHIFT_JIS SJIS, CP936 GBK, CP949, EUC-KR, CP950 BIG5".split(", ")

Row = tuple[int, ...]

libc = ctypes.CDLL(None, use_errno=True)
libc.iconv_open.restype = ctypes.c_void_p
libc.iconv.restype = ctypes.c_ssize_t
libc.iconv.argtypes = [ctypes.c_void_p] * 5


class Iconv:
    def __init__(self, source: str, target: str) -> None:
        self.handle = libc.iconv_open(target.encode(), source.encode())
        self.output = ctypes.create_string_buffer(64)

    def __call__(self, data: bytes) -> bytes | None:
        """None if the data is not valid, or not whole."""
        source, left = ctypes.c_char_p(data), ctypes.c_size_t(len(data))
        target, room = ctypes.c_void_p(ctypes.addressof(self.output)), ctypes.c_size_t(len(self.output))
        output = ctypes.byref(target), ctypes.byref(room)
        failed = libc.iconv(self.handle, ctypes.byref(source), ctypes.byref(left), *output) < 0
        libc.iconv(self.handle, None, None, *output)
        return None if failed else self.output.raw[: len(self.output) - room.value]


class CharacterSet:
    def __init__(self, name: str) -> None:
        self.decode, self.encode = Iconv(name, "UTF-32BE"), Iconv("UTF-32BE", name)

    def character_of(self, code: bytes) -> int:
        text = self.decode(code)
        if text is None or len(text) != 4:
            return NO_CHARACTER
        return int.from_bytes(text) + (0 if self.encode(text) == code else READ_ONLY_CODE)

    def row(self, before: bytes = b"", after: bytes = b"") -> Row:
        return tuple(self.character_of(before + bytes([byte]) + after) for byte in range(256))

    def has_single_bytes_only(self) -> bool:
        """If so, each byte is one character or is refused; none shifts, or waits for the next."""
        invalid_sequence = 84
        for byte in range(256):
            text = self.decode(bytes([byte]))
            if not (ctypes.get_errno() == invalid_sequence if text is None else len(text) == 4):
                return False
        return True


@dataclass(frozen=True)
class Table:
    single_bytes: Row
    pairs: tuple[Row | None, ...] = ()
    has_shifts: bool = False


def table_with_pairs(name: str, has_shifts: bool) -> Table:
    characters = CharacterSet(name)
    single_bytes = characters.row()
    pairs: list[Row | None] = []
    for first in range(256):
        if has_shifts:
            row = characters.row(SHIFT_OUT + bytes([first]), SHIFT_IN) if first >= 0x40 else ()
        else:
            row = characters.row(bytes([first])) if single_bytes[first] == NO_CHARACTER else ()
        pairs.append(row if any(code != NO_CHARACTER for code in row) else None)
    return Table(single_bytes, tuple(pairs), has_shifts)


def all_tables() -> dict[Table, list[str]]:
    tables: dict[Table, list[str]] = defaultdict(list)
    listed = subprocess.run(["/usr/bin/iconv", "-l"], capture_output=True, text=True, check=True).stdout
    for name in sorted(word.rstrip("/") for word in listed.split()):
        characters = CharacterSet(name)
        if "/" not in name and characters.has_single_bytes_only():
            tables[Table(characters.row())].append(name)
    for names in WITH_SHIFTS + WITHOUT_SHIFTS:
        tables[table_with_pairs(names.split()[0], names in WITH_SHIFTS)] += names.split()
    return tables


def source_of(tables: dict[Table, list[str]]) -> str:
    rows: dict[Row, str] = {}

    def address_of(row: Row | None) -> str:
        return "nullptr" if row is None else "&" + rows.setdefault(row, f"row_{len(rows)}")

    pairs, entries = "", ""
    for number, (table, names) in enumerate(tables.items()):
        if table.pairs:
            pairs += f"const CodeRow* const pairs_{number}[] = {{{','.join(map(address_of, table.pairs))}}};\n"
        own_pairs = f"pairs_{number}" if table.pairs else "{}"
        shifts = str(table.has_shifts).lower()
        entries += f'{{" {" ".join(names)} ", {address_of(table.single_bytes)}, {own_pairs}, {shifts}}},\n'
    return (
        '#include "parser/text/code_page_tables.hpp"\nnamespace djc {\nnamespace {\n'
        + "".join(f"const CodeRow {name}{{{','.join(map(str, row))}}};\n" for row, name in rows.items())
        + f"{pairs}constexpr CodePageTable tables[] = {{\n{entries}}};\n}}\n"
        + "std::span<const CodePageTable> code_page_tables() { return tables; }\n}\n"
    )


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(source_of(all_tables()))
