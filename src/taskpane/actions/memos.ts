// What is kept with a result sheet for when the workbook is next opened. It goes when the sheet does.
import { existingResults, resultMemo } from "../../excel/results";
import type { ForBrief } from "../../report/sheets/brief";
import { SHEET_NAMES } from "../../report/sheets/names";
import { STUDIES, STUDY_NAMES } from "../../studies/catalogue";
import { DIGEST_VERSION, type Digest } from "../plan/digest";

/** The plan that the Summary shows, unless another version of SlotPlan wrote it. */
export async function recallPlan(): Promise<Digest | undefined> {
  const digest = (await resultMemo(SHEET_NAMES.summary)) as Partial<Digest> | undefined;
  return digest?.version === DIGEST_VERSION ? (digest as Digest) : undefined;
}

/** What the studies whose sheets are up to date have to say in the Brief. */
export async function recallBriefPoints(): Promise<ForBrief[]> {
  const sheets = STUDY_NAMES.map((name) => STUDIES[name].sheet);
  const fresh = (await existingResults()).filter(
    ({ name, current }) => current && sheets.includes(name),
  );
  const memos = await Promise.all(fresh.map(({ name }) => resultMemo(name)));
  return memos.filter(Boolean) as ForBrief[];
}
