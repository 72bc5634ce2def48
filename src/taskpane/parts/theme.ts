import {
  createDarkTheme,
  createLightTheme,
  type BrandVariants,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";
import { officeTheme } from "../../excel/host";

/** Excel's green at 80, so that the pane looks like a part of it. */
const GREENS: BrandVariants = {
  10: "#03160B",
  20: "#052912",
  30: "#06371B",
  40: "#094624",
  50: "#0A5325",
  60: "#0C5F32",
  70: "#0F703B",
  80: "#107C41",
  90: "#218D51",
  100: "#55B17E",
  110: "#60BD82",
  120: "#83CB9F",
  130: "#9FD5B3",
  140: "#B4DFC3",
  150: "#CAEAD8",
  160: "#E9F5EE",
};

export const THEMES: Readonly<Record<"light" | "dark", Theme>> = {
  light: createLightTheme(GREENS),
  dark: createDarkTheme(GREENS),
};

/** High contrast: the system replaces every colour, so pictures must choose among its own. */
export const HIGH_CONTRAST = "@media (forced-colors: active)";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export function useColourScheme(): keyof typeof THEMES {
  return useSyncExternalStore(
    onPossibleChange,
    () => officeTheme() ?? (prefersDark.matches ? "dark" : "light"),
  );
}

/** Excel has no event for a new theme, so look again whenever the user comes back. */
function onPossibleChange(look: () => void): () => void {
  prefersDark.addEventListener("change", look);
  window.addEventListener("focus", look);
  return () => {
    prefersDark.removeEventListener("change", look);
    window.removeEventListener("focus", look);
  };
}
