export * from "./plan/check";
