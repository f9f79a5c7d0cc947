"""Writes TSO TRANSMIT files: NETDATA around an IEBCOPY unload, or around a sequential data set."""
FIXED, VARIABLE, UNDEFINED = 0x90, 0x50, 0xC0
TRACKS_PER_CYLINDER, BLOCKS_PER_TRACK = 15, 3
# The first cylinder and head of each extent, and its tracks.
EXTENTS = [(40, 13, 4), (7, 2, 900)]


def number(value, size):
    return value.to_bytes(size, "big")


def segments(record, control=False):
    parts = [record[start : start + 253] for start in range(0, len(record), 253)] or [b""]
    return b"".join(
        bytes([len(part) + 2, 0x80 * (index == 0) | 0x40 * (index == len(parts) - 1) | 0x20 * control]) + part
        for index, part in enumerate(parts)
    )


def unit(key, *values):
    return number(key, 2) + number(len(values), 2) + b"".join(number(len(value), 2) + value for value in values)


def control(name, *fields):
    return segments(name.encode("cp037") + b"".join(fields), control=True)


def description(file, utility, record_format, *more):
    name = unit(0x0002, "PROD".encode("cp037"), "JCL".encode("cp037"))
    formats = unit(0x0042, number(80, 4)) + unit(0x0049, bytes([record_format, 0]))
    return control("INMR02", number(file, 4), unit(0x1028, utility.encode("cp037")), formats, name, *more)


def netdata(records, utilities, record_format, message=None):
    data = control("INMR01", unit(0x1011, "NODE".encode("cp037")))
    if message:
        data += description(1, "INMCOPY", VARIABLE, unit(0x0028))
    data += b"".join(description(2 if message else 1, utility, record_format) for utility in utilities)
    if message:
        data += control("INMR03") + segments(message.encode("cp037"))
    data += control("INMR03") + b"".join(map(segments, records)) + control("INMR06")
    return data + b"\x40" * (-len(data) % 80)


def cards(text, record_format, page):
    lines = [line.encode(page) for line in text.splitlines()]
    return [line.ljust(80, b"\x40") for line in lines] if record_format == FIXED else lines


def sequential(text, record_format=FIXED, utility="INMCOPY", page="cp037"):
    return netdata(cards(text, record_format, page), [utility], record_format)


def blocks(text, record_format, page):
    records = cards(text, record_format, page)
    for start in range(0, len(records), 2):
        some = records[start : start + 2]
        if record_format != FIXED:
            some = [number(len(record) + 4, 2) + b"\0\0" + record for record in some]
            some.insert(0, number(sum(map(len, some)) + 4, 2) + b"\0\0")
        yield b"".join(some)
    yield b""


def block_at(place, data, flags=0):
    """`place` counts the blocks of the data set."""
    track, record = divmod(place, BLOCKS_PER_TRACK)
    extent = 0 if track < EXTENTS[0][2] else 1
    cylinder, head, _ = EXTENTS[extent]
    cylinder, head = divmod(cylinder * TRACKS_PER_CYLINDER + head + track - extent * EXTENTS[0][2], TRACKS_PER_CYLINDER)
    address = bytes([flags, extent, 0, 0]) + number(cylinder, 2) + number(head, 2) + bytes([record + 1])
    return address + b"\0" + number(len(data), 2) + data


def directory(entries):
    rows = [
        name.ljust(8).encode("cp037") + ttr + bytes([0x80 * is_alias | 15]) + bytes(30)
        for name, ttr, is_alias in sorted(entries, key=lambda entry: entry[0].encode("cp037"))
    ] + [b"\xff" * 8 + bytes(4)]
    for start in range(0, len(rows), 6):
        used = b"".join(rows[start : start + 6])
        yield bytes(9) + b"\x08\x01\x00" + bytes(8) + (number(len(used) + 2, 2) + used).ljust(256, b"\0")
    yield bytes(12)


def library(members, record_format=FIXED, aliases=None, message=None, is_pdse=False, page="cp037"):
    """The members are stored in the order given, which need not be that of the directory."""
    header = bytes([is_pdse]) + b"\xca\x6d\x0f\x02\x00" + number(160, 2) + number(80, 2) + bytes([record_format])
    header = (header.ljust(26, b"\0") + number(TRACKS_PER_CYLINDER, 2)).ljust(56, b"\0")
    extents = b"".join(bytes(6) + number(c, 2) + number(h, 2) + bytes(4) + number(n, 2) for c, h, n in EXTENTS)
    place, starts, records = 1, {}, []
    for name, text in members.items():
        starts[name] = number(place // BLOCKS_PER_TRACK, 2) + bytes([place % BLOCKS_PER_TRACK + 1])
        own = [block_at(place + index, data) for index, data in enumerate(blocks(text, record_format, page))]
        attributes = [block_at(place, b"attributes", 0x04), block_at(place, b"", 0x84)]
        records += own + attributes if is_pdse else [b"".join(own)]
        place += len(own)
    entries = [(name, start, False) for name, start in starts.items()]
    entries += [(alias, starts[name], True) for alias, name in (aliases or {}).items()]
    unload = [header, (bytes(16) + extents).ljust(276, b"\0"), *directory(entries), *records]
    return netdata(unload, ["IEBCOPY", "INMCOPY"], record_format, message)
