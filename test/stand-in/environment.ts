import { TestEnvironment } from "jest-environment-jsdom";

/** jsdom, with the parts of a browser that it lacks and the add-in uses. */
export default class OfficeEnvironment extends TestEnvironment {
  override async setup(): Promise<void> {
    await super.setup();
    Object.assign(this.global, { TextEncoder, TextDecoder, Uint8Array, structuredClone });
  }
}
