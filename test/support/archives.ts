import { crc32 } from "node:zlib";

interface Entry {
  name: string | Buffer;
  content: string | Buffer;
  flags?: number;
  method?: number;
}

/** A zip of stored entries, whose names may be as untidy as a test needs. */
export function zipOf(entries: Entry[]) {
  const [bodies, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const [name, content] = [Buffer.from(entry.name), Buffer.from(entry.content)];
    const shared = Buffer.alloc(26);
    [20, entry.flags ?? 0, entry.method ?? 0].forEach((value, index) => shared.writeUInt16LE(value, 2 * index));
    [crc32(content), content.length, content.length, name.length].forEach((value, index) =>
      shared.writeUInt32LE(value, 10 + 4 * index),
    );
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    bodies.push(Buffer.from("PK\x03\x04"), shared, name, content);
    directory.push(Buffer.from("PK\x01\x02\x14\0"), shared, place, name);
    offset += 30 + name.length + content.length;
  }
  const end = Buffer.alloc(22);
  end.write("PK\x05\x06");
  [entries.length * 0x10001, Buffer.concat(directory).length, offset].forEach((value, index) =>
    end.writeUInt32LE(value, 8 + 4 * index),
  );
  return Buffer.concat([...bodies, ...directory, end]);
}

export function gob(name: string, text: string) {
  const [header, table, content] = [Buffer.alloc(12), Buffer.alloc(140), Buffer.from(text)];
  header.write("GOB \x14");
  header.writeUInt32LE(12, 8);
  [1, 152, content.length].forEach((value, index) => table.writeUInt32LE(value, 4 * index));
  table.write(name, 12);
  return Buffer.concat([header, table, content]);
}
