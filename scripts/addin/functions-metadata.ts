import { FORMULAS, helpPath, type FormulaDescription } from "../../src/functions/descriptions";

/** The address in manifest.xml, which `slotplan site` replaces in both files. */
const SITE = "https://localhost:3000";

/** functions.json. Microsoft's generator cannot set the flag that lets a formula name an error cell. */
export function functionsMetadata() {
  return {
    allowErrorForDataTypeAny: true,
    functions: FORMULAS.map(({ name, description, parameters, returns }: FormulaDescription) => ({
      id: name,
      name,
      description,
      helpUrl: `${SITE}/${helpPath(name)}`,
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
