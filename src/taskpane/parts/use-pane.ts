import { useStore } from "zustand";
import { store, type State } from "../state";

/** A part of the state. The component is drawn again whenever that part changes. */
export function usePane<Part>(select: (state: State) => Part): Part {
  return useStore(store, select);
}
