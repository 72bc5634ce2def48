import { ChevronRightRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { STUDIES, STUDY_NAMES } from "../../studies/catalogue";
import type { About } from "../../studies/study";
import { ask } from "../actions/studies";
import { Row, Rows } from "../parts/rows";

interface Props {
  readonly topic: About["topic"];
  /** Rows to go before the studies. */
  readonly children?: ReactNode;
}

/** The studies that belong on a page, each as the question that it answers. */
export function Questions({ topic, children }: Props): ReactNode {
  return (
    <Rows>
      {children}
      {STUDY_NAMES.filter((name) => STUDIES[name].topic === topic).map((name) => (
        <Row
          key={name}
          title={STUDIES[name].question}
          end={<ChevronRightRegular />}
          onClick={() => void ask(name)}
        />
      ))}
    </Rows>
  );
}
