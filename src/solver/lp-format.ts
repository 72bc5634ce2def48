import type { Program, Term } from "./program";

const LONGEST_NAME = 90;
const TERMS_PER_LINE = 4;

/** The program in CPLEX LP format, in the plain dialect that CBC, GLPK and HiGHS all read. */
export function lpText({ variables, constraints }: Program, title: string): string {
  const uniqueName = namer();
  const names = variables.map(({ name }) => uniqueName(name));
  const expression = (terms: readonly Term[]): string =>
    (terms.length > 0 ? terms : [[0, 0] as const])
      .map(([coefficient, variable], position) => {
        const gap = position > 0 && position % TERMS_PER_LINE === 0 ? "\n   " : " ";
        return `${gap}${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} ${names[variable] ?? ""}`;
      })
      .join("");

  const rows = constraints.flatMap(({ name, terms, lower, upper }) => {
    const row = (suffix: string, relation: string, side: number): string[] =>
      Number.isFinite(side)
        ? [` ${uniqueName(name + suffix)}:${expression(terms)} ${relation} ${side}`]
        : [];
    if (lower === upper) return row("", "=", lower);
    const ranged = Number.isFinite(lower) && Number.isFinite(upper);
    return [...row(ranged ? " min" : "", ">=", lower), ...row(ranged ? " max" : "", "<=", upper)];
  });

  return [
    `\\ ${title}`,
    "Maximize",
    ` objective:${expression(variables.map(({ gain }, index) => [gain, index]))}`,
    "Subject To",
    ...rows,
    "Bounds",
    ...variables.map(({ lower, upper }, index) => ` ${lower} <= ${names[index] ?? ""} <= ${upper}`),
    "Generals",
    ...names.flatMap((name, index) => (variables[index]?.kind === "fraction" ? [] : [` ${name}`])),
    "End",
    "",
  ].join("\n");
}

/** Names hold users' labels, so all but letters and digits become "_", and twins get a number. */
function namer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const safe = name
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/[^A-Za-z0-9]+/g, "_")
      .slice(0, LONGEST_NAME);
    const count = (uses.get(safe) ?? 0) + 1;
    uses.set(safe, count);
    // No safe name has a dot, so a numbered twin can never meet one.
    return count === 1 ? safe : `${safe}.${count}`;
  };
}
