export * from "./plan/summary";
