import { figure } from "./numbers";

const LISTS = {
  and: new Intl.ListFormat("en-GB", { type: "conjunction" }),
  or: new Intl.ListFormat("en-GB", { type: "disjunction" }),
};

/** "A1, A2 and B4". */
export function listed(items: readonly string[], word: keyof typeof LISTS = "and"): string {
  return LISTS[word].format(items);
}

/** As `listed`, but a long list ends in "and 12 more". */
export function listedBriefly(
  items: readonly string[],
  word?: keyof typeof LISTS,
  most = 5,
): string {
  const others = items.length - most;
  return listed(others > 0 ? [...items.slice(0, most), `${figure(others)} more`] : items, word);
}
