export * from "./sheets/names";
