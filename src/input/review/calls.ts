import { at, groupBy } from "../../common/lists";
import { listedBriefly } from "../../common/phrases";
import type { Line } from "../../contract/contract";
import type { UnknownLabel } from "../account";
import { IN_ALIASES } from "../flatten/header-checks";
import { quoted, type Spot } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { InputTable } from "../tables/input-table";
import { COLUMNS } from "../vocabulary/columns";
import { labelKey, nameKey, nearest } from "../vocabulary/spelling";

/** Beyond so many, calls without cargo are the rule, and comparing each with each port is slow. */
const MOST_CALLS = 100;
const UN_LOCODE = /^[A-Z]{5}$/;

/** A call that no market names may be a slip, which takes a port away from that line alone. */
export function reviewCalls(
  table: InputTable,
  lines: readonly Line[],
  named: ReadonlySet<string>,
  log: ProblemLog,
): UnknownLabel[] {
  const calls = lines.flatMap(({ rotation }, line) =>
    [...new Set(rotation)].map((port) => ({ port, line })),
  );
  lines.forEach(({ name, rotation }, line) => {
    if (rotation.some((port) => named.has(port))) return;
    const other = lines.find((own) => own.name !== name && rotation.includes(own.name));
    if (!other) return;
    const message = `The rotation of ${name} names the line ${other.name}, and no port of any market. Type its calls out in full.`;
    log.warning(
      table.spot(at(table.rows, line), COLUMNS.rotation),
      message,
      "rotations that refer to another",
    );
  });
  const called = new Set(calls.map(({ port }) => port));
  const idle = groupBy(
    calls.filter(({ port }) => !named.has(port)),
    ({ port }) => port,
  );
  if (idle.size > MOST_CALLS) return [];
  // A market's port that is in no rotation has a message of its own, which suggests the call.
  const served = [...named].filter((port) => called.has(port));
  const isCoded = served.length === named.size && served.every((port) => UN_LOCODE.test(port));
  const warned = new Set(
    log
      .problems()
      .filter(({ severity }) => severity !== "note")
      .map(({ place }) => place),
  );
  const unexplained: { call: string; spot: Spot }[] = [];

  const labels = [...idle].map(([call, callers]): UnknownLabel => {
    const { line } = at(callers, 0);
    const { name, rotation } = at(lines, line);
    const spot = table.spot(at(table.rows, line), COLUMNS.rotation);
    const meant = likelyMeant(
      call,
      served.filter((port) => !rotation.includes(port)),
      callers.length,
    );
    if (meant !== undefined && !warned.has(spot.place)) {
      const message = `No market names ${quoted(call)}, so ${name} carries nothing there. If it is ${quoted(meant)}, correct it, or say so ${IN_ALIASES}.`;
      log.warning(spot, message, "calls that may be misspelt");
    } else if (
      meant === undefined &&
      served.length === named.size &&
      !(isCoded && UN_LOCODE.test(call))
    ) {
      // A name may be another for a port that has cargo, as Saigon is. A code among codes is not.
      unexplained.push({ call, spot });
    }
    return {
      kind: "Port",
      text: call,
      ...spot,
      choices: [...new Set([meant ?? [], [...named]].flat())],
    };
  });
  if (unexplained[0]) {
    const names = listedBriefly(
      unexplained.map(({ call }) => quoted(call)),
      "or",
      12,
    );
    log.note(
      unexplained[0].spot,
      `No market names ${names}, so nothing is loaded or landed there.`,
    );
  }
  return labels;
}

function likelyMeant(call: string, ports: readonly string[], callers: number): string | undefined {
  const words = (text: string): string =>
    ` ${text
      .split(/[^\p{L}\p{N}]+/u)
      .map(labelKey)
      .join(" ")} `;
  // "Kaohsiung T70" holds Kaohsiung, and CNHKG is HKHKG under another flag.
  const within = ports.find(
    (port) =>
      (port.length > 3 && words(call).includes(words(port))) ||
      (UN_LOCODE.test(port) && UN_LOCODE.test(call) && port.endsWith(call.slice(2))),
  );
  const slip = nameKey(call).length < 4 ? undefined : nearest(call, ports);
  // P10 is no slip for P11. Many real codes are one letter apart, so one that several lines call stands.
  const isOwnPort = slip === undefined || /\d$/.test(slip) || (UN_LOCODE.test(call) && callers > 1);
  return within ?? (isOwnPort ? undefined : slip);
}
