import { useState } from "react";
import { DEFAULT_SETTINGS, type Settings } from "../../contract/settings";
import { settingRows, type Setting } from "../../input/vocabulary/settings";
import { changeSetting, revertSetting, settingOf } from "../actions/settings";
import { usePane } from "../parts/use-pane";
import type { Refusal } from "../state";

interface Editor {
  readonly setting: Setting;
  readonly text: string;
  readonly refusal: Refusal | undefined;
  readonly type: (text: string) => void;
  readonly save: (text: string) => void;
  readonly revert: () => void;
}

/** Shows what the workbook has, but for what is being typed or has been refused. */
export function useEditor(key: keyof Settings): Editor {
  const setting = settingOf(key);
  const settings = usePane(({ inputs }) => inputs?.settings ?? DEFAULT_SETTINGS);
  const refusal = usePane(({ refusedSettings }) => refusedSettings.get(key));
  const [draft, setDraft] = useState<string>();
  const value = String(
    settingRows(settings).find(({ name }) => name === setting.name)?.value ?? "",
  );
  const settled = refusal?.text ?? (setting.kind === "percent" ? value.replace("%", "") : value);

  const save = async (text: string): Promise<void> => {
    setDraft(text);
    if (draft !== undefined || text !== settled) await changeSetting(key, text);
    setDraft((latest) => (latest === text ? undefined : latest));
  };
  return {
    setting,
    text: draft ?? settled,
    refusal,
    type: setDraft,
    save: (text) => void save(text),
    revert: () => {
      setDraft(undefined);
      revertSetting(key);
    },
  };
}
