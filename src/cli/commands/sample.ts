import { type StarterName, STARTERS } from "../../samples";
import { BadInput, EXIT } from "../exit";
import { checkWorkbookOutput, inspect, readBytes, writeAtomically } from "../files";
import type { Host } from "../host";
import { print } from "../terminal";
import { writeXlsx } from "../../xlsx/write";

export async function sample(
  name: StarterName,
  { out }: { readonly out: string },
  host: Host,
): Promise<number> {
  await checkWorkbookOutput(out);
  const bytes = writeXlsx(STARTERS[name].sheets());
  // A sample is where planners type their own data, which must not be lost to a repeated command.
  const existing = await inspect(out);
  if (existing?.size && !(await readBytes(out)).equals(bytes)) {
    throw new BadInput(
      `--out ${out} exists, and may hold your data. Delete it, or choose another name.`,
    );
  }
  await writeAtomically(out, bytes);
  print(host.stdout, `Wrote ${out}`);
  return EXIT.done;
}
