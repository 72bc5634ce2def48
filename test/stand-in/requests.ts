import type { RequestFlags } from "./bridge";
import { refuse, respond, type Host, type Quirk, type Request } from "./protocol";

/** Excel on the web allows no more in a request or in a response. */
const PAYLOAD_LIMIT = 5_000_000;

export interface Fault {
  /** Such as `Range.Values`. Any change, unless given. */
  readonly member?: string;
  /** How many such changes succeed first. */
  readonly after?: number;
  readonly code?: string;
}

export interface RoundTrip {
  readonly requestBytes: number;
  readonly responseBytes: number;
  readonly changes: number;
  /** Before ExcelApi 1.20, any request that Office.js sends as a write does. */
  readonly clearsUndo: boolean;
}

/** Takes Office.js's requests one by one, and fails them in the ways that Excel can. */
export class Requests {
  /** Every request that the add-in itself made and had to wait for. */
  readonly roundTrips: RoundTrip[] = [];
  /** By member, such as `Range.Values (set)`: what Excel is to do in its place. */
  readonly quirks = new Map<string, Quirk>();
  private fault?: Fault;
  private editingCell = false;
  private held: (() => void)[] = [];
  private inFlight = 0;

  constructor(
    private readonly host: Host,
    private readonly afterRequest: () => void,
  ) {}

  get busy(): boolean {
    return this.inFlight > 0;
  }

  /** Fails one change, and with it the rest of its request. Without a fault, none is to fail. */
  failOnce(fault?: Fault): void {
    this.fault = fault;
  }

  /** While a cell is being edited, a request fails, or waits if it has asked to. */
  setEditingCell(editing: boolean): void {
    this.editingCell = editing;
    if (!editing) for (const answer of this.held.splice(0)) setTimeout(answer);
  }

  take(body: string, flags: RequestFlags, reply: (response: string) => void): void {
    const { waitsForCellEdit, isWrite } = flags;
    const request = JSON.parse(body) as Request;
    const answer = () => {
      if (this.editingCell && waitsForCellEdit) return void this.held.push(answer);
      const response = isHousekeeping(request)
        ? JSON.stringify(respond(request, this.host))
        : this.answer(request, bytes(body), isWrite);
      this.inFlight--;
      reply(response);
    };
    this.inFlight++;
    setTimeout(answer);
  }

  private answer(request: Request, requestBytes: number, clearsUndo: boolean): string {
    const failure = (Code: string) => JSON.stringify({ Error: { Code, Message: Code } });
    if (this.editingCell) return failure("InvalidOperationInCellEditMode");
    if (requestBytes > PAYLOAD_LIMIT) return failure("RequestPayloadSizeLimitExceeded");

    let changes = 0;
    const beforeChange = (member: string) => {
      this.host.beforeChange(member);
      this.injectFault(member);
      changes++;
    };
    const response = JSON.stringify(
      respond(request, { ...this.host, beforeChange, quirks: this.quirks }),
    );
    const responseBytes = bytes(response);
    this.roundTrips.push({ requestBytes, responseBytes, changes, clearsUndo });
    this.afterRequest();
    return responseBytes > PAYLOAD_LIMIT ? failure("ResponsePayloadSizeLimitExceeded") : response;
  }

  private injectFault(member: string): void {
    const { fault } = this;
    if (!fault || (fault.member ?? member) !== member) return;
    this.fault = fault.after ? { ...fault, after: fault.after - 1 } : undefined;
    if (!this.fault) refuse(fault.code ?? "GeneralException", "An internal error has occurred.");
  }
}

/** Office.js's own traffic: its services, and the release of ranges after a run. */
function isHousekeeping({ ObjectPaths, Actions }: Request): boolean {
  const usesService = Object.values(ObjectPaths).some(({ ObjectPathType }) => ObjectPathType === 2);
  return usesService || Actions.some(({ Name }) => Name === "_RemoveReference");
}

function bytes(text: string): number {
  return new TextEncoder().encode(text).length;
}
