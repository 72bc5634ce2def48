import { useAnnounce } from "@fluentui/react-components";
import { useEffect, useRef, type RefObject } from "react";

/** Has a screen reader say a result, which appears away from the button that asked for it. */
export function useSpoken(text: string): void {
  const { announce } = useAnnounce();
  useEffect(() => {
    announce(text, { polite: true });
  }, [announce, text]);
}

/**
 * A button that leads elsewhere vanishes with the keyboard's focus on it. The element given this ref
 * picks that up when it appears or `occasion` changes, but never takes the focus from Excel's grid.
 */
export function useStrayFocus<T extends HTMLElement>(occasion?: unknown): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) {
      element.current?.focus({ preventScroll: true });
    }
  }, [occasion]);
  return element;
}
