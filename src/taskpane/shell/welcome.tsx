import { Button, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { SelectObjectRegular, TableAddRegular, VehicleShipRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { HostSupport } from "../../excel/host";
import type { StarterName } from "../../samples";
import { showInputs } from "../actions/notices";
import { insertStarter } from "../actions/workbook";
import { Banner } from "../parts/banner";
import { Hint, Paragraph } from "../parts/layout";
import { usePane } from "../parts/use-pane";

const useStyles = makeStyles({
  page: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalXL,
    maxWidth: "400px",
    margin: "0 auto",
    paddingTop: tokens.spacingVerticalXXL,
    textAlign: "center",
  },
  group: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS },
  logo: { alignSelf: "center" },
  name: { ...typographyStyles.title3, margin: 0 },
  link: typographyStyles.caption1,
  banner: { textAlign: "start" },
});

function Cover({ children }: { readonly children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.page}>
      <div className={styles.group}>
        <img className={styles.logo} src="assets/icon-80.png" alt="" width={64} height={64} />
        <h1 className={styles.name}>SlotPlan</h1>
        <Paragraph>
          Find the most profitable slot exchange with your partners, from your own lines, rates and
          volumes.
        </Paragraph>
      </div>
      {children}
    </div>
  );
}

export function Welcome(): ReactNode {
  const styles = useStyles();
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  const inserting = (
    starter: StarterName,
  ): { disabledFocusable: boolean; onClick: () => void } => ({
    disabledFocusable: busy,
    onClick: () => void insertStarter(starter),
  });
  return (
    <Cover>
      <div className={styles.group}>
        <Button
          appearance="primary"
          size="large"
          icon={<VehicleShipRegular />}
          {...inserting("intra-asia")}
        >
          Insert sample
        </Button>
        <Hint>
          An intra-Asia network with synthetic rates. Or try{" "}
          <Link inline className={styles.link} {...inserting("alliance")}>
            the alliance sample
          </Link>
          , with two partners, weight and reefer plugs, or{" "}
          <Link inline className={styles.link} {...inserting("hubs")}>
            the hubs sample
          </Link>
          , with transhipment and past weeks.
        </Hint>
      </div>
      <div className={styles.group}>
        <Button icon={<TableAddRegular />} {...inserting("template")}>
          Insert empty template
        </Button>
        <Button icon={<SelectObjectRegular />} onClick={showInputs}>
          Use my own ranges
        </Button>
      </div>
      <Hint>SlotPlan solves on this computer, and sends your figures nowhere.</Hint>
    </Cover>
  );
}

export function Unsupported({ host }: { readonly host: HostSupport }): ReactNode {
  return (
    <Cover>
      <div className={useStyles().banner}>
        {host === "too-old" ? (
          <Banner intent="warning" title="This Excel is too old">
            SlotPlan needs Excel 2021 or later, Microsoft 365, or Excel on the web. Update Excel, or
            open this workbook on the web.
          </Banner>
        ) : (
          <Banner intent="info" title="This page runs inside Excel">
            <Link inline href="index.html">
              Add SlotPlan to Excel
            </Link>
            , and open it from the Home tab. If you see this in Excel, check your connection and
            reload the pane.
          </Banner>
        )}
      </div>
    </Cover>
  );
}
