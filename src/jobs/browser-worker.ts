import { serveSolves } from "./serve-solves";

// The project is typed for a page, where `self` is a window.
serveSolves(self as unknown as Worker);
