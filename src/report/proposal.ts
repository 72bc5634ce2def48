export * from "./plan/exchange";
