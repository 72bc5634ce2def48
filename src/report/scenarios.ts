export * from "./comparison/scenarios";
