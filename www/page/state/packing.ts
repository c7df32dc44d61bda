// Bytes as text that a link can carry: zlib, then base64url.

/** What is not worth trying to pack, and the most that a link may unpack to. */
const MOST_BYTES = 2_000_000;

async function pipe(
  bytes: Uint8Array,
  through: CompressionStream | DecompressionStream,
): Promise<Uint8Array> {
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough<Uint8Array>(through).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) throw new RangeError("too long");
    chunks.push(next.value as BlobPart);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** `undefined` if it would take more than `room` characters. */
export async function pack(bytes: Uint8Array, room: number): Promise<string | undefined> {
  if (bytes.length > 0.9 * MOST_BYTES) return undefined;
  const packed = await pipe(bytes, new CompressionStream("deflate"));
  if (packed.length > 0.75 * room) return undefined;
  return btoa(String.fromCharCode(...packed))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

export function unpack(text: string): Promise<Uint8Array> {
  const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
    byte.charCodeAt(0),
  );
  return pipe(packed, new DecompressionStream("deflate"));
}
