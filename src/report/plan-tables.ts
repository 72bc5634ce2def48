export * from "./plan/tables";
