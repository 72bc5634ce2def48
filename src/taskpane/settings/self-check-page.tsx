import { Button, Field, Textarea } from "@fluentui/react-components";
import { CopyRegular } from "@fluentui/react-icons";
import { useRef, type ReactNode } from "react";
import { counted } from "../../common/numbers";
import { notify } from "../actions/notices";
import { checkThisExcel } from "../actions/self-check";
import { useSpoken } from "../parts/accessibility";
import { Fact } from "../parts/fact";
import { Buttons, Hint, Section } from "../parts/layout";
import { usePane } from "../parts/use-pane";

export function SelfCheckPage(): ReactNode {
  const { steps = [], report } = usePane(({ selfCheck }) => selfCheck) ?? {};
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  const failed = steps.filter(({ fault }) => fault !== undefined).length;
  const verdict = failed > 0 ? `${counted(failed, "step")} failed` : "Every step passed";
  return (
    <>
      <Section title="Self-check">
        <Hint>
          Tries what SlotPlan needs of this Excel, on scratch sheets that it then removes. Your own
          sheets stay as they are, but Undo may be emptied.
        </Hint>
        <Buttons>
          <Button disabledFocusable={busy} onClick={() => void checkThisExcel()}>
            Run the self-check
          </Button>
        </Buttons>
        {steps.map(({ title, fault }) => (
          <Fact key={title} tone={fault === undefined ? "good" : "doubtful"}>
            {fault === undefined ? title : `${title}: ${fault}`}
          </Fact>
        ))}
      </Section>
      {report !== undefined && <Report verdict={verdict} text={report} />}
    </>
  );
}

function Report({ verdict, text }: { verdict: string; text: string }): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  useSpoken(verdict);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      notify("success", "The report is copied.");
    } catch {
      // Excel on the web may keep the clipboard from the pane's frame.
      box.current?.select();
      notify("warning", "The report is selected. Press Ctrl+C, or ⌘C, to copy it.");
    }
  };
  return (
    <Section title={verdict}>
      <Field label="Report" hint="It holds none of this workbook's data.">
        <Textarea ref={box} size="small" rows={7} readOnly value={text} />
      </Field>
      <Buttons>
        <Button size="small" icon={<CopyRegular />} onClick={() => void copy()}>
          Copy the report
        </Button>
      </Buttons>
    </Section>
  );
}
