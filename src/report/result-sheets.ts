export * from "./sheets/results";
