import { serveSolves } from "./serve-solves";

serveSolves(self);
