import { sha256 } from "@noble/hashes/sha2";
import { utf8ToBytes } from "@noble/hashes/utils";

const DRAWS_PER_DIGEST = 8;

/** Standard normal numbers that depend on the seed alone, on any machine (Box and Muller). */
export function normalDraws(seed: string, count: number): number[] {
  const digests = Array.from({ length: Math.ceil(count / DRAWS_PER_DIGEST) }, (_, block) =>
    sha256(utf8ToBytes(`${block} ${seed}`)),
  );
  return digests
    .flatMap(({ buffer, byteOffset }) => {
      const words = new DataView(buffer, byteOffset);
      const uniform = (index: number): number => (words.getUint16(2 * index) + 0.5) / 2 ** 16;
      return Array.from(
        { length: DRAWS_PER_DIGEST },
        (_, draw) =>
          Math.sqrt(-2 * Math.log(uniform(2 * draw))) *
          Math.cos(2 * Math.PI * uniform(2 * draw + 1)),
      );
    })
    .slice(0, count);
}
