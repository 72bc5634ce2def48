export * from "./sheets/partner";
