import { remembered } from "../remembered";

/** From the surest to the least sure, so that "Fos-sur-Mer > Genoa" keeps its names whole. */
const SEPARATORS = [/[-–—=]*>|[→⇒➔]/u, / to /i, / [/\p{Pd}] /u, /\//u, /[\p{Pd}_~～]/u];

/** The origin and the destination in "TWKHH-JPTYO". Undefined where there are not just these two. */
export const portPairIn = remembered((text): readonly string[] | undefined => {
  const separator = SEPARATORS.find((candidate) => candidate.test(text));
  const ports = separator ? text.split(separator).map((port) => port.trim()) : [];
  return ports.length === 2 && !ports.includes("") && !text.includes("<") ? ports : undefined;
});
