const LIMIT_BYTES = 5_000_000;
const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

/** An error as Excel reports it. */
export class Refusal extends Error {
  constructor(
    readonly code,
    message = code,
  ) {
    super(message);
  }
}

function member(object, kind, name) {
  const found = object[kind]?.[name];
  if (found) return found;
  throw new Refusal("ApiNotFound", `The stand-in does not know ${object.type}.${name} (${kind})`);
}

async function loaded(object, paths) {
  if (object === null) return null;
  const names = paths.map((path) => path.replace(/^items\//, ""));
  if (object.items) {
    const items = await object.items();
    return { _Items: await Promise.all(items.map((item) => loaded(item, names))) };
  }
  if (names.length === 0) throw new Refusal("ApiNotFound", `Load what you need of ${object.type}`);
  const values = { ...object.identity };
  for (const name of names) {
    const wire = name[0].toUpperCase() + name.slice(1);
    values[wire] = await member(object, "get", wire)();
  }
  return values;
}

/**
 * Answers Office.js's batches from a model, whose objects have `get`, `set` and `call` members under
 * their names on the wire. As in Excel, a batch that fails leaves its earlier actions done.
 */
export class Protocol {
  /** Ranges that Office.js has asked to keep, and must let go. */
  private readonly kept = new Map();
  private references = 0;

  constructor(
    private readonly model,
    private readonly beforeAction,
  ) {}

  async answer(request) {
    const failure = (Code, Message = Code, ActionIndex = -1) =>
      JSON.stringify({ Error: { Code, Message, ActionIndex } });
    if (Buffer.byteLength(request) > LIMIT_BYTES) return failure("RequestPayloadSizeLimitExceeded");

    const { Actions, ObjectPaths } = JSON.parse(request);
    const objects = new Map();
    const Results = [];
    for (const [index, action] of Actions.entries()) {
      try {
        this.beforeAction(action);
        const Value = await this.perform(action, ObjectPaths, objects);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        return failure(error.code ?? "GeneralException", error.message, index);
      }
    }
    const response = JSON.stringify({ Results });
    const fits = Buffer.byteLength(response) <= LIMIT_BYTES;
    return fits ? response : failure("ResponsePayloadSizeLimitExceeded");
  }

  private async perform(action, paths, objects) {
    const { ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo } = action;
    if (ActionType === ACTION.trace) return null; // Office.js starts to listen on this answer
    const object = await this.resolve(ObjectPathId, paths, objects);
    const args = await this.argumentsOf(ArgumentInfo, paths, objects);
    if (ActionType === ACTION.instantiate) {
      return object && { ...object.identity, _ReferenceId: object.reference };
    }
    if (ActionType === ACTION.load) return loaded(object, QueryInfo.Select ?? []);
    if (ActionType === ACTION.set) return void (await member(object, "set", Name)(args[0]));
    if (ActionType !== ACTION.call) throw new Refusal("ApiNotFound", `Action ${ActionType}`);
    if (Name === "_RemoveReference") return void this.kept.delete(args[0]);
    if (Name !== "_KeepReference") return member(object, "call", Name)(...args);
    if (object) this.kept.set((object.reference ??= `kept${++this.references}`), object);
  }

  private async argumentsOf({ Arguments = [], ReferencedObjectPathIds = [] } = {}, paths, objects) {
    const args = [...Arguments];
    for (const [index, id] of ReferencedObjectPathIds.entries()) {
      if (id) args[index] = await this.resolve(id, paths, objects);
    }
    return args;
  }

  private async resolve(id, paths, objects) {
    if (!objects.has(id)) objects.set(id, await this.follow(paths[id], paths, objects));
    return objects.get(id);
  }

  private async follow(path, paths, objects) {
    const { ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo } = path;
    if (type === PATH.root) return this.model.workbook;
    if (type === PATH.service) return member(this.model, "services", Name);
    if (type === PATH.reference) return this.kept.get(Name);
    const parent = await this.resolve(ParentObjectPathId, paths, objects);
    if (type === PATH.property) return member(parent, "get", Name)();
    const args = await this.argumentsOf(ArgumentInfo, paths, objects);
    return member(parent, "call", type === PATH.indexer ? "GetItem" : Name)(...args);
  }
}
