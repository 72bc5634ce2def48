import { readFileSync } from "node:fs";
import { functionsMetadata } from "../../src/site/functions-metadata";
import { FORMULAS, NAMESPACE } from "../../src/functions/descriptions";
import { STUDY_NAMES } from "../../src/studies/catalogue";

const { functions, allowErrorForDataTypeAny } = functionsMetadata(
  new URL("https://localhost:3000/"),
);
const manual = readFileSync("docs/formulas.md", "utf8");

test("every formula can be cancelled, is given error cells, and has help", () => {
  expect(allowErrorForDataTypeAny).toBe(true);
  for (const { id, options, description, helpUrl, parameters } of functions) {
    expect(options).toEqual({ cancelable: true });
    expect(helpUrl).toBe(`https://localhost:3000/help.html#${id.toLowerCase()}`);
    expect(parameters.map(({ type }) => type)).toEqual(parameters.map(() => "any"));
    for (const text of [description, ...parameters.map((parameter) => parameter.description)]) {
      expect(text).toMatch(/^.{10,128}\.$/);
    }
  }
});

test("STUDY's help names every study", () => {
  const [name] = functions.find(({ id }) => id === "STUDY")!.parameters;
  expect(name.description.split(/, | or |\./).filter(Boolean)).toEqual(STUDY_NAMES);
});

test.each(FORMULAS)(
  "the manual describes $name as Excel does",
  ({ name, description, parameters, example }) => {
    const texts = [
      description,
      `=${NAMESPACE}.${name}${example}`,
      ...parameters.map((p) => p.description),
    ];
    for (const text of texts) expect(manual).toContain(text);
  },
);
