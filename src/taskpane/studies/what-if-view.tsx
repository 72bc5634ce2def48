import { Button, makeStyles, tokens } from "@fluentui/react-components";
import {
  ArrowLeftRegular,
  BranchForkRegular,
  ChevronRightRegular,
  DataBarVerticalRegular,
} from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { STUDIES, STUDY_NAMES } from "../../studies/catalogue";
import { show } from "../actions/notices";
import { Page, Section } from "../parts/layout";
import { Row, Rows } from "../parts/rows";
import { usePane } from "../parts/use-pane";
import type { Inputs, View } from "../state";
import { SCENARIOS_TITLE, ScenariosPage } from "./scenarios-page";
import { StudyPage } from "./study-page";

const TITLES = { scenarios: SCENARIOS_TITLE, ...STUDIES };

const useStyles = makeStyles({
  back: { margin: `-8px 0 ${tokens.spacingVerticalXS} -8px` },
});

export function StudiesView({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const styles = useStyles();
  const open = usePane(({ view }) => view.study);
  const opening = (study: View["study"]) => () => {
    show({ tab: "studies", study });
  };
  if (!open) {
    return (
      <Section title="Prepare the negotiation">
        <Rows>
          {(["scenarios", ...STUDY_NAMES] as const).map((name) => (
            <Row
              key={name}
              icon={name === "scenarios" ? <BranchForkRegular /> : <DataBarVerticalRegular />}
              title={TITLES[name].title}
              detail={TITLES[name].question}
              end={<ChevronRightRegular />}
              onClick={opening(name)}
            />
          ))}
        </Rows>
      </Section>
    );
  }
  return (
    <div>
      <Button
        className={styles.back}
        appearance="subtle"
        size="small"
        icon={<ArrowLeftRegular />}
        onClick={opening(undefined)}
      >
        All studies
      </Button>
      <Page>
        {open === "scenarios" ? (
          <ScenariosPage inputs={inputs} />
        ) : (
          <StudyPage name={open} inputs={inputs} />
        )}
      </Page>
    </div>
  );
}
