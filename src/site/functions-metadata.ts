import { FORMULAS, helpPath, type FormulaDescription } from "../functions/descriptions";

interface FunctionsMetadata {
  readonly allowErrorForDataTypeAny: true;
  readonly functions: readonly object[];
}

/**
 * functions.json. Microsoft's generator cannot set the flag that lets a formula name an error cell.
 * A help link is a whole address, so a folder that may be published anywhere has none.
 */
export function functionsMetadata(address?: URL): FunctionsMetadata {
  return {
    allowErrorForDataTypeAny: true,
    functions: FORMULAS.map(({ name, description, parameters, returns }: FormulaDescription) => ({
      id: name,
      name,
      description,
      helpUrl: address && new URL(helpPath(name), address).href,
      options: { cancelable: true },
      parameters: parameters.map(({ name, description, optional, table }) => ({
        name,
        description,
        optional,
        type: "any",
        dimensionality: table ? "matrix" : "scalar",
      })),
      result:
        returns === "table"
          ? { type: "any", dimensionality: "matrix" }
          : { type: "number", dimensionality: "scalar" },
    })),
  };
}
