import { Field, makeStyles, Switch, tokens } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import { setStartsWithWorkbook, startsWithWorkbook } from "../../excel/host";
import { attempt } from "../actions/notices";

const useStyles = makeStyles({
  toggle: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` },
});

/** Whether the file is marked to load the add-in. Nothing else marks it. */
export function StartUp(): ReactNode {
  const [isOn, setIsOn] = useState(false);
  useEffect(() => {
    // Where Excel will not say, the switch still works, and a failure then is told.
    startsWithWorkbook().then(setIsOn, () => undefined);
  }, []);
  const change = (on: boolean): Promise<void> =>
    attempt(async () => {
      await setStartsWithWorkbook(on);
      setIsOn(on);
    });
  return (
    <Field hint="Result sheets then say that they are out of date even if you never open this pane. It marks the file: a colleague without SlotPlan may get an error on opening it.">
      <Switch
        className={useStyles().toggle}
        label="Start with this workbook"
        checked={isOn}
        onChange={(_, { checked }) => void change(checked)}
      />
    </Field>
  );
}
