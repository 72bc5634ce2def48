export * from "./layout/page";
