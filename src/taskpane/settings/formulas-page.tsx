import {
  Button,
  Field,
  Link,
  makeStyles,
  Select,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { MathFormulaRegular } from "@fluentui/react-icons";
import { Fragment, useState, type ReactNode } from "react";
import { at } from "../../common/lists";
import { FORMULAS, helpPath, type FormulaDescription } from "../../functions/descriptions";
import { STUDIES, STUDY_NAMES, type StudyName } from "../../studies/catalogue";
import { enterFormula } from "../actions/workbook";
import { formulaText } from "./formula-text";
import { Fold } from "../parts/fold";
import { Hint, Section } from "../parts/layout";
import type { Inputs } from "../state";

const useStyles = makeStyles({
  title: { padding: `${tokens.spacingVerticalXS} 0`, textAlign: "start" },
  caption: {
    ...typographyStyles.caption1,
    display: "block",
    margin: 0,
    color: tokens.colorNeutralForeground2,
  },
  formula: {
    ...typographyStyles.caption1,
    padding: tokens.spacingHorizontalS,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
  },
  actions: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalL },
  parameters: {
    margin: 0,
    "> dt": typographyStyles.caption1Strong,
    "> dd + dt": { marginTop: tokens.spacingVerticalXS },
  },
});

export function FormulasPage({ inputs }: { readonly inputs: Inputs }): ReactNode {
  return (
    <Section title="Formulas">
      <Hint>They follow your edits, and work with this pane closed.</Hint>
      <div>
        {FORMULAS.map((formula, index) => (
          <Formula key={formula.name} formula={formula} inputs={inputs} first={index === 0} />
        ))}
      </div>
    </Section>
  );
}

interface Props {
  readonly formula: FormulaDescription;
  readonly inputs: Inputs;
  readonly first: boolean;
}

function Formula({ formula, inputs, first }: Props): ReactNode {
  const styles = useStyles();
  const [study, setStudy] = useState(at(STUDY_NAMES, 0));
  const { name, description, parameters } = formula;
  const text = formulaText(formula, inputs, study);
  const title = (
    <span className={styles.title}>
      <strong>{name}</strong> <span className={styles.caption}>{description}</span>
    </span>
  );
  return (
    <Fold title={title} startsOpen={first}>
      {name === "STUDY" && (
        <Field label="Study">
          <Select
            value={study}
            onChange={(_, { value }) => {
              setStudy(value as StudyName);
            }}
          >
            {STUDY_NAMES.map((each) => (
              <option key={each} value={each}>
                {STUDIES[each].title}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <code className={styles.formula}>{text}</code>
      <div className={styles.actions}>
        <Button size="small" icon={<MathFormulaRegular />} onClick={() => void enterFormula(text)}>
          Insert in the selected cell
        </Button>
        <Link href={helpPath(name)} target="_blank" aria-label={`Help on ${name}`}>
          Help
        </Link>
      </div>
      <Fold title="Arguments">
        <dl className={styles.parameters}>
          {parameters.map((parameter) => (
            <Fragment key={parameter.name}>
              <dt>{parameter.name}</dt>
              <dd className={styles.caption}>{parameter.description}</dd>
            </Fragment>
          ))}
        </dl>
      </Fold>
    </Fold>
  );
}
