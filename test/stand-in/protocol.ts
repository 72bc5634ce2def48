/** One object of Excel's object model, with the members that the stand-in implements. */
export interface HostObject {
  readonly type: string;
  /** What Office.js needs to find the object again in a later request. */
  readonly identity?: () => object;
  /** Properties. Each gives a value or another object. */
  readonly get?: Members;
  /** Methods that leave the workbook as it is. */
  readonly call?: Members;
  /** Properties that can be set, and methods that change the workbook. */
  readonly set?: Members;
  readonly change?: Members;
  /** Whether protection forbids changes to it. */
  readonly locked?: () => boolean;
  readonly items?: () => HostObject[];
  readonly item?: (key: string) => HostObject;
}

// Each member declares the arguments that Office.js sends it.
type Members = Readonly<Record<string, (...values: never[]) => unknown>>;

/** An error as Excel reports it. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

export function refuse(code: string, message?: string): never {
  throw new Refusal(code, message);
}

/** Anything but a `Refusal` counts against the test, even where the add-in swallows it. */
export function notImplemented(what: string): never {
  throw new Error(`The stand-in Excel does not implement ${what}`);
}

interface Step {
  readonly Name: string;
  readonly ArgumentInfo?: { Arguments: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface ObjectPath extends Step {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

interface Action extends Step {
  readonly Id: number;
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { Select?: string[] };
}

export interface Request {
  readonly ObjectPaths: Record<number, ObjectPath>;
  readonly Actions: Action[];
}

export interface Host {
  workbook(): HostObject;
  service(name: string): HostObject;
  kept(referenceId: string): HostObject;
  /** Called before each change with its member, such as `Range.Values`. It may refuse. */
  beforeChange(member: string): void;
  complain(error: unknown): void;
  readonly quirks?: ReadonlyMap<string, Quirk>;
}

/** A member that misbehaves. It is given the proper one, and the arguments. */
export type Quirk = (proper: (...values: unknown[]) => unknown, ...values: never[]) => unknown;

const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

/** Runs a request's actions in order. Like Excel, it stops at a failure and undoes nothing. */
export function respond({ ObjectPaths, Actions }: Request, host: Host): object {
  const objects = new Map<number, HostObject | null>();

  function objectAt(id: number): HostObject | null {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
    return objects.get(id) ?? null;
  }

  function follow(path: ObjectPath): HostObject | null {
    if (path.ObjectPathType === PATH.root) return host.workbook();
    if (path.ObjectPathType === PATH.service) return host.service(path.Name);
    if (path.ObjectPathType === PATH.reference) return host.kept(path.Name);
    const parent = objectAt(path.ParentObjectPathId);
    if (!parent) return null;
    if (path.ObjectPathType === PATH.method) return callMethod(parent, path) as HostObject | null;
    if (path.ObjectPathType === PATH.property) return use(parent, "get", path) as HostObject;
    if (path.ObjectPathType !== PATH.indexer || !parent.item) {
      notImplemented(`object paths of type ${path.ObjectPathType} on ${parent.type}`);
    }
    return parent.item(String(path.ArgumentInfo?.Arguments[0]));
  }

  function callMethod(object: HostObject, step: Step): unknown {
    return use(object, object.change?.[step.Name] ? "change" : "call", step);
  }

  function use(object: HostObject, kind: "get" | "call" | "set" | "change", step: Step): unknown {
    const member = `${object.type}.${step.Name}`;
    const run = object[kind]?.[step.Name] ?? notImplemented(`${member} (${kind})`);
    if (kind === "set" || kind === "change") {
      host.beforeChange(member);
      if (object.locked?.()) refuse("AccessDenied", `${member} is locked by protection.`);
    }
    const { Arguments = [], ReferencedObjectPathIds: ids = [] } = step.ArgumentInfo ?? {};
    const values = Arguments.map((value, n) => (ids[n] ? objectAt(ids[n]) : value)) as never[];
    const quirk = host.quirks?.get(`${member} (${kind})`);
    return quirk ? quirk(run as () => unknown, ...values) : run(...values);
  }

  function query(object: HostObject, fields: string[][]): object {
    if (fields.length === 0) notImplemented(`loading all of ${object.type}`);
    if (object.items) return { _Items: object.items().map((item) => query(item, fields)) };
    const answer: Record<string, unknown> = { ...object.identity?.() };
    for (const first of new Set(fields.map(([name]) => name))) {
      const Name = first[0].toUpperCase() + first.slice(1);
      const value = use(object, "get", { Name });
      const deeper = fields.filter((field) => field[0] === first && field.length > 1);
      const rest = deeper.map((field) => field.slice(1));
      answer[Name] = rest.length > 0 ? query(value as HostObject, rest) : value;
    }
    return answer;
  }

  function perform(action: Action): unknown {
    if (action.ActionType === ACTION.trace) return null;
    const object = objectAt(action.ObjectPathId);
    if (!object) {
      if (action.ActionType === ACTION.set) refuse("InvalidObjectPath", "It is a null object.");
      return null;
    }
    switch (action.ActionType) {
      case ACTION.instantiate:
        return object.identity?.() ?? {};
      case ACTION.query:
        return query(
          object,
          (action.QueryInfo?.Select ?? []).map((field) => field.split("/")),
        );
      case ACTION.method:
        return callMethod(object, action);
      case ACTION.set:
        return void use(object, "set", action);
      default:
        return notImplemented(`actions of type ${action.ActionType}`);
    }
  }

  const Results: object[] = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      if (!(error instanceof Refusal)) host.complain(error);
      const Code = error instanceof Refusal ? error.code : "StandInFault";
      const Message = (error as Error).message;
      return { Error: { Code, Message, ActionIndex }, ProcessedResults: { Results } };
    }
  }
  return { Results };
}

/** Setters for properties that the stand-in only has to remember. */
export function recorded(
  names: readonly string[],
  record: (name: string, value: unknown) => void,
): Members {
  return Object.fromEntries(names.map((name) => [name, (value: unknown) => record(name, value)]));
}
