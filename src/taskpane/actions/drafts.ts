import type { Contract } from "../../contract/contract";
import { withEntries, type Box, type Draft } from "../rounds/draft";
import { readPaste } from "../rounds/paste";
import { store } from "../state";
import { dismissNotice, notify } from "./notices";

export function keepDraft(draft: Draft): void {
  store.setState(({ drafts }) => ({
    drafts: [...drafts.filter(({ from }) => from !== draft.from), draft],
  }));
}

export function discardDraft({ from }: Draft): void {
  keepDraft({ from, typed: {} });
}

/** Tells whether the text was for more than the one box. */
export function pasteSlots(contract: Contract, draft: Draft, text: string, into: Box): boolean {
  dismissNotice();
  const paste = readPaste(contract, text, into);
  if (!paste) return false;
  if ("fault" in paste) {
    notify("error", `Nothing was pasted. ${paste.fault}`);
  } else {
    keepDraft(withEntries(contract, draft, paste.entries));
  }
  return true;
}
